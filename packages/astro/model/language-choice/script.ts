import { toScriptJson } from '../../../runtime/html.ts';
import { LOCALE_COOKIE } from './cookie.ts';
import type { MatchTable } from './matches.ts';

/**
 * The script that does in a browser what `negotiateLocale` does on a server, and follows the best of the page's links.
 * It is the same on every page, so that a content security policy needs one hash for it.
 */
export function writeChoiceScript({ own, neighbours }: MatchTable): string {
  return `const own = new Map(${toScriptJson(Object.entries(own))});
const neighbours = new Map(${toScriptJson(Object.entries(neighbours))});
const links = [...document.links];
const named = (tag) => links.find((link) => link.hreflang.toLowerCase() === tag?.toLowerCase());
const lookUp = (table, tag) => {
  try {
    const { language, script, region } = new Intl.Locale(tag).maximize();
    const key = script ? language + "-" + script : language;
    return named(table.get(key + "-" + region)) ?? named(table.get(key));
  } catch {}
};
const chosen = /(?:^|; )${LOCALE_COOKIE}=([^;]+)/.exec(document.cookie)?.[1];
const link = [
  named(chosen),
  ...navigator.languages.map((tag) => named(tag) ?? lookUp(own, tag)),
  ...navigator.languages.map((tag) => lookUp(neighbours, tag)),
  links[0],
].find(Boolean);
location.replace(link.pathname + location.search + location.hash);`;
}
