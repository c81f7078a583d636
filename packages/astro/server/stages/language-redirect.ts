import { site } from 'virtual:vi18n/site';
import type { APIContext } from 'astro';
import { escapeHtml } from '../../../runtime/html.ts';
import { LOCALE_COOKIE } from '../../model/language-choice/cookie.ts';
import { negotiateLocale } from '../../model/language-choice/negotiate.ts';
import { writeChoiceScript } from '../../model/language-choice/script.ts';
import type { Alternate } from '../../model/paths/page-map.ts';

/** Sends the reader of an unprefixed URL on: to the locale that they chose, else their best one, else the first. */
export function redirectToLocale(context: APIContext, alternates: Alternate[]): Response {
  if (alternates.length === 0) return new Response(null, { status: 404 });
  if (context.isPrerendered)
    return new Response(redirectPage(alternates), { headers: { 'content-type': 'text/html; charset=utf-8' } });

  const tags = alternates.map(({ tag }) => tag);
  const chosen = context.cookies.get(LOCALE_COOKIE)?.value;
  const best =
    tags.find((tag) => tag === chosen) ?? negotiateLocale(context.request.headers.get('accept-language'), tags);
  const location = alternates.find(({ tag }) => tag === best)?.url + context.url.search;
  return new Response(null, { status: 307, headers: { location, vary: 'Accept-Language, Cookie' } });
}

const SCRIPT = writeChoiceScript(site.matches ?? { own: {}, neighbours: {} });

/** The link check and the sitemap know such a page by the attribute on its `<meta>`. */
function redirectPage(alternates: Alternate[]): string {
  const first = alternates[0] as Alternate;
  const items = alternates.map(
    ({ tag, dir, label, url }) =>
      `<li><a href="${escapeHtml(url)}" hreflang="${tag}" lang="${tag}" dir="${dir}">${escapeHtml(label)}</a></li>`,
  );
  return [
    `<!doctype html><html lang="${first.tag}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">`,
    `<title>${escapeHtml(alternates.map(({ label }) => label).join(' · '))}</title>`,
    `<noscript><meta data-language-redirect http-equiv="refresh" content="0;url=${escapeHtml(first.url)}"></noscript>`,
    `</head><body><main><ul>${items.join('')}</ul></main><script type="module">${SCRIPT}</script></body></html>`,
  ].join('');
}
