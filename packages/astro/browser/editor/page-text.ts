// Reads all the words of a page into one string, and keeps the way back to the DOM.
import { WORD } from '../../model/editor.ts';

/** A run of letters and digits in a text node or an attribute. */
export interface Word {
  node: Text | Attr;
  /** Where it starts in its node. */
  offset: number;
  /** Where it starts and ends in the page's text. */
  start: number;
  end: number;
  /** The same for all the words of its node. */
  ofNode: { start: number; end: number };
}

/** A page's folded text, with one line for each block and attribute, and the word that each letter belongs to. */
export interface PageText {
  text: string;
  words: Word[];
}

const SKIPPED = 'script, style, noscript, textarea, astro-dev-toolbar, vite-error-overlay';
const BLOCKS = 'p, li, dt, dd, td, th, h1, h2, h3, h4, h5, h6, div, pre, summary, figcaption, option, title, body';
const READABLE = /^(?:alt|title|placeholder|label|value|content|aria-(?:label|.*description|valuetext))$/;

/** Reads the page as it is now, with its islands and its open shadow roots. */
export function readPageText(): PageText {
  const page: PageText = { text: '', words: [] };
  const add = (node: Text | Attr): void => {
    const ofNode = { start: page.text.length, end: 0 };
    for (const { 0: letters, index: offset } of (node.nodeValue ?? '').matchAll(WORD)) {
      const word = { node, offset, start: page.text.length, end: page.text.length + letters.length, ofNode };
      for (let at = word.start; at < word.end; at++) page.words[at] = word;
      page.text += letters;
    }
    ofNode.end = page.text.length;
  };

  /** An attribute waits for the end of its block, so that it does not part the words around its element. */
  const attributes: Attr[] = [];
  const endLine = (): void => {
    page.text += '\n';
    for (const attribute of attributes.splice(0)) {
      add(attribute);
      page.text += '\n';
    }
  };
  const visit = (node: Node): void => {
    if (node instanceof Text) add(node);
    if (!(node instanceof Element)) return;
    attributes.push(...[...node.attributes].filter(({ name }) => READABLE.test(name)));
    if (node.matches(SKIPPED)) return;
    const isBlock = node.matches(BLOCKS);
    if (isBlock) endLine();
    for (const child of [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes]) visit(child);
    if (isBlock) endLine();
  };
  visit(document.documentElement);
  return page;
}
