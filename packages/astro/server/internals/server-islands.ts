// Astro offers no way to add to the URL of a server island, so it is changed in the markup that fetches it.
import { site } from 'virtual:vi18n/site';
import { contentOf, type HtmlDocument, innerHtml } from '../../../html/document.ts';
import { type Edit, setValue } from '../../../html/edits.ts';
import { findAttribute, getAttribute, hasAttribute } from '../../../html/tags.ts';
import { escapeRegExp } from '../../../runtime/route.ts';
import { astroChanged } from '../../model/astro-changed.ts';
import { LOCALE_QUERY } from '../../model/names.ts';

const POLICY = 'content-security-policy';
const ALGORITHMS = ['256', '384', '512'];

/** The URL of a server island as a string in a script, where each slash may be escaped. */
const FETCHED_URL = new RegExp(`(?<=fetch\\(["'])[^"']*${escapeRegExp(site.serverIslandPrefix)}[^"']*`);

/** Adds a locale to the URLs of a page's server islands. A content security policy is kept in step, in `headers` too. */
export async function localizeServerIslands(document: HtmlDocument, headers: Headers, tag: string): Promise<Edit[]> {
  const addLocale = (url: string): string => `${url}${url.includes('?') ? '&' : '?'}${LOCALE_QUERY}=${tag}`;
  const edits: Edit[] = [];
  const scripts: [before: string, after: string][] = [];
  let preloads = 0;

  for (const element of document.elements) {
    const isPreload = element.name === 'link' && getAttribute(element, 'as') === 'fetch';
    const href = isPreload ? findAttribute(element, 'href') : undefined;
    if (href?.value.includes(site.serverIslandPrefix) && !href.value.includes(LOCALE_QUERY)) {
      edits.push(setValue(document.html, href, addLocale(href.value)));
      preloads++;
    } else if (element.name === 'script' && hasAttribute(element, 'data-island-id')) {
      const code = innerHtml(document, element);
      if (code.includes(LOCALE_QUERY)) continue;
      const localized = code.replace(FETCHED_URL, addLocale);
      if (localized === code) refuse();
      edits.push({ ...contentOf(element), text: localized });
      scripts.push([code, localized]);
    }
  }
  if (preloads > 0 && scripts.length === 0) refuse();
  return scripts.length === 0 ? [] : [...edits, ...(await rehash(document, headers, scripts))];
}

/** Replaces the hashes by which a policy allows the scripts that were changed. */
async function rehash(document: HtmlDocument, headers: Headers, scripts: [string, string][]): Promise<Edit[]> {
  const update = async (policy: string): Promise<string> => {
    let updated = policy;
    for (const bits of ALGORITHMS.filter((it) => policy.includes(`'sha${it}-`)))
      for (const [before, after] of scripts)
        updated = updated.replaceAll(await hash(before, bits), await hash(after, bits));
    return updated;
  };

  const header = headers.get(POLICY);
  if (header) headers.set(POLICY, await update(header));
  const policies = document.elements
    .filter((element) => element.name === 'meta' && getAttribute(element, 'http-equiv')?.toLowerCase() === POLICY)
    .flatMap((element) => findAttribute(element, 'content') ?? []);
  return Promise.all(policies.map(async (policy) => setValue(document.html, policy, await update(policy.value))));
}

async function hash(code: string, bits: string): Promise<string> {
  const digest = await crypto.subtle.digest(`SHA-${bits}`, new TextEncoder().encode(code));
  return `sha${bits}-${btoa(String.fromCharCode(...new Uint8Array(digest)))}`;
}

function refuse(): never {
  throw astroChanged('fetch a server island from a <script data-island-id>', site.astroVersion);
}
