// `auto` localizes the links in the HTML that a server sends. An island or a script writes its own in the browser, so there
// a link to a page has to be made by `href`.
import { decodePart } from '../../runtime/url-paths.ts';
import { findAttribute, isComponent, tagOf } from '../../source/jsx.ts';
import {
  ancestorsOf,
  calleeOf,
  is,
  listNodes,
  type Node,
  type NodeOf,
  nameOf,
  parentOf,
  unwrap,
} from '../../source/tree.ts';
import { isInScriptElement, runsInBrowser } from '../analyze/browser-code.ts';
import { contains } from '../write/collapse.ts';
import { addEdit, type Write } from './edits.ts';
import { piecesOf } from './expressions.ts';
import type { Search } from './findings.ts';
import { isPickedByLocale } from './locale-switch.ts';
import { findBundledScript } from './script-text.ts';

/** A path in some code: its fixed texts with the values between them, and its code as an expression. */
interface Path {
  node: Node;
  pieces: (string | Node)[];
  code: Write;
}

const COMPONENT_FILE = /\.(?:[jt]sx|svelte|vue)$/;
const LINK_TAG = /(<a\s(?:[^<>]*\s)?href=")(\/[^"&\\]*)"[^<>]*/g;

/** Looks at an attribute, if it is the `href` of a link in an island. */
export function findIslandLink(attribute: NodeOf<'JSXAttribute'>, search: Search): void {
  const { module, browser } = search;
  if (nameOf(attribute.name) !== 'href' || !browser.islands.has(module) || !COMPONENT_FILE.test(module.file)) return;
  const element = ancestorsOf(attribute)[1];
  if (!is(element, 'JSXElement') || !attribute.value || !(isComponent(element) || /^a(?:rea)?$/.test(tagOf(element))))
    return;
  const isMeant =
    ['hreflang', 'hrefLang', 'download'].some((it) => findAttribute(element, it)) || namesLanguage(element, search);
  const value: Node = attribute.value;
  if (!isMeant)
    for (const arm of armsOf(is(value, 'JSXExpressionContainer') ? value.expression : value)) wrap(arm, search);
}

/** Looks at a string in the browser's code, if it is a path that the browser goes to, or HTML with links. */
export function findScriptLinks(node: Node, search: Search): void {
  const { module, browser } = search;
  const pieces = piecesOf(node);
  if (!pieces || !runsInBrowser(node, module, browser)) return;
  if (isInScriptElement(node) && !findBundledScript(node)) return;
  // With a page that takes any path, `fetch('/api/teas')` would pass for one. A file is known to be an endpoint's.
  const isApi = nameOf(calleeOf(node)) === 'fetch' && !/\.\w+(?:\?|$)/.test(String(pieces[0]));
  if (isFollowed(node) && !isApi) wrap(node, search);
  else if (is(node, 'TemplateLiteral') && !is(parentOf(node), 'TaggedTemplateExpression')) findInTemplate(node, search);
}

/** Whether a browser goes to a path, or fetches it: `location.href = '/tea'`, `navigate('/tea')`. */
export function isFollowed(path: Node): boolean {
  const parent = parentOf(path);
  if (is(parent, 'AssignmentExpression')) return /^(?:location|href)$/.test(nameOf(parent.left) ?? '');
  const callee = calleeOf(path);
  const isOfLocation = is(callee, 'MemberExpression') && nameOf(callee.object) === 'location';
  return (
    (isOfLocation && /^(?:assign|replace)$/.test(nameOf(callee) ?? '')) ||
    /^(?:navigate|fetch)$/.test(nameOf(callee) ?? '')
  );
}

