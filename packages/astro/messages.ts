import { keepLocale, pageCatalog } from '#page';
import { createAttributes } from '../runtime/attributes.ts';
import { type Locale, localeOf } from '../runtime/catalog.ts';
import { pickLocalized } from '../runtime/localize.ts';
import { createHtml, type Html } from '../runtime/message-html.ts';
import { type Attributes, createTranslate, type Href, type Localize, type Translate } from '../runtime/translate.ts';
import { localizeUrl } from '../runtime/url.ts';

export type { Locale } from '../runtime/catalog.ts';
export type { LocaleTag, MessageArgs, MessageId } from '../runtime/registry.ts';
export type { Translate } from '../runtime/translate.ts';

/** A message of the current locale as plain text, also when it is markdown. `t('id.attribute')` reads an attribute. */
export const t: Translate = /* @__PURE__ */ createTranslate(pageCatalog);

/**
 * A message as the safe HTML that `<Message>` gives, for `set:html`, `{@html}`, `v-html` and `innerHTML`.
 * @example html('write-to-us', {}, { inline: true, slots: { link: '<a href="mailto:…"></a>' } })
 */
export const html: Html = /* @__PURE__ */ createHtml(pageCatalog);

/** The URL of a page's path, with base, locale prefix, translated path and trailing slash. */
export const href: Href = (to, options) => {
  const { routing, tag } = pageCatalog();
  return options?.locale ? keepLocale(localizeUrl(routing, to, options.locale)) : localizeUrl(routing, to, tag);
};

/** All the attributes of a message, to spread onto an element or a component. */
export const attributes: Attributes = /* @__PURE__ */ createAttributes(pageCatalog);

/** Picks the current locale's value from an object such as `{ en: '…', 'fr-CA': '…' }`, along the fallback chain. */
export const localize: Localize = (byLocale) => pickLocalized(pageCatalog(), byLocale);

/** The current locale. */
export function getLocale(): Locale {
  return localeOf(pageCatalog());
}

export { getLocales } from '#page';
