import { type Catalog, getMessage, type Scope } from './catalog.ts';
import type { Markup, Pattern } from './pattern.ts';
import { localizeUrl } from './url.ts';
import { toText, walk } from './walk.ts';

/** A rendered message. Astro turns it into HTML and React into elements, so the two cannot differ. */
export type MessageNode = string | MessageElement | { slot: string };

export interface MessageElement {
  tag: string;
  attributes?: Record<string, string | undefined> | undefined;
  children: MessageNode[];
}

/** How `<Message>` lays out the lines of a markdown message. */
export interface Layout {
  /** Renders no block elements. Should a translation have several lines, `<br>` parts them. */
  inline?: boolean | undefined;
  /** The level of `# headers`. The default is 2. */
  headingLevel?: 1 | 2 | 3 | 4 | 5 | 6 | undefined;
}

/** Renders a message as a tree. */
export function renderMessage(catalog: Catalog, id: string, args: Scope['args'], layout: Layout): MessageNode[] {
  const pattern = getMessage(catalog, id);
  const language = typeof pattern === 'object' && 'language' in pattern ? pattern.language : undefined;
  const marks = language && { lang: language.tag, dir: language.dir === catalog.dir ? undefined : language.dir };
  let hasBlocks = false;

  const render = (part: Pattern, scope: Scope): MessageNode[] => walk<MessageNode[]>(part, scope, [], add);

  const add = (nodes: MessageNode[], part: string | Markup, scope: Scope): MessageNode[] => {
    if (typeof part === 'string' || 'slot' in part) {
      nodes.push(part);
      return nodes;
    }
    const children = render(part.children, scope);
    const previous = nodes.at(-1) as MessageElement | undefined;
    if ('to' in part) {
      const href = localizeUrl(catalog.routing, toText(part.to, scope), catalog.tag);
      const tab = part.newTab && { target: '_blank', rel: 'noopener noreferrer' };
      nodes.push({ tag: 'a', attributes: { href, ...tab }, children });
    } else if (!('line' in part)) {
      nodes.push({ ...(part as { tag: string }), children });
    } else if (layout.inline) {
      if (nodes.length > 0) nodes.push({ tag: 'br', children: [] });
      for (const child of children) nodes.push(child);
    } else {
      hasBlocks = true;
      const tag = part.line === 'h' ? `h${layout.headingLevel ?? 2}` : part.line;
      if (tag !== 'li') nodes.push({ tag, attributes: marks, children });
      else if (previous?.tag === 'ul') previous.children.push({ tag, children });
      else nodes.push({ tag: 'ul', attributes: marks, children: [{ tag, children }] });
    }
    return nodes;
  };

  const nodes = render(pattern, { catalog, language: catalog, id, args });
  return marks && !hasBlocks && nodes.length > 0 ? [{ tag: 'span', attributes: marks, children: nodes }] : nodes;
}
