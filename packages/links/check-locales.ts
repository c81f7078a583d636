import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { diagnose } from '../diagnostics/table.ts';
import type { Unlocalized } from '../diagnostics/tables/site.ts';
import { localizeUrl, prefixOf } from '../runtime/url.ts';
import { decodePart, localeOfUrl, withoutBase } from '../runtime/url-paths.ts';
import type { LinkCheck } from './check-built.ts';
import { ORIGIN } from './targets.ts';

/** The page that a link passes over in its own locale: one that we localize, or one of another integration's. */
type MissedPage = 'ours' | 'theirs' | undefined;

/**
 * One warning for all that keeps a localized page from being wholly in its locale: links that leave it, a wrong `lang`,
 * and a second canonical link. Under `auto`, a link to one of our pages was meant to leave, unless it is in an island.
 */
export function checkLocales(check: LinkCheck, isAuto: boolean): Diagnostic[] {
  const found: Unlocalized = { links: [], languages: [], canonicals: [] };
  const known = new Map<string, MissedPage>();

  for (const { url, page } of check.site.files) {
    if (!page || page.redirect) continue;
    const shown = decodePart(url);
    if (page.canonicals > 1) found.canonicals.push(shown);
    const tag = localeOfUrl(check.routing, check.prefixes, url);
    if (tag === undefined) continue;

    const ownPrefix = `${check.routing.base}/${check.prefixes[tag]}/`;
    const languageOf = (it: string): string | undefined => it.toLowerCase().split(/[-_]/)[0];
    if (page.lang !== undefined && languageOf(page.lang) !== languageOf(tag))
      found.languages.push({ page: shown, lang: page.lang });
    for (const { href, isNavigation, isInIsland } of page.links) {
      if (!isNavigation) continue;
      if (href.startsWith(ownPrefix) || href.startsWith('#')) continue;
      const key = `${href.startsWith('/') ? tag : url} ${href}`;
      if (!known.has(key)) known.set(key, findMissedPage(URL.parse(href, ORIGIN + url), tag, check));
      const missed = known.get(key);
      const isUnmeant = isAuto ? missed === 'theirs' || (missed === 'ours' && isInIsland) : missed === 'ours';
      if (isUnmeant) found.links.push({ page: shown, href });
    }
  }
  const isClean = Object.values(found).every((list) => list.length === 0);
  return isClean ? [] : [diagnose(isAuto ? 'out-of-reach' : 'not-localized', undefined, found)];
}

/** A link passes over a page if it leads to an unprefixed one, although the locale has that page too. */
function findMissedPage(url: URL | null, tag: string, check: LinkCheck): MissedPage {
  const { site, routing, prefixes, origin, isServedElsewhere } = check;
  if (!url || (url.origin !== ORIGIN && url.origin !== origin)) return undefined;
  const path = withoutBase(routing, url.pathname)?.replace(/(?:\/index)?\.html$/, '');
  if (path === undefined || localeOfUrl(routing, prefixes, url.pathname) !== undefined) return undefined;

  const local = localizeUrl(routing, path || '/', tag);
  if (localeOfUrl(routing, prefixes, local) === tag)
    return site.find(local) || isServedElsewhere(local) ? 'ours' : undefined;
  return site.find(routing.base + prefixOf(routing, tag) + path)?.page ? 'theirs' : undefined;
}
