// `#page` in a browser. runtime/no-page.ts describes each export.
import { locales } from 'virtual:vi18n/locales';
import type { Locale } from '../../runtime/catalog.ts';

export { currentDetours, keepLocale } from '../../runtime/no-page.ts';
export { loadCatalog } from './load-catalog.ts';
export { pageCatalog } from './page-catalog.ts';

export function onPageChange(listener: () => void): () => void {
  document.addEventListener('astro:after-swap', listener);
  return () => document.removeEventListener('astro:after-swap', listener);
}

export function getLocales(): Locale[] {
  return [...locales];
}
