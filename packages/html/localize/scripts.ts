// Replaces whole strings in a page's inline scripts, which cannot import `t`.
import type { HtmlDocument } from '../document.ts';
import type { Edit } from '../edits.ts';
import { getAttribute } from '../tags.ts';

/** What could end a string of any kind, or the script, or start a placeholder in a template. */
const UNSAFE = /['"`\\$<\p{Cc}\u2028\u2029]/gu;

/** Gives each string that is one of some texts its translation. Astro's bundled scripts are modules, and are left alone. */
export function translateStrings({ html, elements }: HtmlDocument, translations: Map<string, string>): Edit[] {
  const scripts = elements.filter(
    (it) => it.name === 'script' && /^$|javascript$/i.test(getAttribute(it, 'type') ?? ''),
  );
  return scripts.flatMap(({ end: offset, closedAt = offset }) => {
    const code = html.slice(offset, closedAt);
    const isEscaped = (at: number): boolean => code[at - 1] === '\\';
    return [...translations].flatMap(([text, translation]) => {
      const escaped = translation.replace(UNSAFE, (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, '0')}`);
      const edits: Edit[] = [];
      for (let at = code.indexOf(text); at >= 0; at = code.indexOf(text, at + text.length)) {
        const [open = '', close] = [code[at - 1], code[at + text.length]];
        if (/['"`]/.test(open) && open === close && !isEscaped(at - 1))
          edits.push({ start: offset + at, end: offset + at + text.length, text: escaped });
      }
      return edits;
    });
  });
}
