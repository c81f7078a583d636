// Searches what runs in browsers. It may lead to a page, or show a text, long after the built HTML has been read.

import { listDataProse } from '../content/text/data-prose.ts';
import { dataOf, parseTextFile } from '../content/text/text-file.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { locate, type Source } from '../diagnostics/source.ts';
import { diagnose } from '../diagnostics/table.ts';
import type { Module } from '../extract/analyze/modules.ts';
import { isFollowed } from '../extract/find/browser-links.ts';
import { isSilenced } from '../extract/find/search.ts';
import { tagOf } from '../source/jsx.ts';
import { ancestorsOf, is, type Node, nameOf, parentOf, stringOf, unwrap } from '../source/tree.ts';
import { adviseOnUrl, toPageKey, type UrlContext } from './find-urls.ts';
import type { Origins } from './origins.ts';
import type { SiteText } from './site-texts.ts';

const CALLS_HREF = /\bhref\(/;

/** The paths in the browser's code that lead to the default locale. `inBrowser` are the files of that code. */
export function findPathsInCode(inBrowser: Set<string>, context: UrlContext): Diagnostic[] {
  const { modules, findings } = context;
  // The functions that may give a path in the reader's locale.
  const localizing = modules
    .filter(({ text }) => CALLS_HREF.test(text))
    .flatMap(({ nodes }) => nodes.flatMap(nameOfFunction));
  const known = new Set(['href', ...localizing]);
  return modules
    .filter(({ file, isAstro }) => inBrowser.has(file) || isAstro)
    .flatMap((module) =>
      module.nodes.flatMap((node) => {
        // A whole path in an inline script is found on the built page.
        const whole = inBrowser.has(module.file)
          ? (readPagePath(node, module, context) ?? readMadeLink(node, module, known))
          : undefined;
        const path = whole ?? readPathStart(node, context);
        if (path === undefined || findings.has(node) || isSilenced(node, module)) return [];
        if (module.isAstro && !ancestorsOf(node).some((it) => is(it, 'AstroScript'))) return [];
        // How a link that is put together ends is not known.
        const advice = adviseOnUrl(is(node, 'Literal') ? path : '/', false, context);
        // A template of HTML may run over many lines, and the path is on the last before its value.
        const start = is(node, 'TemplateElement')
          ? Math.max(node.start, module.text.lastIndexOf('href=', node.end))
          : node.start;
        return diagnose('source-url', locate(module, { start, end: node.end }), path, undefined, advice);
      }),
    );
}

/** The data files that browsers get, and that hold a copy of translatable prose, as a search index does. */
export function findCopiedProse(files: Source[], origins: Origins<SiteText>, defaultLocale: string): Diagnostic[] {
  return files.flatMap((source) => {
    // What stands under the default locale's tag is picked by locale.
    const texts = listDataProse(dataOf(parseTextFile(source))).filter(({ path }) => !path.includes(defaultLocale));
    for (const { text } of texts) {
      const [{ origin } = {}] = origins.trace(text.slice(0, 200));
      if (origin?.kind === 'bypassed')
        return diagnose('copied-text', { file: source.file }, text, origin.place().file ?? '');
    }
    return [];
  });
}

/** A path in a table may go through `href` later, and a lone slash is seldom the home page. */
function readPagePath(node: Node, module: Module, { pages, home }: UrlContext): string | undefined {
  const path = is(node, 'Literal') ? stringOf(node) : undefined;
  if (!path?.startsWith('/') || !pages.has(toPageKey(path.replace(/[?#].*/, '')))) return undefined;
  // `extract` has the word on an attribute.
  if (is(parentOf(node), 'JSXAttribute')) return undefined;
  const isLoose = /\.(?:astro|[jt]sx|svelte|vue)$/.test(module.file) && !CALLS_HREF.test(module.text);
  return isFollowed(node) || (isLoose && toPageKey(path) !== home) ? path : undefined;
}

/** The start of a page's path that code completes: `<a href="/tags/${tag}">` in HTML, or `` location.href = `/tags/${tag}` ``. */
function readPathStart(node: Node, { pages }: UrlContext): string | undefined {
  const template = parentOf(node);
  if (!is(node, 'TemplateElement') || node.tail || !is(template, 'TemplateLiteral')) return undefined;
  const isTarget = template.quasis[0] === node && isFollowed(template);
  const [, start] =
    (isTarget ? /^(\/(?!\/)[^?#]*)/ : /<a\s[^<>]*\bhref=["'](\/(?!\/)[^"'?#]*)[^"']*$/).exec(node.value.raw) ?? [];
  return start !== undefined && [...pages].some((it) => `${it}/`.startsWith(start)) ? `${start}…` : undefined;
}

/** The code of a link that an island puts together: ``href={`/${slug}`}`` or `href={urlOf(post)}`. */
function readMadeLink(node: Node, module: Module, localizing: Set<string>): string | undefined {
  const [container, attribute, , element] = ancestorsOf(node);
  const isHref =
    is(container, 'JSXExpressionContainer') && is(attribute, 'JSXAttribute') && nameOf(attribute.name) === 'href';
  if (!isHref || !is(element, 'JSXElement') || tagOf(element) !== 'a') return undefined;
  const value = unwrap(node);
  const isPath = is(value, 'TemplateLiteral')
    ? value.quasis[0]?.value.raw === '/'
    : is(value, 'CallExpression') && is(value.callee, 'Identifier') && !localizing.has(value.callee.name);
  return isPath ? module.text.slice(node.start, node.end) : undefined;
}

function nameOfFunction(node: Node): string[] {
  const name = is(node, 'FunctionDeclaration', 'VariableDeclarator') ? nameOf(node.id) : undefined;
  return name === undefined ? [] : [name];
}
