// The way out under `auto`: what was written for one language is fitted to the reader's.
import { site } from 'virtual:vi18n/site';
import { isForeign } from '../../../content/entries/language.ts';
import type { HtmlDocument } from '../../../html/document.ts';
import type { Edit } from '../../../html/edits.ts';
import { localizeFeed } from '../../../html/localize/feed.ts';
import { findExtraCanonicals, findOwnUrls, localizeHead, setOpenGraphLocale } from '../../../html/localize/head.ts';
import { localizeJsonLd } from '../../../html/localize/json-ld.ts';
import { localizeLinks } from '../../../html/localize/links.ts';
import { addSourceIds, type ForeignText, markForeignText } from '../../../html/localize/text.ts';
import type { LinkContext } from '../../../html/localize/url.ts';
import type { Locale } from '../../../runtime/catalog.ts';
import { isMadeFor } from '../../model/page.ts';
import { describeHead, describeOpenGraph } from '../markup/head.ts';
import type { PageRendering } from '../state/current.ts';
import { pages } from '../state/pages.ts';
import { translateTexts } from './texts.ts';

/** The URL of a request as the site's code saw it, and as the reader's browser has it. */
export type Address = Pick<LinkContext, 'writtenFor' | 'servedAt'>;

const ORIGIN = site.origin && new URL(site.origin).origin;
const DEFAULT_NAMES = site.locales.slice(0, 1).flatMap(({ tag, label }) => [tag, label].map((it) => it.toLowerCase()));

/** Localizes a page, or a part of one. */
export function localizePage(document: HtmlDocument, rendering: PageRendering, address: Address): Edit[] {
  const isPartial = document.doctypeEnd === undefined && !document.elements.some(({ name }) => name === 'html');
  const context = { ...describeLinks(rendering, address), isPartial };
  const links = localizeLinks(document, context);
  const text = [
    ...markForeignText(document, describeText(rendering)),
    ...addSourceIds(document, rendering.sourceIds, !site.hasCsp),
    ...translateTexts(document, rendering, 'page'),
  ];
  if (isPartial) return [...links, ...text];

  const { tag, dir } = rendering.catalog;
  const isOriginal = tag === pages.defaultLocale || (rendering.page !== undefined && isMadeFor(rendering.page, tag));
  const facts = { ...describeHead(rendering, ORIGIN), tag, dir, isOriginal };
  const extra = findExtraCanonicals(document, facts);
  const ownUrls = findOwnUrls(document, facts);
  const isKept = (edit: Edit): boolean =>
    ![...extra, ...ownUrls].some(({ start, end }) => start <= edit.start && edit.end <= end);
  const original = facts.isFallback ? facts.canonical?.slice(ORIGIN?.length) : undefined;
  const language = isOriginal || facts.isFallback ? undefined : tag;
  const hasPrefix = tag !== site.routing.unprefixed;
  return [
    ...links.filter(isKept),
    ...extra.map(({ start, end }) => ({ start, end, text: '' })),
    ...localizeHead(document, facts),
    ...(isOriginal ? [] : setOpenGraphLocale(document, describeOpenGraph(tag))),
    ...(hasPrefix ? localizeJsonLd(document, context, { home: site.routing.home, original, language }) : []),
    ...text,
  ];
}

/** Localizes what an endpoint gave, if it is a feed. */
export function localizeEndpoint(document: HtmlDocument, rendering: PageRendering, address: Address): Edit[] {
  const { tag } = rendering.catalog;
  return [
    ...localizeFeed(document, describeLinks(rendering, address), { tag, defaultTag: pages.defaultLocale }),
    ...translateTexts(document, rendering, 'feed'),
  ];
}

/** How the URLs of a response are localized. */
export function describeLinks(
  { catalog: { tag }, page, links, chosenUrls }: PageRendering,
  address: Address,
): LinkContext {
  const { servedAt } = address;
  return {
    ...address,
    origins: [servedAt.origin, ORIGIN ?? servedAt.origin],
    isPartial: false,
    toLocale: (pathname) => links.toServed(pathname, tag),
    toFile: (pathname) => links.toServedFile(pathname, tag),
    isChosen: (pathname) => chosenUrls.has(pathname),
    defaultNames: DEFAULT_NAMES,
    switchPaths: [site.routing.home, links.toWritten(servedAt.pathname, tag, page)],
  };
}

function describeText({ catalog: { tag, dir }, page, map, subject }: PageRendering): ForeignText {
  const localeOf = (written: string | undefined): Locale | undefined =>
    site.locales.find((locale) => locale.tag === written && isForeign(written, tag, site.content));
  const { title } = subject?.entry.data ?? (page?.source.type === 'markdown' ? page.source : { title: undefined });
  return {
    dir,
    localeOf,
    fallback: localeOf(map.fallbackOf(page, tag, subject)),
    isWhole: site.content.untranslated.includes(tag),
    title: typeof title === 'string' ? title : undefined,
  };
}
