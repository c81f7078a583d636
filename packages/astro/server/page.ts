// `#page` on the server. runtime/no-page.ts describes each export.
import { dev, isDev, site } from 'virtual:vi18n/site';
import type { Catalog, Locale } from '../../runtime/catalog.ts';
import { catalogOf } from './catalogs.ts';
import { currentRendering } from './current.ts';
import { throwDevErrors } from './dev-errors.ts';

export { onPageChange } from '../../runtime/no-page.ts';

const others = new WeakMap<Catalog, Map<string, Catalog>>();

export function pageCatalog(): Catalog {
  // A site's own 500 page should show the fault that led to it.
  if (isDev) throwDevErrors(dev);
  return currentRendering().catalog;
}

export function loadCatalog(tag: string): Catalog {
  const page = pageCatalog();
  const byTag = others.get(page) ?? new Map<string, Catalog>();
  const catalog = byTag.get(tag) ?? { ...page, ...catalogOf(tag), ...(page.routing && { routing: page.routing }) };
  others.set(page, byTag.set(tag, catalog));
  return catalog;
}

export function keepLocale(url: string): string {
  currentRendering().chosenUrls.add(url);
  return url;
}

export function getLocales(): Locale[] {
  return site.locales.map((locale) => ({ ...locale }));
}
