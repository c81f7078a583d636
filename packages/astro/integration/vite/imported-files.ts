// Puts a module of ours between a site's code and each Markdown or data file that it imports. The file's own module
// stays as Vite and the site's plugins make it.
import path from 'node:path';
import type { Plugin } from 'vite';
import { CODE_FILE } from '../../../content/files/imports.ts';
import type { Text, Version } from '../../../content/files/pairing.ts';
import { isPlainObject, isTextFile, MARKDOWN } from '../../../content/text/text-file.ts';
import { groupBy } from '../../../runtime/group.ts';
import type { Leaves } from '../../model/imported-data.ts';
import { listTranslatedValues } from '../../project/describe-imports.ts';
import { packageFile, toModuleId } from '../../project/package-file.ts';
import type { Project } from '../../project/project.ts';
import { holderOf, importHolders } from './named-values.ts';

/** The start of the ids of those modules. */
export const IMPORTED = '\0vi18n-imported:';

const json = JSON.stringify;

/** The content config and the Astro config run elsewhere, and get the source. */
const servesPages = ({ name }: { name: string }): boolean => ['ssr', 'prerender', 'client'].includes(name);

/** The plugins that translate imported files. */
export function importedFiles(project: Project): Plugin[] {
  return [standIns(project), importers(project)];
}

function standIns(project: Project): Plugin {
  return {
    name: 'astro-vi18n:imported-files',
    applyToEnvironment: servesPages,
    resolveId: {
      order: 'pre',
      filter: { id: [/\.(?:json|ya?ml|toml)$/, MARKDOWN, /vi18n-imported:/] },
      async handler(id, importer, options) {
        if (id.startsWith(IMPORTED)) return id;
        // Astro's own modules load pages and entries. Vite names `index.html` where nothing imports a module.
        const from = importer?.replace(/\?.*/, '') ?? '';
        if (!CODE_FILE.test(from) || from.startsWith('\0') || !project.content.imported?.texts.length) return undefined;
        const resolved = await this.resolve(id, importer, options);
        if (!resolved || resolved.id.startsWith('\0')) return resolved;

        const file = project.fileOf(resolved.id);
        const text = textOf(project, file);
        const isMarked = MARKDOWN.test(file) && this.environment.name !== 'client';
        const isNeeded = text && (isMarked || project.content.imported.translated.has(file));
        // A translation may import its own source.
        if (!isNeeded || [...text.values()].some((it) => it.file === project.fileOf(from))) return resolved;
        // With the file's name in it, other plugins would take the module for such a file. The last part names its chunk.
        return `${IMPORTED}${Buffer.from(file).toString('base64url')}/translated`;
      },
    },
    load: {
      filter: { id: /vi18n-imported:/ },
      handler(id) {
        return generate(project, id, this.environment.name === 'client');
      },
    },
  };
}

