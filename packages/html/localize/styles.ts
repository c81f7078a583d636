// Translates the texts that a style sheet adds to a page. One sheet serves every locale, so each text becomes a custom
// property, which the page's language sets: `content: 'New'` is then `content: var(--vi18n-New, 'New')`.
import type { Span } from '../../diagnostics/source.ts';
import { applyEdits } from '../edits.ts';

/** A text of a style sheet. Its span is that of the string, with the quotes. */
export interface StyledText extends Span {
  text: string;
}

const CONTENT = /(\bcontent\s*:\s*)(["'])((?:(?!\2)[^\\\n])+)\2/g;

/** The strings with which the declarations of `content` start. */
export function findStyledTexts(css: string): StyledText[] {
  return Array.from(css.matchAll(CONTENT), ({ 0: whole, 1: name = '', 3: text = '', index }) => ({
    text,
    start: index + name.length,
    end: index + whole.length,
  }));
}

/** A style sheet in which each text follows the page's language. `translate` gives a text in each locale, or in none. */
export function translateStyles(css: string, translate: (text: string) => [tag: string, text: string][]): string {
  const rules = new Set<string>();
  const edits = findStyledTexts(css).flatMap(({ text, start, end }) => {
    const name = `--vi18n-${text.replace(/[^a-z\d]/giu, (sign) => `_${hexOf(sign)}_`)}`;
    // `:lang(es)` matches a page in es-MX too, so the longer tag has to come later.
    const translations = translate(text).toSorted(([a], [b]) => a.length - b.length);
    for (const [tag, it] of translations) rules.add(`\n:root:lang(${tag}) { ${name}: ${toCssString(it)}; }`);
    return translations.length > 0 ? { start, end, text: `var(${name}, ${css.slice(start, end)})` } : [];
  });
  return applyEdits(css, edits) + [...rules].join('');
}

/** A minifier may undo an escape, and the sheet may end up in a `<style>`. So a word joiner keeps `</` apart. */
function toCssString(text: string): string {
  return `"${text.replaceAll('</', '<\u2060/').replace(/["\\\p{Cc}]/gu, (sign) => `\\${hexOf(sign)} `)}"`;
}

function hexOf(sign: string): string {
  return (sign.codePointAt(0) as number).toString(16);
}
