import type { AstroGlobal } from 'astro';
import { toHtml, wrapIn } from '../../../runtime/html.ts';
import { type Layout, type MessageNode, type MessageSlot, renderMessage } from '../../../runtime/nodes.ts';
import { WRAPPER_SLOT } from '../../model/names.ts';
import { currentRendering } from '../state/current.ts';

type Slots = AstroGlobal['slots'];

/** A message of the current locale as HTML, with its slots filled. The default slot stands in for an unknown id. */
export async function renderHtml(id: string, args: unknown, layout: Layout, slots: Slots): Promise<string> {
  const { catalog } = currentRendering();
  if (slots.has('default') && !Object.hasOwn(catalog.messages, id)) return slots.render('default');

  const nodes = renderMessage(catalog, id, args as Record<string, unknown> | undefined, layout);
  return fillSlots(nodes, id, slots);
}

async function fillSlots(nodes: MessageNode[], id: string, slots: Slots): Promise<string> {
  // Astro renders slots asynchronously, so a first pass finds which are needed. Most messages have none.
  const needed: MessageSlot[] = [];
  const html = toHtml(nodes, (slot) => String(needed.push(slot)));
  if (needed.length === 0) return html;

  const contents: string[] = [];
  for (const { slot: name, wraps, children } of needed) {
    if (!slots.has(name))
      throw new Error(
        `astro-vi18n: the message "${id}" has the slot <${name}>. Give <Message> a child with slot="${name}".`,
      );
    contents.push(await (wraps ? wrap(name, await fillSlots(children, id, slots), id, slots) : slots.render(name)));
  }
  return toHtml(nodes, () => contents.shift() ?? '');
}

/** Where the source could not be amended, as in MDX, the text goes into the HTML, if there is just one place for it. */
async function wrap(name: string, text: string, id: string, slots: Slots): Promise<string> {
  if (slots.has(WRAPPER_SLOT + name)) return slots.render(WRAPPER_SLOT + name, [text]);
  const wrapped = wrapIn(String(await slots.render(name)), text);
  if (wrapped) return wrapped;
  throw new Error(
    `astro-vi18n: in the message "${id}", <${name}> wraps text. Write one element that can take children directly inside <Message>, such as <a slot="${name}" href="…"></a>.`,
  );
}
