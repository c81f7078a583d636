// Each hook gives what `astro-vi18n/messages` exports, bound to the innermost `<LocaleProvider>` or else to the page.
// They are separate so that an island downloads only those that it uses.
import { useMemo } from 'react';
import { createAttributes } from '../runtime/attributes.ts';
import { type Catalog, type Locale, localeOf } from '../runtime/catalog.ts';
import { pickLocalized } from '../runtime/localize.ts';
import { type Attributes, createTranslate, type Href, type Localize, type Translate } from '../runtime/translate.ts';
import { localizeUrl } from '../runtime/url.ts';
import { useCatalog } from './context.ts';

/** `t`, and the locale that it translates into. */
export function useMessages(): { t: Translate; locale: Locale } {
  return useBound((catalog) => ({ t: createTranslate(() => catalog), locale: localeOf(catalog) }));
}

/** `href`. */
export function useHref(): Href {
  return useBound(
    ({ routing, tag }) =>
      (to, options) =>
        localizeUrl(routing, to, options?.locale ?? tag),
  );
}

/** `attributes`. */
export function useAttributes(): Attributes {
  return useBound((catalog) => createAttributes(() => catalog));
}

/** `localize`. */
export function useLocalize(): Localize {
  return useBound((catalog) => (byLocale) => pickLocalized(catalog, byLocale));
}

/** The result changes only with the catalog, so it is safe among an effect's dependencies. */
function useBound<Bound>(bind: (catalog: Catalog) => Bound): Bound {
  const catalog = useCatalog();
  return useMemo(() => bind(catalog), [catalog]);
}