/** `<a href="/tags/${tag}/">` becomes ``<a href="${href(`/tags/${tag}/`)}">``. */
function findInTemplate(node: NodeOf<'TemplateLiteral'>, search: Search): void {
  const { text } = search.module;
  // With its values blanked out, the template is HTML that has the offsets of the file.
  const html = node.expressions.reduce(
    (sum, { start, end }) => sum.slice(0, start) + '_'.repeat(end - start) + sum.slice(end),
    text.slice(0, node.end),
  );
  for (const { 0: tag, 1: before = '', 2: value = '', index } of html.slice(node.start).matchAll(LINK_TAG)) {
    if (/\s(?:hreflang|download)\b/.test(tag)) continue;
    const start = node.start + index + before.length;
    const span = { start, end: start + value.length };
    const values = node.expressions.filter((it) => contains(span, it));
    const pieces = value.split(/\$\{\s*_+\s*\}/).flatMap((it, at) => [it, ...values.slice(at, at + 1)]);
    const write = writeHref({ node, pieces, code: ({ slice }) => `\`${slice(span)}\`` }, search);
    if (write) addEdit(span, (writer) => `\${${write(writer)}}`, { kind: 'link', node, alongside: [] }, search);
  }
}

function armsOf(written: Node): Node[] {
  const node = unwrap(written);
  if (is(node, 'LogicalExpression')) return armsOf(node.right);
  return is(node, 'ConditionalExpression') ? [node.consequent, node.alternate].flatMap(armsOf) : [node];
}

/** A link whose text is "English" or "EN" belongs to a picker, and is to leave the page's locale. */
function namesLanguage(element: Node, { module, tags: [tag = ''] }: Search): boolean {
  const texts = listNodes(element).flatMap((it) => (is(it, 'JSXText') ? module.text.slice(it.start, it.end) : []));
  const names = [tag, new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag];
  return names.some((it) => it.toLowerCase() === texts.join('').trim().toLowerCase());
}

function wrap(node: Node, search: Search): void {
  const isQuoted = is(parentOf(node), 'JSXAttribute');
  const pieces = piecesOf(node) ?? [];
  const code: Write = ({ slice, quote }) =>
    isQuoted && pieces.length === 1 ? quote(pieces[0] as string) : slice(node);
  const write = writeHref({ node, pieces, code }, search);
  if (write) addEdit(node, write, { kind: 'link', node, alongside: [] }, search, isQuoted ? 'attribute' : 'expression');
}

/** Writes the call of `href` for a path. There is none for what is no page, or for what has to be listed instead. */
function writeHref({ node, pieces, code }: Path, search: Search): Write | undefined {
  const { module, base } = search;
  const [first, next] = pieces;
  if (typeof first !== 'string' || !first.startsWith(`${base}/`) || isPickedByLocale(node, search)) return undefined;
  // `/${lang}/about` may lead anywhere, and `/${post.slug}` leads to a post.
  const isSlug = typeof next === 'object' && listNodes(next).some((it) => /slug$/i.test(nameOf(it) ?? ''));
  if (pieces.length > 1 && !isSlug && !/^\/[^/?#]*[/?#]/.test(first.slice(base.length))) return undefined;
  const sample = pieces.map((it) => (typeof it === 'string' ? it : 'x')).join('');
  const path = sample.replace(/[?#].*/s, '');
  const url = search.findPageUrl(path.slice(base.length));
  if (url === undefined) return undefined;

  const hasLocale = !search.early.runs(node, module) && !search.config.reaches(node);
  const isRespelled = url !== encodeURI(decodePart(path));
  const losesSlash = isRespelled && url === `${encodeURI(decodePart(path))}/`;
  if (!hasLocale || (isRespelled && !losesSlash)) {
    const text = module.text.slice(node.start, node.end);
    search.left.push({ span: node, reason: hasLocale ? 'link' : 'top-level', text });
    return undefined;
  }

  return (writer) => {
    // `href` ends a page's URL with a slash, which this link does not have.
    const ending = losesSlash ? `.replace(/\\/${path === sample ? '$' : '(?=[?#])'}/, ${writer.quote('')})` : '';
    return `${writer.imports.href}(${code(writer).replace(`${base}/`, '/')})${ending}`;
  };
}
