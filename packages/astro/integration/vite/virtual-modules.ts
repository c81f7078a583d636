import type { Plugin } from 'vite';
import { catalogJson } from '../../../compiler/cache/snapshot.ts';
import { errorsIn } from '../../../diagnostics/diagnostic.ts';
import * as builtIns from '../../../runtime/built-ins.ts';
import { tabulateMatches } from '../../model/language-choice/matches.ts';
import type { Site } from '../../model/site.ts';
import { ASTRO_VERSION } from '../../project/astro-version.ts';
import { describeContent } from '../../project/describe-content.ts';
import { describeDrafts } from '../../project/describe-drafts.ts';
import { describeImports } from '../../project/describe-imports.ts';
import { packageFile, toModuleId } from '../../project/package-file.ts';
import type { Project } from '../../project/project.ts';

/** The start of the name of every generated module. virtual.d.ts has their types. */
export const VIRTUAL = 'virtual:vi18n/';

/** Where the dev server has the catalogs that islands load on demand. */
export const DEV_CATALOGS = '/@vi18n/catalogs/';

const json = JSON.stringify;

/** Serves the generated modules, and points `#page` at the server's or the browser's implementation. */
export function virtualModules(project: Project, only: string[] | undefined): Plugin {
  return {
    name: 'astro-vi18n:modules',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^(?:virtual:vi18n\/|#page$)/ },
      handler(id, importer) {
        if (id !== '#page') return `\0${id}`;
        if (!importer?.startsWith(packageFile('../'))) return undefined;
        const isBrowser = this.environment.config.consumer === 'client';
        return this.resolve(
          packageFile(isBrowser ? `./browser/${project.isDev ? 'dev-page' : 'page'}.js` : './server/page.js'),
          importer,
        );
      },
    },
    load: {
      filter: { id: /virtual:vi18n\/(?!built-data|page-modules)/ },
      handler(id) {
        const [name, argument = ''] = id.slice(`\0${VIRTUAL}`.length).split('/');
        // No source map: making one for megabytes of text would be most of the time that a saved catalog takes to show.
        return { code: generate(name, argument, project, only), map: { mappings: '' } };
      },
    },
  };
}

function generate(name: string | undefined, argument: string, project: Project, only: string[] | undefined): string {
  const { functions, isDev, tags } = project;
  const exporterOf = (call: string): string =>
    json(call in builtIns ? packageFile('../runtime/built-ins.js') : toModuleId(functions?.file ?? ''));
  switch (name) {
    case 'site': {
      const errors = isDev ? errorsIn(project.diagnostics).slice(0, 10) : [];
      const dev = { root: isDev ? toModuleId(project.config.root).replace(/\/$/, '') : '', errors };
      return `export const site = JSON.parse(${json(json(describeSite(project, only)))}), isDev = ${isDev}, dev = ${json(dev)};`;
    }
    case 'locales':
      return `export const locales = ${json(project.locales)};`;
    case 'urls': {
      const origin = project.config.site ? new URL(project.config.site).origin : '';
      const { trailingSlash, format } = project.config;
      const endsInSlash = trailingSlash === 'always' || (trailingSlash === 'ignore' && format === 'directory');
      return `export const endsInSlash = ${endsInSlash}, routing = ${json(project.plan.routing)}, origin = ${json(origin)}, names = ${json(nameLocales(project))};`;
    }
    case 'catalogs': {
      const imports = tags.map((tag, index) => `import * as locale${index} from "${VIRTUAL}catalog/${tag}";`);
      return `${imports.join('\n')}\nexport const catalogs = { ${tags.map((tag, index) => `"${tag}": locale${index}`).join(', ')} };`;
    }
    case 'catalog': {
      const locale = project.compilation.locales[tags.indexOf(argument)];
      const gaps = isDev && locale ? [...locale.missing, ...locale.stale.map(({ entry }) => entry.id)] : [];
      return `export const catalog = ${json(locale ? catalogJson(locale.catalog) : '{}')}, gaps = ${json(json(gaps))};`;
    }
    case 'functions': {
      const calls = [...Object.keys(builtIns), ...(functions?.names ?? [])];
      return `${calls.map((call) => `import { ${call} } from ${exporterOf(call)};`).join('\n')}\nexport const functions = { ${calls.join(', ')} };`;
    }
    case 'function':
      return `import { ${argument} } from ${exporterOf(argument)};
import { functions } from ${json(packageFile('./browser/functions.js'))};
functions.${argument} = ${argument};`;
    default:
      throw new Error(`astro-vi18n has no module ${VIRTUAL}${name}.`);
  }
}

const matchesByTags = new Map<string, Site['matches']>();

function describeSite(project: Project, only: string[] | undefined): Site {
  const { config, locales, plan, prefixes, settings, tags } = project;
  if (settings.prefixDefaultLocale && !matchesByTags.has(String(tags)))
    matchesByTags.set(String(tags), tabulateMatches(tags));
  return {
    locales,
    prefixes,
    codes: Object.fromEntries(tags.map((tag) => [tag, settings.adopted?.codes[tag] ?? tag])),
    auto: settings.auto,
    origin: config.site,
    hasCsp: config.hasCsp ?? false,
    content: describeContent(project),
    imported: describeImports(project),
    unreviewed: describeDrafts(project),
    hasStarlight: config.starlight !== undefined,
    routing: plan.routing,
    pages: plan.pages,
    only,
    matches: settings.prefixDefaultLocale ? matchesByTags.get(String(tags)) : undefined,
    serverIslandPrefix: config.serverIslandPrefix,
    routeRules: config.routeRules,
    astroVersion: ASTRO_VERSION,
  };
}

/** The names by which a site may ask `astro:i18n` for each locale. Those of an `i18n` block come in its order. */
function nameLocales({ config, prefixes, settings, tags }: Project): typeof import('virtual:vi18n/urls').names {
  const codes = settings.adopted?.codes ?? {};
  return [...new Set([...Object.keys(codes), ...tags])].map((tag) => {
    const [code, prefix] = [codes[tag] ?? tag, prefixes[tag] ?? tag];
    const declared = config.i18n?.locales.find((it) => typeof it !== 'string' && it.codes[0] === code);
    const aliases = [tag, code, prefix, ...(typeof declared === 'object' ? declared.codes : [])];
    return { tag, code, aliases: [...new Set(aliases)] };
  });
}
