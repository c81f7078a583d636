import { type Catalog, getMessage, type Scope } from './catalog.ts';
import type { Borrowed, Line, Link, Markup } from './pattern.ts';
import { toText, walk } from './walk.ts';

/** A rendered message. Astro turns it into HTML and React into elements, so the two cannot differ. */
export type MessageNode = string | MessageElement | MessageSlot;

/** A place for something of the page's. If the slot wraps text, that gets the children. */
export interface MessageSlot {
  slot: string;
  wraps?: true;
  children: MessageNode[];
}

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

/** The attributes that mark text from a fallback locale. */
type LanguageMarks = Pick<MessageElement, 'lang' | 'dir'>;

/** Renders a message as a tree. */
export function renderMessage(catalog: Catalog, id: string, args: Scope['args'], layout: Layout): MessageNode[] {
  const pattern = getMessage(catalog, id);
  const { language } = pattern as Partial<Borrowed>;
  const marks = language && { lang: language.tag, dir: language.dir === catalog.dir ? undefined : language.dir };
  let hasBlocks = false;

  const add = (nodes: MessageNode[], part: string | Markup, scope: Scope): MessageNode[] => {
    if (typeof part === 'string') {
      nodes.push(part);
      return nodes;
    }
    const children = walk<MessageNode[]>(part.children, scope, [], add);
    if ('to' in part) nodes.push(toLink(part, children, scope));
    else if (!('line' in part)) nodes.push({ ...(part as { tag: string }), children });
    else if (layout.inline) return nodes.concat(nodes.length > 0 ? { tag: 'br', children: [] } : [], children);
    else {
      hasBlocks = true;
      addBlock(nodes, part, children, layout, marks);
    }
    return nodes;
  };

  const children = walk<MessageNode[]>(pattern, { catalog, language: catalog, id, args }, [], add);
  // Blocks carry the marks themselves. Other text needs an element for them.
  return marks && !hasBlocks && children[0] ? [{ tag: 'span', ...marks, children }] : children;
}

function toLink({ to, isRoute, newTab }: Link, children: MessageNode[], scope: Scope): MessageElement {
  const { functions, routing, tag } = scope.catalog;
  const destination = toText(to, scope);
  const href = isRoute ? (functions.link?.(routing, destination, tag) as string) : destination;
  return { tag: 'a', href, ...(newTab && { target: '_blank', rel: 'noopener noreferrer' }), children };
}

/** Adds a line as a paragraph, a heading, or an item of the list that the lines before it began. */
function addBlock(
  nodes: MessageNode[],
  { line }: Line,
  children: MessageNode[],
  { headingLevel = 2 }: Layout,
  marks: LanguageMarks | undefined,
): void {
  const previous = nodes.at(-1) as MessageElement | undefined;
  if (line !== 'li') nodes.push({ tag: line === 'h' ? `h${headingLevel}` : line, ...marks, children });
  else if (previous?.tag === 'ul') previous.children.push({ tag: line, children });
  else nodes.push({ tag: 'ul', ...marks, children: [{ tag: line, children }] });
}
