// The way out under `auto`: what was written for one language is fitted to the reader's.
import { site } from 'virtual:vi18n/site';
import type { Locale } from '../../../runtime/catalog.ts';
import type { HtmlDocument } from '../../html/document.ts';
import type { Edit } from '../../html/edits.ts';
import { localizeFeed } from '../../html/localize-feed.ts';
import { findExtraCanonicals, findOwnUrls, localizeHead } from '../../html/localize-head.ts';
import { localizeLinks } from '../../html/localize-links.ts';
import { addSourceIds, type ForeignText, markForeignText } from '../../html/localize-text.ts';
import type { LinkContext } from '../../html/localize-url.ts';
import type { PathIndex } from '../../internals/built-data.ts';
import type { Page } from '../../routes/site.ts';
import { findFallback, isForeign } from '../content/language.ts';
import type { Rendering } from '../current.ts';
import { describeHead } from '../head.ts';
import { toLocalPath, toWrittenPath } from '../paths/page-links.ts';
import { defaultLocale } from '../paths/pages.ts';

/** The URL of a request as the site's code saw it, and as the reader's browser has it. */
export type Address = Pick<LinkContext, 'writtenFor' | 'servedAt'>;

const MOST_KEPT_PATHS = 10_000;
const SITE_URL = site.origin === undefined ? undefined : new URL(site.origin);
const DEFAULT_NAMES = site.locales.slice(0, 1).flatMap(({ tag, label }) => [tag, label].map((it) => it.toLowerCase()));

/** Localizes a page, or a part of one. */
export async function localizePage(document: HtmlDocument, rendering: Rendering, address: Address): Promise<Edit[]> {
  const isPartial = document.doctypeEnd === undefined && !document.elements.some(({ name }) => name === 'html');
  const links = localizeLinks(document, { ...describeLinks(rendering, address), isPartial });
  const text = [
    ...markForeignText(document, describeText(rendering)),
    ...addSourceIds(document, rendering.sourceIds, !site.hasCsp),
  ];
  if (isPartial) return [...links, ...text];

  const { tag, dir } = rendering.catalog;
  const isOriginal = tag === defaultLocale || isWrittenFor(rendering.page, tag);
  const facts = { ...(await describeHead(rendering, SITE_URL)), tag, dir, isOriginal };
  const extra = findExtraCanonicals(document, facts);
  const ownUrls = findOwnUrls(document, facts);
  const isKept = (edit: Edit): boolean =>
    ![...extra, ...ownUrls].some(({ start, end }) => start <= edit.start && edit.end <= end);
  return [
    ...links.filter(isKept),
    ...extra.map(({ start, end }) => ({ start, end, text: '' })),
    ...localizeHead(document, facts),
    ...text,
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
    toLocale: (pathname) => index && recallLocalPath(pathname, tag, index),
    // The page's own URL, as in its canonical link, is never one that was chosen.
    isChosen: (pathname) => chosenUrls.has(pathname) && pathname !== address.writtenFor.pathname,
    defaultNames: DEFAULT_NAMES,
    switchPaths: [site.routing.home, ...(index ? [toWrittenPath(servedAt.pathname, tag, page, index)] : [])],
  };
}

const localPaths = new WeakMap<PathIndex, Map<string, string | undefined>>();

/** Most links are on many pages. A server's may come from its readers, so there is a limit to how many are kept. */
function recallLocalPath(pathname: string, tag: string, index: PathIndex): string | undefined {
  const known = localPaths.get(index) ?? new Map<string, string | undefined>();
  const key = `${tag} ${pathname}`;
  if (known.size > MOST_KEPT_PATHS) known.clear();
  if (!known.has(key)) localPaths.set(index, known.set(key, toLocalPath(pathname, tag, index)));
  return known.get(key);
}

/** Whether the site made a page for this very locale, and so knew its language. */
function isWrittenFor(page: Page | undefined, tag: string): boolean {
  return page?.readsOwnUrl === true && (page.localeParameter !== undefined || page.route === page.routes[tag]);
}

function describeText({ catalog: { tag, dir }, page, subject }: Rendering): ForeignText {
  const localeOf = (written: string | undefined): Locale | undefined =>
    site.locales.find((locale) => locale.tag === written && isForeign(written, tag));
  const { title } = subject?.entry.data ?? page?.markdown ?? {};
  return {
    dir,
    localeOf,
    fallback: localeOf(findFallback(page, tag, subject)),
    isWhole: site.content.untranslated.includes(tag),
    title: typeof title === 'string' ? title : undefined,
  };
}
