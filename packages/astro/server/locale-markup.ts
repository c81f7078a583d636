// The markup that repeats for each locale. Astro renders a template's list many times more slowly than this joins one.
import { escapeHtml } from '../../runtime/html.ts';
import { writeAlternates } from '../html/localize-head.ts';
import type { Head } from './head.ts';
import type { Choice } from './paths/alternates.ts';

/** What `<LocaleHead>` writes. */
export function writeHead({ canonical, alternates, ogLocale, ogAlternates }: Head): string {
  return [
    canonical ? `<link rel="canonical" href="${escapeHtml(canonical)}">` : '',
    writeAlternates(alternates),
    `<meta property="og:locale" content="${ogLocale}">`,
    ...ogAlternates.map((locale) => `<meta property="og:locale:alternate" content="${locale}">`),
  ].join('');
}

/** The items of `<LocalePicker>`'s list. */
export function writeChoices(choices: Choice[]): string {
  const items = choices.map(({ tag, dir, label, url, isCurrent, isSamePage }) => {
    const state = (isCurrent ? ' aria-current="true"' : '') + (isSamePage ? '' : ' data-home');
    return `<li><a href="${escapeHtml(url)}" hreflang="${tag}" lang="${tag}" dir="${dir}"${state}>${escapeHtml(label)}</a></li>`;
  });
  return items.join('');
}
