import type { MessageNode } from './nodes.ts';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\r': '&#13;' };

/** Text that is safe in an element and in a double-quoted attribute. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"\r]/g, (character) => ENTITIES[character] as string);
}

/** A rendered message as HTML. `fillSlot` gives a slot's HTML, which is the only text that is not escaped. */
export function toHtml(nodes: MessageNode[], fillSlot: (name: string) => string): string {
  let html = '';
  for (const node of nodes) {
    if (typeof node === 'string') html += escapeHtml(node);
    else if ('slot' in node) html += fillSlot(node.slot);
    else if (node.tag === 'br') html += '<br>';
    else html += `<${node.tag}${toAttributes(node.attributes ?? {})}>${toHtml(node.children, fillSlot)}</${node.tag}>`;
  }
  return html;
}

/** JSON that cannot end or confuse the `<script>` element around it. */
export function toScriptJson(data: unknown): string {
  return JSON.stringify(data).replaceAll('<', '\\u003c');
}

function toAttributes(attributes: Record<string, string | undefined>): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeHtml(value)}"`))
    .join('');
}
