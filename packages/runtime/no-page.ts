// `#page` is how messages find the page that is being rendered. The integration points it at an implementation for the
// server or for the browser. This one is for everywhere else, and its signatures are the contract for the other two.
import type { Catalog, Locale } from './catalog.ts';
import type { Detours } from './url.ts';

let explanation =
  'astro-vi18n: there is no current locale. In Astro, add vi18n() to `integrations`. ' +
  'Elsewhere, render inside <LocaleProvider catalogs={catalogs} locale="…"> and use useMessages().';

/** The catalog of the page's locale. */
export function pageCatalog(): Catalog {
  throw new Error(explanation);
}

/** Replaces what this module's `pageCatalog` says, for a caller that knows better. It is no part of the contract. */
export function explainNoPage(text: string): void {
  explanation = text;
}

/** The catalog of any locale. A browser has to fetch it. */
export function loadCatalog(_tag: string): Catalog | Promise<Catalog> {
  return pageCatalog();
}

/** Notes that a URL's locale was chosen by the caller, so that it is not localized again. */
export function keepLocale(url: string): string {
  return url;
}

/** The detours that are known here. A server knows them while it renders a page. */
export function currentDetours(): Detours | undefined {
  return undefined;
}

/** Calls `listener` when another page replaces this one without a reload. Returns a function that stops it. */
export function onPageChange(_listener: () => void): () => void {
  return () => {};
}

/** Every locale of the site, the default one first. */
export function getLocales(): Locale[] {
  return [pageCatalog()];
}
