// Finds the texts that style sheets add to a page, which its HTML does not show.
import type { Place } from '../diagnostics/diagnostic.ts';
import { locate, type Source } from '../diagnostics/source.ts';
import { findStyledTexts } from '../html/localize/styles.ts';
import { hasWords } from '../source/prose.ts';

/** A text in one of the site's styles. */
export interface StyledFinding {
  text: string;
  place: Place;
  /** It is in a `<style is:inline>`, which Vite never sees. */
  isInline: boolean;
}

/** The names of style sheets. */
export const STYLES = /\.(?:s?css|less|styl)$/;

const COMPONENTS = /\.(?:astro|svelte|vue)$/;
const STYLE_ELEMENT = /(<style\b[^>]*(?<!\/)>)(.*?)<\/style>/gs;

/** The texts in a style sheet, or in a component's `<style>`. Any other file has none. */
export function listStyledTexts(source: Source): StyledFinding[] {
  const inElements = COMPONENTS.test(source.file) ? source.text.matchAll(STYLE_ELEMENT) : [];
  const sheets = STYLES.test(source.file)
    ? [{ tag: '', css: source.text, offset: 0 }]
    : Array.from(inElements, ({ 1: tag = '', 2: css = '', index }) => ({ tag, css, offset: index + tag.length }));
  return sheets.flatMap(({ tag, css, offset }) =>
    findStyledTexts(css).flatMap(({ text, start, end }) => {
      const place = locate(source, { start: offset + start, end: offset + end });
      const isFinding = hasWords(text) && !place.excerpt.includes('vi18n-ignore');
      return isFinding ? { text: text.trim(), place, isInline: tag.includes('is:inline') } : [];
    }),
  );
}
