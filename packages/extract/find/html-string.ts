// A string of simple HTML, such as `'Tea for <span class="big">two</span>'`, as the content of a call of `html`.
import { DomUtils, ElementType, parseDocument } from 'htmlparser2';
import type { Part } from '../../catalogs/model/parts.ts';
import { VOID_ELEMENTS } from '../../html/document.ts';
import { isInlineTag, nameSlotFor } from './inline.ts';

type HtmlNode = ReturnType<typeof parseDocument>['children'][number];

/** The message for some HTML, and the HTML that fills each of its slots. Nothing, unless it is one line of inline elements. */
export function readHtmlString(html: string): { parts: Part[]; htmlSlots: Record<string, string> } | undefined {
  const slots = new Map<string, string>();
  let isSimple = html === html.trim();
  const addSlot = (tag: string, fill: string, isShared: boolean): string => {
    let name = nameSlotFor(tag);
    for (let number = 2; slots.has(name) && !(isShared && slots.get(name) === fill); number++)
      name = nameSlotFor(tag) + number;
    slots.set(name, fill);
    return name;
  };

  const read = (node: HtmlNode, open: string[]): Part => {
    if (node.type === ElementType.Text) return node.data;
    const written = html.slice(node.startIndex ?? 0, (node.endIndex ?? 0) + 1);
    const tag = node.type === ElementType.Tag ? node.name : '';
    const end = new RegExp(`</${tag}\\s*>$`, 'i').exec(written)?.[0];
    // An attribute such as `alt` has words of its own, which would stay behind unseen.
    const hasWords = node.type === ElementType.Tag && ['alt', 'title', 'aria-label'].some((it) => node.attribs[it]);
    isSimple &&= isInlineTag(tag) && !hasWords && (end !== undefined || VOID_ELEMENTS.has(tag));
    if (
      node.type !== ElementType.Tag ||
      DomUtils.textContent(node).trim() === '' ||
      /^(?:code|kbd|samp|var)$/.test(tag)
    )
      return { type: 'slot', name: addSlot(tag, written, true) };

    const children = (): Part[] => node.children.map((it) => read(it, [...open, tag]));
    const isPlain = Object.keys(node.attribs).length === 0 && !open.includes(tag);
    if (isPlain && (tag === 'em' || tag === 'strong')) return { type: 'element', tag, children: children() };
    const start = html.slice(node.startIndex ?? 0, node.children[0]?.startIndex ?? 0);
    return { type: 'wrapper', name: addSlot(tag, start + end, false), children: children() };
  };
  const nodes = parseDocument(html, { withStartIndices: true, withEndIndices: true }).children;
  const parts = nodes.map((it) => read(it, []));
  return isSimple ? { parts, htmlSlots: Object.fromEntries(slots) } : undefined;
}
