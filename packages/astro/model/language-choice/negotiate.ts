import { match } from '@formatjs/intl-localematcher';
import { canonicalTag } from '../../../compiler/locales/tag.ts';

/** A header can be as long as its sender likes, and matching is not cheap. */
const MOST_PREFERENCES = 32;
const NO_MATCH = 'und';

/**
 * The best of the available locales for a reader, by BCP 47 matching: `zh-TW` finds `zh-Hant`. A language that the
 * reader named, in any place, beats the neighbour of one: `be, en` finds `en` and not `ru`.
 * @param requested A tag, tags in order of preference, or an `Accept-Language` header with weights.
 * @param fallback The result when nothing matches. The default is the first available locale.
 */
export function negotiateLocale<Tag extends string>(
  requested: string | readonly string[] | null | undefined,
  available: readonly Tag[],
  fallback: Tag = available[0] as Tag,
): Tag {
  let neighbour: Tag | undefined;
  // One at a time, so that a close match for the first choice beats an exact match for the second.
  for (const wanted of preferences(requested ?? [])) {
    const found = findClosest(wanted, available);
    if (found !== undefined && isSameLanguage(wanted, found)) return found;
    neighbour ??= found;
  }
  return neighbour ?? fallback;
}

/** The available locale that is closest to a canonical tag, if any is close at all. It may be another language. */
export function findClosest<Tag extends string>(wanted: string, available: readonly Tag[]): Tag | undefined {
  const byCanonical = new Map(available.map((tag) => [canonicalTag(tag), tag]));
  const tags = [...byCanonical.keys()].filter((tag) => tag !== undefined);
  return byCanonical.get(wanted) ?? byCanonical.get(match([wanted], tags, NO_MATCH));
}

/** Whether two tags name one language. Browsers call Norwegian `nb` or `nn`, and sites often call it `no`. */
export function isSameLanguage(a: string, b: string): boolean {
  const languageOf = (tag: string): string | undefined =>
    canonicalTag(tag)
      ?.split('-')[0]
      ?.replace(/^n[bn]$/, 'no');
  return languageOf(a) === languageOf(b);
}

function preferences(requested: string | readonly string[]): string[] {
  return (typeof requested === 'string' ? requested.split(',') : requested)
    .slice(0, MOST_PREFERENCES)
    .map((item) => {
      const [name = '', quality = 'q=1'] = item.split(';').map((part) => part.trim());
      return { tag: canonicalTag(name), weight: Number(quality.replace(/^q\s*=/i, '')) };
    })
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .flatMap(({ tag }) => tag ?? []);
}
