import { type Catalog, getMessage, type Scope } from './catalog.ts';
import type { Language, Markup } from './pattern.ts';
import { addText, walk } from './walk.ts';

/** A rendered message. Astro turns it into HTML and React into elements, so the two cannot differ. */
export type MessageNode = string | MessageElement | { slot: string };

/** An element. Its other properties are its attributes. */
export interface MessageElement
  extends Partial<Record<'href' | 'target' | 'rel' | 'lang' | 'dir', string | undefined>> {
  tag: string;
  children: MessageNode[];
}

/** How `<Message>` lays out the lines of a markdown message. */
export interface Layout {
  /** Renders no block elements. Should a translation have several lines, they are separated by `<br>`. */
  inline?: boolean | undefined;
  /** The level of `# headers`. The default is 2. */
  headingLevel?: 1 | 2 | 3 | 4 | 5 | 6 | undefined;
}

/** Renders a message as a tree. */
export function renderMessage(catalog: Catalog, id: string, args: Scope['args'], layout: Layout): MessageNode[] {
  const pattern = getMessage(catalog, id);
  const { language } = pattern as { language?: Language };
  const marks = language && { lang: language.tag, dir: language.dir === catalog.dir ? undefined : language.dir };
  let needsSpan = marks;

  const add = (nodes: MessageNode[], part: string | Markup, scope: Scope): MessageNode[] => {
    if (typeof part === 'string' || 'slot' in part) {
      nodes.push(part);
      return nodes;
    }
    const children = walk<MessageNode[]>(part.children, scope, [], add);
    const previous = nodes.at(-1) as MessageElement | undefined;
    if ('to' in part) {
      const to = walk(part.to, scope, '', addText);
      const href = part.isRoute ? (catalog.functions.link?.(catalog.routing, to, catalog.tag) as string) : to;
      nodes.push({ tag: 'a', href, ...(part.newTab && { target: '_blank', rel: 'noopener noreferrer' }), children });
    } else if (!('line' in part)) {
      nodes.push({ ...(part as { tag: string }), children });
    } else if (layout.inline) {
      return nodes.concat(previous ? { tag: 'br', children: [] } : [], children);
    } else {
      needsSpan = undefined;
      const tag = part.line === 'h' ? `h${layout.headingLevel ?? 2}` : part.line;
      if (tag !== 'li') nodes.push({ tag, ...marks, children });
      else if (previous?.tag === 'ul') previous.children.push({ tag, children });
      else nodes.push({ tag: 'ul', ...marks, children: [{ tag, children }] });
    }
    return nodes;
  };

  const children = walk<MessageNode[]>(pattern, { catalog, language: catalog, id, args }, [], add);
  return needsSpan && children[0] ? [{ tag: 'span', ...marks, children }] : children;
}
