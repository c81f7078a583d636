import { useMemo } from 'react';
import { translateAttributes } from '../runtime/attributes.ts';
import { type Locale, localeOf } from '../runtime/catalog.ts';
import { pickLocalized } from '../runtime/localize.ts';
import { type Attributes, createTranslate, type Href, type Localize, type Translate } from '../runtime/translate.ts';
import { localizeUrl } from '../runtime/url.ts';
import { useCatalog } from './context.ts';

/** What `astro-vi18n/messages` exports, for the locale of one part of a React tree. */
export interface Messages {
  t: Translate;
  href: Href;
  attributes: Attributes;
  localize: Localize;
  locale: Locale;
}

/** The messages of the innermost `<LocaleProvider>`, else of the page. The result changes only with the catalog. */
export function useMessages(): Messages {
  const catalog = useCatalog();
  return useMemo(
    (): Messages => ({
      t: createTranslate(() => catalog),
      href: (to, options) => localizeUrl(catalog.routing, to, options?.locale ?? catalog.tag),
      attributes: ((id: string, args?: Record<string, unknown>) =>
        translateAttributes(catalog, id, args)) as Attributes,
      localize: (byLocale) => pickLocalized(catalog, byLocale),
      locale: localeOf(catalog),
    }),
    [catalog],
  );
}
