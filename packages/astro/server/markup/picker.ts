import { site } from 'virtual:vi18n/site';
import type { Locale } from '../../../runtime/catalog.ts';
import { escapeHtml } from '../../../runtime/html.ts';
import { PageMap } from '../../model/paths/page-map.ts';
import type { Rendering } from '../state/current.ts';
import { pages } from '../state/pages.ts';
import { alternatesOf } from './head.ts';

/** Where the language picker sends a reader. `isSamePage` is false where the locale lacks the page. */
export interface Choice extends Locale {
  url: string;
  isCurrent: boolean;
  isSamePage: boolean;
}

/** For each locale, the page that is being rendered if the locale has it, else the locale's home page if there is one. */
export function findChoices(rendering: Rendering): Choice[] {
  // Under `withLocale`, no request has loaded the map.
  const map = rendering.map ?? new PageMap(pages, new Map());
  const urls = new Map(alternatesOf(rendering).map(({ tag, url }) => [tag, url]));
  return site.locales.flatMap(({ tag, dir, label }) => {
    const url = urls.get(tag) ?? map.homeOf(tag);
    return url ? { tag, dir, label, url, isCurrent: tag === rendering.catalog.tag, isSamePage: urls.has(tag) } : [];
  });
}

/** The items of `<LocalePicker>`'s list. */
export function writeChoices(choices: Choice[]): string {
  const items = choices.map(({ tag, dir, label, url, isCurrent, isSamePage }) => {
    const state = (isCurrent ? ' aria-current="true"' : '') + (isSamePage ? '' : ' data-home');
    return `<li><a href="${escapeHtml(url)}" hreflang="${tag}" lang="${tag}" dir="${dir}"${state}>${escapeHtml(label)}</a></li>`;
  });
  return items.join('');
}
