// Astro has no hook for what `getCollection` gives, for a glob loader's files, or for the text of a Markdown page.
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { stringify } from 'yaml';
import { bodyOf, type Data, MARKDOWN, parseTextFile } from '../../../content/text/text-file.ts';
import { TEXT_MARKS } from '../../../html/localize/text.ts';
import { astroChanged } from '../../model/astro-changed.ts';
import { ASTRO_VERSION } from '../../project/astro-version.ts';
import { packageFile } from '../../project/package-file.ts';
import type { Project } from '../../project/project.ts';
import type { Render } from './markdown-failures.ts';

const CONTENT = packageFile('./server/stand-ins/astro-content.js');
const LOADERS = packageFile('./server/stand-ins/astro-loaders.js');

/** The plugins that translate collections and Markdown pages. */
export function contentModules(project: Project): Plugin[] {
  return [standIns(), mdxFrontMatter(project), markedPages(project)];
}

/** Makes a Markdown processor complete the front matter of a translated page, which is where its layout is named. */
export function completeFrontMatter(project: Project, render: Render): Render {
  return (content, options) => {
    const file = options?.fileURL && project.fileOf(fileURLToPath(options.fileURL));
    if (!file || project.content.sourcesOf(file).length === 0) return render(content, options);
    return render(content, { ...options, frontmatter: project.content.completeData(file, options.frontmatter ?? {}) });
  };
}

function standIns(): Plugin {
  return {
    name: 'astro-vi18n:content',
    resolveId: {
      order: 'pre',
      filter: { id: /^astro(?::content|\/loaders)$/ },
      handler(id, importer = '') {
        const from = importer.replace(/\?.*/, '');
        // A package's loader, such as Starlight's, has its own idea of locales.
        if (id === 'astro/loaders')
          return from === LOADERS || from.includes('/node_modules/') ? undefined : this.resolve(LOADERS, importer);
        const rendersPages = ['ssr', 'prerender'].includes(this.environment.name);
        return from === CONTENT || !rendersPages || /\/live\.config\.\w+$/.test(from)
          ? undefined
          : this.resolve(CONTENT, importer);
      },
    },
  };
}

/** MDX has no processor of ours in its way, so its front matter is completed in the source. */
function mdxFrontMatter(project: Project): Plugin {
  return {
    name: 'astro-vi18n:mdx-front-matter',
    transform: {
      order: 'pre',
      filter: { id: /\.mdx$/ },
      handler(code, id) {
        const file = project.fileOf(id);
        // Astro compiles every file under `pages/`, and what stands above front matter may not be MDX.
        if (isUnreadablePage(project, file)) return { code: '', map: null };
        if (project.content.sourcesOf(file).length === 0) return undefined;
        const own = parseTextFile({ file, text: code });
        if (own.problem) return undefined;
        const data: Data = project.content.completeData(file, own.data);
        // On as many lines as before, so that an error below it is reported at its own.
        const lines = code.slice(0, own.bodyStart).split('\n').length;
        const flow = stringify(data, {
          collectionStyle: 'flow',
          lineWidth: 0,
          customTags: ['timestamp'],
          defaultStringType: 'QUOTE_DOUBLE',
          doubleQuotedAsJSON: true,
        }).trim();
        return {
          code: `---\n${flow}${'\n'.repeat(Math.max(1, lines - 2))}---${own.bodyStart > 0 ? '' : '\n'}${bodyOf(own)}`,
          map: null,
        };
      },
    },
  };
}

function isUnreadablePage({ content }: Project, file: string): boolean {
  return content.pages?.diagnostics.some((it) => it.file === file && it.code === 'bad-front-matter') ?? false;
}

/** Puts comments around a Markdown page's text, inside its layout, for the way out to find it by. */
function markedPages(project: Project): Plugin {
  return {
    name: 'astro-vi18n:marked-pages',
    applyToEnvironment: ({ config }) => config.consumer === 'server',
    transform: {
      order: 'post',
      filter: { id: MARKDOWN },
      handler(code, id) {
        const file = project.fileOf(id);
        const source = project.plan.pages.find((page) => page.file === file && page.kind !== 'excluded')?.source;
        if (source?.type !== 'markdown') return undefined;
        const [start, end] = [TEXT_MARKS.start(source.tag), TEXT_MARKS.end].map((mark) => JSON.stringify(mark));
        const marked = id.endsWith('.mdx')
          ? markMdx(code, start, end)
          : code.replace(
              /\$\{unescapeHTML\(html\(\)\)\}/,
              (text) => `\${unescapeHTML(${start})}${text}\${unescapeHTML(${end})}`,
            );
        if (marked === code) throw astroChanged(`compile ${file} to code in which we can find its text`, ASTRO_VERSION);
        return { code: marked, map: null };
      },
    },
  };
}

function markMdx(code: string, start = '', end = ''): string {
  if (!code.includes('function _createMdxContent(')) return code;
  return `${code}
import { Fragment as $$vi18nFragment, jsx as $$vi18nJsx } from 'astro/jsx-runtime';
const $$vi18nText = _createMdxContent;
const $$vi18nMark = (html) => $$vi18nJsx($$vi18nFragment, { 'set:html': html });
_createMdxContent = (props) => $$vi18nJsx($$vi18nFragment, { children: [$$vi18nMark(${start}), $$vi18nText(props), $$vi18nMark(${end})] });`;
}
