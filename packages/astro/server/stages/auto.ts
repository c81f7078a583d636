// The way out under `auto`: what was written for one language is fitted to the reader's.
import { site } from 'virtual:vi18n/site';
import type { HtmlDocument } from '../../html/document.ts';
import type { Edit } from '../../html/edits.ts';
import { localizeFeed } from '../../html/localize-feed.ts';
import { findExtraCanonicals, localizeHead } from '../../html/localize-head.ts';
import { localizeLinks } from '../../html/localize-links.ts';
import type { LinkContext } from '../../html/localize-url.ts';
import type { Page } from '../../routes/site.ts';
import type { Rendering } from '../current.ts';
import { describeHead } from '../head.ts';
import { toLocalPath, toWrittenPath } from '../paths/page-links.ts';
import { defaultLocale } from '../paths/pages.ts';

/** The URL of a request as the site's code saw it, and as the reader's browser has it. */
export type Address = Pick<LinkContext, 'writtenFor' | 'servedAt'>;

const SITE_URL = site.origin === undefined ? undefined : new URL(site.origin);
const DEFAULT_NAMES = site.locales.slice(0, 1).flatMap(({ tag, label }) => [tag, label].map((it) => it.toLowerCase()));

/** Localizes a page, or a part of one. */
export async function localizePage(document: HtmlDocument, rendering: Rendering, address: Address): Promise<Edit[]> {
  const isPartial = document.doctypeEnd === undefined && !document.elements.some(({ name }) => name === 'html');
  const links = localizeLinks(document, { ...describeLinks(rendering, address), isPartial });
  if (isPartial) return links;

  const { tag, dir } = rendering.catalog;
  const isOriginal = tag === defaultLocale || isWrittenFor(rendering.page, tag);
  const facts = { ...(await describeHead(rendering, SITE_URL)), tag, dir, isOriginal };
  const extra = findExtraCanonicals(document, facts);
  const isKept = (edit: Edit): boolean => !extra.some(({ start, end }) => start <= edit.start && edit.end <= end);
  return [
    ...links.filter(isKept),
    ...extra.map(({ start, end }) => ({ start, end, text: '' })),
    ...localizeHead(document, facts),
  ];
}

/** Localizes what an endpoint gave, if it is a feed. */
export function localizeEndpoint(document: HtmlDocument, rendering: Rendering, address: Address): Edit[] {
  const { tag } = rendering.catalog;
  return localizeFeed(document, describeLinks(rendering, address), tag === defaultLocale ? undefined : tag);
}

/** How the URLs of a response are localized. */
export function describeLinks({ catalog: { tag }, page, index, chosenUrls }: Rendering, address: Address): LinkContext {
  const { servedAt } = address;
  return {
    ...address,
    origins: [servedAt.origin, SITE_URL?.origin ?? servedAt.origin],
    isPartial: false,
    toLocale: (pathname) => index && toLocalPath(pathname, tag, index),
    // The page's own URL, as in its canonical link, is never one that was chosen.
    isChosen: (pathname) => chosenUrls.has(pathname) && pathname !== address.writtenFor.pathname,
    defaultNames: DEFAULT_NAMES,
    switchPaths: [site.routing.home, ...(index ? [toWrittenPath(servedAt.pathname, tag, page, index)] : [])],
  };
}

/** Whether the site made a page for this very locale, and so knew its language. */
function isWrittenFor(page: Page | undefined, tag: string): boolean {
  return page?.readsOwnUrl === true && (page.localeParameter !== undefined || page.route === page.routes[tag]);
}
