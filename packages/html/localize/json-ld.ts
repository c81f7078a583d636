// The URLs of pages in a page's JSON-LD. Each is edited where it stands, so the rest of the JSON keeps its spelling.
import type { Span } from '../../diagnostics/source.ts';
import { toScriptJson } from '../../runtime/html.ts';
import { type HtmlDocument, innerHtml } from '../document.ts';
import type { Edit } from '../edits.ts';
import { getAttribute } from '../tags.ts';
import { isThisPage, withoutEnding } from './own-url.ts';
import { forHead, type LinkContext, localizeLink } from './url.ts';

/** What JSON-LD needs to know of a page, besides how its links are localized. */
export interface JsonLdFacts {
  /** The path of the site's home page, as it is written. */
  home: string;
  /** For an untranslated page, the path of its original, which its canonical link names too. */
  original: string | undefined;
  /** For any other, its language, if the site's code was written for another. */
  language: string | undefined;
}

/** An object of the JSON. */
interface Thing {
  types: string[];
  /** The property whose value it is. It is empty at the top. */
  role: string;
}

/** A string of the JSON, with its quotes in its span, and the property that it is a value of. */
interface Field extends Span {
  thing: Thing;
  key: string;
  value: string;
}

const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*"?)(\s*:)?|[{}]/gs;
const URL_KEY =
  /^(?:@id|url|item|mainEntityOfPage|(?:related|significant)Link|target|urlTemplate|image|(?:content|thumbnail|discussion)Url)$/;

/** The site, and those who make it, are the same in every language. */
export const OWNER_TYPE = /(?:WebSite|Person|Organi[sz]ation|Business|Corporation|Brand)$/;
const OWNER_ROLE = /^(?:author|creator|publisher|editor|contributor|copyrightHolder|brand|provider|worksFor|logo)$/;
const PAGE_TYPE = /(?:Page|ListItem|Article|Posting|Blog|SiteNavigationElement)$/;
const PAGE_ROLE = /^(?:item|mainEntityOfPage)$/;

/** Localizes the URLs of pages and of endpoints' images. Those of the site itself, and of its makers, stay. */
export function localizeJsonLd(document: HtmlDocument, given: LinkContext, facts: JsonLdFacts): Edit[] {
  const fields = document.elements
    .filter((it) => it.name === 'script' && !it.isInIsland && /ld\+json/i.test(getAttribute(it, 'type') ?? ''))
    .flatMap((script) => readFields(innerHtml(document, script), script.end));
  if (fields.length === 0) return [];
  const toLocale = (pathname: string): string | undefined => {
    const served = given.toLocale(pathname);
    return (isThisPage(served, given) && facts.original) || served;
  };
  const context = { ...forHead(given), toLocale };
  // A thing with no type may only refer to one that is described elsewhere, and the two have to keep one id.
  const described = new Map(
    fields.filter((it) => it.key === '@id' && it.thing.types.length > 0).map((it) => [it.value, it]),
  );

  const localize = (field: Field): string => {
    const { thing, key, value } = field;
    if (key === 'inLanguage') return (/^(?:@graph)?$/.test(thing.role) && isPage(field) && facts.language) || value;
    if (!URL_KEY.test(key) || !/^(?:https?:)?\//.test(value)) return value;
    const isReference = key === '@id' && thing.types.length === 0 && thing.role !== 'item';
    const meant = (isReference && described.get(value)) || field;
    // There are too many kinds of organization to list, but the URL of one is the home page.
    const isHome = withoutEnding(URL.parse(value, given.writtenFor)?.pathname ?? '') === withoutEnding(facts.home);
    return isOwner(meant.thing) || (isHome && !isPage(meant)) ? value : localizeLink(value, context);
  };
  return fields.flatMap((field) => {
    const localized = localize(field);
    return localized === field.value ? [] : { start: field.start, end: field.end, text: toScriptJson(localized) };
  });
}

function isOwner({ types, role }: Thing): boolean {
  return OWNER_ROLE.test(role) || types.some((type) => OWNER_TYPE.test(type));
}

function isPage({ thing: { types, role }, key }: Field): boolean {
  return PAGE_ROLE.test(key) || PAGE_ROLE.test(role) || types.some((type) => PAGE_TYPE.test(type));
}

/** An array needs no notice, since each of its items is a value of the property that was named last. */
function readFields(json: string, offset: number): Field[] {
  const fields: Field[] = [];
  const open: { thing: Thing; key: string }[] = [];
  for (const { 0: token, 1: literal, 2: colon, index } of json.matchAll(TOKEN)) {
    const inner = open.at(-1);
    if (token === '{') open.push({ thing: { types: [], role: inner?.key ?? '' }, key: '' });
    else if (token === '}') open.pop();
    if (!inner || literal === undefined) continue;
    const value = readString(literal);
    if (colon) inner.key = value;
    else if (inner.key === '@type') inner.thing.types.push(value);
    else fields.push({ ...inner, value, start: offset + index, end: offset + index + literal.length });
  }
  return fields;
}

/** One that is not valid JSON counts as empty, and so stays as it is. */
function readString(literal: string): string {
  try {
    return JSON.parse(literal);
  } catch {
    return '';
  }
}
