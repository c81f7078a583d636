import { site } from 'virtual:vi18n/site';
import type { Locale } from '../runtime/catalog.ts';
import type { LocaleTag } from '../runtime/registry.ts';
import { startRendering } from './server/state/catalogs.ts';
import { currentRendering, renderings } from './server/state/current.ts';

/**
 * Runs a function with a locale current, for code that no request leads to: a test, or Astro's Container API.
 * @example await withLocale('es', () => container.renderToString(Card));
 */
export function withLocale<Result>(locale: LocaleTag | (string & {}), run: () => Result): Result {
  return renderings.run(startRendering(locale), run);
}

/**
 * Under `auto`, if the page is untranslated: the locale whose text it shows instead. A layout can then show a notice.
 * Call it after the page has read its entry.
 */
export function getFallbackLocale(): Locale | undefined {
  const { map, page, catalog, subject } = currentRendering();
  const tag = map?.fallbackOf(page, catalog.tag, subject);
  const locale = site.locales.find((it) => it.tag === tag);
  return locale && { ...locale };
}
