import type { MessageElement, MessageNode, MessageSlot } from './nodes.ts';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\r': '&#13;' };

/** Text that is safe in an element and in a double-quoted attribute. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"\r]/g, (character) => ENTITIES[character] as string);
}

/** A rendered message as HTML. `fillSlot` gives a slot's HTML, which is the only text that is not escaped. */
export function toHtml(nodes: MessageNode[], fillSlot: (slot: MessageSlot) => string): string {
  let html = '';
  for (const node of nodes) {
    if (typeof node === 'string') html += escapeHtml(node);
    else if ('slot' in node) html += fillSlot(node);
    else html += toElement(node, fillSlot);
  }
  return html;
}

const EMPTY_ELEMENTS = /^\s*((?:<[a-z](?:"[^"]*"|[^">])*>)+)((?:<\/[^>]+>)+)\s*$/i;

/** Puts HTML into an empty element such as `<a href="/"></a>`. It gives nothing if there is not just one place for it. */
export function wrapIn(element: string, html: string): string | undefined {
  const [, opening, closing] = EMPTY_ELEMENTS.exec(element) ?? [];
  return opening && closing && opening + html + closing;
}

/** JSON that cannot end or confuse the `<script>` element around it. */
export function toScriptJson(data: unknown): string {
  return JSON.stringify(data).replaceAll('<', '\\u003c');
}

function toElement({ tag, children, ...attributes }: MessageElement, fillSlot: (slot: MessageSlot) => string): string {
  let html = `<${tag}`;
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) html += ` ${name}="${escapeHtml(value)}"`;
  return tag === 'br' ? '<br>' : `${html}>${toHtml(children, fillSlot)}</${tag}>`;
}
