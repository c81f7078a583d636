import type { AstroGlobal } from 'astro';
import { toHtml } from '../../runtime/html.ts';
import { type Layout, renderMessage } from '../../runtime/nodes.ts';
import { currentRendering } from './current.ts';

/** A message of the current locale as HTML, with its slots filled. The default slot stands in for an unknown id. */
export async function renderHtml(
  id: string,
  args: unknown,
  layout: Layout,
  slots: AstroGlobal['slots'],
): Promise<string> {
  const { catalog } = currentRendering();
  if (slots.has('default') && !Object.hasOwn(catalog.messages, id)) return slots.render('default');

  const nodes = renderMessage(catalog, id, args as Record<string, unknown> | undefined, layout);
  // Astro renders slots asynchronously, so a first pass finds which are needed. Most messages have none.
  const names: string[] = [];
  const html = toHtml(nodes, (name) => String(names.push(name)));
  if (names.length === 0) return html;

  const contents: string[] = [];
  for (const name of names) {
    if (!slots.has(name))
      throw new Error(
        `astro-vi18n: the message "${id}" has the slot <${name}>. Give <Message> a child with slot="${name}".`,
      );
    contents.push(await slots.render(name));
  }
  return toHtml(nodes, () => contents.shift() ?? '');
}
