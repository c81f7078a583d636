import type { LocaleTag } from '../runtime/registry.ts';
import { startRendering } from './server/catalogs.ts';
import { renderings } from './server/current.ts';

/**
 * Runs a function with a locale current, for code that no request leads to: a test, or Astro's Container API.
 * @example await withLocale('es', () => container.renderToString(Card));
 */
export function withLocale<Result>(locale: LocaleTag | (string & {}), run: () => Result): Result {
  return renderings.run(startRendering(locale), run);
}
