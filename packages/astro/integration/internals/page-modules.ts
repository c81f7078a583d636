// Alternates need the paths of other pages than the one being rendered. Importing those pages would give each the
// styles of all, so their modules are loaded by the names of their files, which the bundler does not follow.
import { realpathSync } from 'node:fs';
import path from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { hasParameters } from '../../../runtime/route.ts';
import { astroChanged } from '../../model/astro-changed.ts';
import { isRedirect, isStatusPage, listsPaths, type Page } from '../../model/page.ts';
import { ASTRO_VERSION } from '../../project/astro-version.ts';
import { toModuleId } from '../../project/package-file.ts';
import type { Project, RoutePlan } from '../../project/project.ts';
import { type Amendments, amendExports } from './page-exports.ts';
import { fillPlaceholder } from './placeholder.ts';

const MODULE = 'virtual:vi18n/page-modules';
const PLACEHOLDER = '@@VI18N_PAGE_MODULES@@';

/** Amends the exports of pages and endpoints, and lets the server load those that list their paths. */
export function pageModules(project: Project): Plugin {
  let planned: { plan: RoutePlan; byId: Map<string, Amendments> } | undefined;
  const amendmentsById = (): Map<string, Amendments> => {
    if (planned?.plan !== project.plan) planned = { plan: project.plan, byId: planAmendments(project) };
    return planned.byId;
  };
  /** The pages that list their paths, and the Markdown pages whose headings are paired. */
  const loadedFiles = (isWanted: (page: Page) => boolean = () => true): string[] => {
    const { pages } = project.plan;
    const translated = new Set(
      pages.flatMap(({ file, source }) =>
        source.type === 'markdown' && source.original && source.original !== file ? [file, source.original] : [],
      ),
    );
    return pages
      .filter((page) => isWanted(page) && ((listsPaths(page) && !isRedirect(page)) || translated.has(page.file)))
      .map(({ file }) => file);
  };

  return {
    name: 'astro-vi18n:page-modules',
    applyToEnvironment: ({ config }) => config.consumer === 'server',
    transform: {
      order: 'post',
      filter: { id: { exclude: [/\?/, /^\0/] } },
      handler(code, id) {
        const amendments = amendmentsById().get(id);
        if (!amendments) return undefined;
        const edited = amendExports(code, () => this.parse(code), amendments);
        return {
          code: edited.toString(),
          map: this.environment.mode === 'dev' ? edited.generateMap({ hires: 'boundary' }) : null,
        };
      },
    },
    load: {
      filter: { id: new RegExp(`${MODULE}$`) },
      handler() {
        const isDev = this.environment.mode === 'dev';
        const known = loadedFiles().map((file) => [file, moduleIdsOf(project, file)[0]]);
        return `const specifiers = new Map(JSON.parse(${JSON.stringify(isDev ? JSON.stringify(known) : PLACEHOLDER)}));
export async function loadPageModule(file) {
  const specifier = specifiers.get(file);
  if (!specifier) return undefined;
  const module = await import(/* @vite-ignore */ specifier);
  return ${isDev ? 'module' : 'module.page()'};
}`;
      },
    },
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const importer = chunks.find(({ moduleIds }) => moduleIds.includes(`\0${MODULE}`));
      if (!importer) return;
      // A deployed server has none of the code of prerendered pages.
      const known = loadedFiles(({ prerender }) => prerender === (this.environment.name !== 'ssr')).map((file) => {
        const { fileName } = findEntryChunk(moduleIdsOf(project, file), chunks, this);
        return [file, `./${path.posix.relative(path.posix.dirname(importer.fileName), fileName)}`];
      });
      importer.code = fillPlaceholder(importer.code, PLACEHOLDER, known);
    },
  };
}

function planAmendments(project: Project): Map<string, Amendments> {
  const { pages, injected, others } = project.plan;
  const byId = new Map<string, Amendments>();
  const amendmentsOf = (file: string): Amendments => {
    const ids = moduleIdsOf(project, file);
    const amendments = byId.get(ids[0]) ?? { filesByPattern: {}, mayLackMiddleware: false };
    for (const id of ids) byId.set(id, amendments);
    return amendments;
  };

  const routes = [
    ...[...pages.filter((page) => !isRedirect(page)), ...others].map((it) => ({ ...it, pattern: it.route })),
    ...injected.flatMap(({ page, pattern }) => (isRedirect(page) ? [] : { ...page, pattern })),
  ];
  for (const { file, pattern, prerender } of routes)
    if (prerender && hasParameters(pattern)) amendmentsOf(file).filesByPattern[pattern.toLowerCase()] = file;

  for (const page of pages)
    if (isStatusPage(page) && !page.prerender && !isRedirect(page)) amendmentsOf(page.file).mayLackMiddleware = true;
  if (project.plan.redirectTemplate) amendmentsOf(project.plan.redirectTemplate).mayLackMiddleware = true;
  return byId;
}

/** Vite names a module by its real path, unless it is told to keep symbolic links. */
function moduleIdsOf({ config }: Project, file: string): [real: string, given: string] {
  const given = path.resolve(config.root, file);
  try {
    return [toModuleId(realpathSync(given)), toModuleId(given)];
  } catch {
    // Under `astro dev`, the plan can outlive a file for a moment.
    return [toModuleId(given), toModuleId(given)];
  }
}

/** Astro loads each page through a small module of its own, whose `page()` gives the page's exports. */
function findEntryChunk(
  ids: string[],
  chunks: Rolldown.OutputChunk[],
  context: Rolldown.PluginContext,
): Rolldown.OutputChunk {
  const importers = ids.flatMap((id) => context.getModuleInfo(id)?.importers ?? []).filter((id) => id.startsWith('\0'));
  const chunk = chunks.find(
    ({ facadeModuleId, exports }) => importers.includes(facadeModuleId ?? '') && exports.includes('page'),
  );
  if (!chunk) throw astroChanged('bundle each page behind a module that exports page()', ASTRO_VERSION);
  return chunk;
}
