// `#page` on the server. runtime/no-page.ts describes each export.
import { dev, isDev, site } from 'virtual:vi18n/site';
import { CHOSEN_MARK } from '../../html/localize/url.ts';
import type { Catalog, Locale } from '../../runtime/catalog.ts';
import type { Detours } from '../../runtime/url.ts';
import { localeOfUrl } from '../../runtime/url-paths.ts';
import { isEndpoint } from '../model/page.ts';
import { catalogOf } from './state/catalogs.ts';
import { currentRendering, renderings } from './state/current.ts';
import { throwDevErrors } from './state/dev-errors.ts';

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
  const rendering = renderings.getStore();
  rendering?.chosenUrls.add(url);
  if (!rendering?.isAuto || isEndpoint(rendering.page) || !url.startsWith('/')) return url;
  // Only a URL that could be taken for one to localize is marked, so that any other can still be compared.
  const isUnprefixed = localeOfUrl(site.routing, site.prefixes, url.replace(/[?#].*/, '')) === undefined;
  return isUnprefixed && rendering.catalog.tag !== site.routing.unprefixed ? CHOSEN_MARK + url : url;
}

export function currentDetours(): Detours | undefined {
  return renderings.getStore()?.links?.index.detours;
}

export function getLocales(): Locale[] {
  return site.locales.map((locale) => ({ ...locale }));
}