/** Each export stands alone, so that a browser gets no more of a file than it would without us. */
function generate(project: Project, id: string, isBrowser: boolean): string {
  const file = fileBehind(id);
  const text = textOf(project, file);
  const moduleOf = (it: string): string => json(toModuleId(path.resolve(project.realRoot, it)));
  const values = text ? listTranslatedValues(project, text) : [];
  const leaves: Leaves = [...new Map(values.map(({ id, path }) => [id, path]))].map(([id, path]) => [id, ...path]);
  const translate = (data: string, own: Leaves): string =>
    own.length > 0
      ? `/* @__PURE__ */ ours.translate(${data}, ${json(own)}${isBrowser ? '' : `, ${json(file)}`})`
      : data;
  const lines = [
    `import * as ours from ${json(packageFile(isBrowser ? './browser/imported.js' : './server/stand-ins/imported.js'))};`,
    `import * as source from ${moduleOf(file)};`,
    `export * from ${moduleOf(file)};`,
  ];

  if (!MARKDOWN.test(file)) {
    const byKey = groupBy(leaves, ([, key]) => key);
    for (const [key, isNested] of listExports(project, text)) {
      // Vite gives JSON an export for each key, and a plugin for YAML may not.
      const data = file.endsWith('.json') ? `source.${key}` : `source.default.${key}`;
      const own = byKey.get(key) ?? [];
      const below: Leaves = own.map(([id, , ...path]) => [id, ...path]);
      if (!isNested) lines.push(`export const ${holderOf(key)} = ${translate(`{ ${key}: ${data} }`, own)};`);
      else if (own.length > 0)
        lines.push(`const $$${key} = ${translate(data, below)};`, `export { $$${key} as ${key} };`);
    }
    return [...lines, `export default ${translate('source.default', leaves)};`].join('\n');
  }

  lines.push(`export const frontmatter = ${translate('source.frontmatter', leaves)};`);
  if (isBrowser) return [...lines, 'export default source.default;'].join('\n');
  const shown: Version[] = [...(text?.values() ?? [])].slice(1).filter((it) => project.content.isShown(it));
  const functions = ['getHeadings', ...(file.endsWith('.mdx') ? [] : ['rawContent', 'compiledContent'])];
  return [
    ...lines,
    ...shown.map((it, index) => `import * as version${index} from ${moduleOf(it.file)};`),
    `const versions = { ${json(project.tags[0])}: source, ${shown.map(({ tag }, index) => `${json(tag)}: version${index}`)} };`,
    ...functions.map((it) => `export const ${it} = () => (ours.pickVersion(versions).module.${it} ?? source.${it})();`),
    `export const Content = ours.createContent(versions, ${json(file)}, ${json(id)});`,
    'export default Content;',
  ].join('\n');
}

/** The keys of a data file that can be imported by name, each with whether it holds further values. */
function listExports({ content }: Project, text: Text | undefined): [key: string, isNested: boolean][] {
  const [source] = text?.values() ?? [];
  const entries = source && !MARKDOWN.test(source.file) ? Object.entries(content.contentOf(source).data) : [];
  return entries
    .filter(([key]) => key !== 'default' && /^[a-z_$][\w$]*$/i.test(key))
    .map(([key, value]) => [key, Array.isArray(value) || isPlainObject(value)]);
}

function fileBehind(id: string): string {
  return Buffer.from(path.posix.dirname(id.slice(IMPORTED.length)), 'base64url').toString();
}

function textOf({ content }: Project, source: string): Text | undefined {
  return content.imported?.texts.find((text) => text.values().next().value?.file === source);
}

/**
 * Amends the site's own modules, once it has a translation of an imported file. Each says when its top level runs. In
 * the browser, only those do that the server runs too: any other has nothing to hydrate, so it is translated throughout.
 */
function importers(project: Project): Plugin {
  const onServer = new Set<string>();
  return {
    name: 'astro-vi18n:importers',
    enforce: 'post',
    sharedDuringBuild: true,
    applyToEnvironment: (environment) => Boolean(project.content.imported?.translated.size) && servesPages(environment),
    transform: {
      filter: { id: { include: CODE_FILE, exclude: /\/node_modules\// }, code: /\bimport[\s{*"']/ },
      async handler(written, id) {
        if (id.startsWith('\0') || id.startsWith(packageFile('../'))) return undefined;
        const code = await importHolders(written, async (specifier) => {
          const { id: target = '' } = (isTextFile(specifier) && (await this.resolve(specifier, id))) || {};
          const text = target.startsWith(IMPORTED) ? textOf(project, fileBehind(target)) : undefined;
          return listExports(project, text).flatMap(([key, isNested]) => (isNested ? [] : key));
        });
        const isBrowser = this.environment.name === 'client';
        if (!isBrowser) onServer.add(id);
        if (!onServer.has(id)) return { code, map: null };

        const module = json(packageFile('./model/imported-data.js'));
        const name = isBrowser ? '.' : project.fileOf(id.replace(/\?.*/, ''));
        // On the first line, so that no other line moves.
        const start = `import { noteLoading as __vi18nLoading } from ${module};__vi18nLoading(${json(name)});`;
        return { code: `${start}${code}\n;__vi18nLoading();`, map: null };
      },
    },
  };
}
