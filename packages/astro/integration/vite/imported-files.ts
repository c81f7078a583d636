// Puts a module of ours between a site's code and each Markdown or data file that it imports. The file's own module
// stays as Vite and the site's plugins make it.
import path from 'node:path';
import type { Plugin } from 'vite';
import { CODE_FILE } from '../../../content/files/imports.ts';
import type { Text, Version } from '../../../content/files/pairing.ts';
import { MARKDOWN } from '../../../content/files/text-file.ts';
import { groupBy } from '../../../runtime/group.ts';
import type { Leaves } from '../../model/imported-data.ts';
import { listTranslatedValues } from '../../project/describe-imports.ts';
import { packageFile, toModuleId } from '../../project/package-file.ts';
import type { Project } from '../../project/project.ts';

/** The start of the ids of those modules. */
export const IMPORTED = '\0vi18n-imported:';

const json = JSON.stringify;

/** The content config and the Astro config run elsewhere, and get the source. */
const servesPages: Plugin['applyToEnvironment'] = ({ name }) => ['ssr', 'prerender', 'client'].includes(name);

/** The plugins that translate imported files. */
export function importedFiles(project: Project): Plugin[] {
  return [standIns(project), topLevels(project)];
}

function standIns(project: Project): Plugin {
  const textOf = (source: string): Text | undefined =>
    project.content.imported?.texts.find((text) => text.values().next().value?.file === source);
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
        const text = textOf(file);
        const isMarked = MARKDOWN.test(file) && this.environment.name !== 'client';
        const isNeeded = text && (isMarked || project.content.imported.translated.has(file));
        // A translation may import its own source.
        if (!isNeeded || [...text.values()].some((it) => it.file === project.fileOf(from))) return resolved;
        // With the file's name in it, other plugins would take the module for such a file.
        return `${IMPORTED}${Buffer.from(file).toString('base64url')}`;
      },
    },
    load: {
      filter: { id: /vi18n-imported:/ },
      handler(id) {
        const file = Buffer.from(id.slice(IMPORTED.length), 'base64url').toString();
        return generate(project, file, textOf(file), id, this.environment.name === 'client');
      },
    },
  };
}

/** Each export stands alone, so that a browser gets no more of a file than it would without us. */
function generate(project: Project, file: string, text: Text | undefined, id: string, isBrowser: boolean): string {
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
    const nested = leaves.filter(([, key, next]) => next !== undefined && /^[a-z_$][\w$]*$/i.test(String(key)));
    for (const [key, own] of groupBy(nested, ([, key]) => key)) {
      // Vite gives JSON an export for each key, and a plugin for YAML may not.
      const data = file.endsWith('.json') ? `source.${key}` : `source.default.${key}`;
      const below: Leaves = own.map(([id, , ...path]) => [id, ...path]);
      if (key !== 'default') lines.push(`const $${key} = ${translate(data, below)};`, `export { $${key} as ${key} };`);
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

/**
 * Has each of the site's modules say when its top level runs. In the browser, that is only those which the server runs
 * too: any other has one locale and nothing to hydrate, so it can have translations anywhere.
 */
function topLevels(project: Project): Plugin {
  const onServer = new Set<string>();
  return {
    name: 'astro-vi18n:top-levels',
    sharedDuringBuild: true,
    applyToEnvironment: (environment) =>
      Boolean(project.content.imported?.translated.size) && servesPages?.(environment) === true,
    transform: {
      order: 'post',
      filter: { id: { include: CODE_FILE, exclude: /\/node_modules\// }, code: /(?:^|[\n;])\s*import[\s{*"']/ },
      handler(code, id) {
        if (id.startsWith('\0') || id.startsWith(packageFile('../'))) return undefined;
        if (this.environment.name !== 'client') onServer.add(id);
        if (!onServer.has(id)) return undefined;
        const module = json(packageFile('./model/imported-data.js'));
        const name = this.environment.name === 'client' ? '.' : project.fileOf(id.replace(/\?.*/, ''));
        // On the first line, so that no other line moves.
        const start = `import { noteLoading as __vi18nLoading } from ${module};__vi18nLoading(${json(name)});`;
        return { code: `${start}${code}\n;__vi18nLoading();`, map: null };
      },
    },
  };
}
