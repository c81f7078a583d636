// `auto` localizes the links in the HTML that a server sends. An island writes its own again in the browser, so there
// a link to a page has to be made by `href`.
import { decodePart } from '../../runtime/url-paths.ts';
import { findAttribute, isComponent, tagOf } from '../../source/jsx.ts';
import { ancestorsOf, is, listNodes, type Node, type NodeOf, nameOf, parentOf, unwrap } from '../../source/tree.ts';
import { addEdit, type Write } from './edits.ts';
import { piecesOf } from './expressions.ts';
import type { Search } from './findings.ts';
import { isPickedByLocale } from './locale-switch.ts';

const COMPONENT_FILE = /\.(?:[jt]sx|svelte|vue)$/;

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
  const { module, base } = search;
  const isQuoted = is(parentOf(node), 'JSXAttribute');
  const pieces = piecesOf(node) ?? [];
  const [first] = pieces;
  if (typeof first !== 'string' || !first.startsWith(`${base}/`) || isPickedByLocale(node, search)) return;
  // `/${lang}/about` may lead anywhere.
  if (pieces.length > 1 && !/^\/[^/?#]*[/?#]/.test(first.slice(base.length))) return;
  const sample = pieces.map((it) => (typeof it === 'string' ? it : 'x')).join('');
  const path = sample.replace(/[?#].*/s, '');
  const url = search.findPageUrl(path.slice(base.length));
  if (url === undefined) return;

  const text = module.text.slice(node.start, node.end);
  const hasLocale = !search.early.runs(node, module) && !search.config.reaches(node);
  const isRespelled = url !== encodeURI(decodePart(path));
  const losesSlash = isRespelled && url === `${encodeURI(decodePart(path))}/`;
  if (!hasLocale || (isRespelled && !losesSlash)) {
    search.left.push({ span: node, reason: hasLocale ? 'link' : 'top-level', text });
    return;
  }

  const write: Write = ({ slice, quote, imports }) => {
    const code = isQuoted && pieces.length === 1 ? quote(first) : slice(node);
    // `href` ends a page's URL with a slash, which this link does not have.
    const ending = losesSlash ? `.replace(/\\/${path === sample ? '$' : '(?=[?#])'}/, ${quote('')})` : '';
    return `${imports.href}(${code.replace(`${base}/`, '/')})${ending}`;
  };
  addEdit(node, write, { kind: 'link', node, alongside: [] }, search, isQuoted ? 'attribute' : 'expression');
}
