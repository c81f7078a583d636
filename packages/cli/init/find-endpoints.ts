import { readFileSync } from 'node:fs';
import path from 'node:path';
import { matchGlobs } from '../../astro/project/routes/globs.ts';
import { LOCALE_FOLDER } from '../../astro/project/routes/own-locales.ts';
import { scanRouteFolder } from '../../astro/project/routes/scan.ts';
import { hasParameters } from '../../runtime/route.ts';
import { parseSource } from '../../source/parse.ts';
import { ancestorsOf, is, isFunction, nameOf } from '../../source/tree.ts';

/** An endpoint whose output differs by language. */
export interface LocalEndpoint {
  /** As the option `endpoints` takes it: `/og/[slug].png`. */
  route: string;
  /** Its absolute path. */
  file: string;
  kind: 'feed' | 'per-entry' | 'index';
}

const FEED_ROUTE = /\b(?:rss|feed|atom)\.xml$|\.(?:rss|atom)$/;
const FEED_CODE = /['"]@astrojs\/rss['"]|<(?:rss|feed)\s|application\/(?:rss|atom)\+xml/;
const INDEX_ROUTE = /search[\w/-]*\.json$/;
const IMAGE_ROUTE = /\.(?:png|jpe?g|webp|avif|gif|svg)$/;
const IMAGE_CODE = /['"`]image\/[a-z]|\bImageResponse\b/;
const ENTRY_CODE = /astro:content|\b(?:get|fetch|load)\w*(?:Posts?|Entry|Entries|Articles?|Collection)\w*\(/;

const languages = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

/**
 * Finds the endpoints that are worth building for each locale: RSS and Atom feeds, images that are made for each entry,
 * and search indexes. Those that the site localizes by itself are left out, and so are those that could not follow the locale.
 */
export function findLocalEndpoints(pagesFolder: string): LocalEndpoint[] {
  const files = scanRouteFolder(pagesFolder, { root: pagesFolder, output: 'static', hasMdx: false });
  return files.flatMap(({ route, file: relative, isPage }) => {
    // The option takes globs, so a route with a glob's signs in it may not match itself.
    if (isPage || !matchGlobs([route])(route)) return [];
    const file = path.resolve(pagesFolder, relative);
    const code = readFileSync(file, 'utf8');
    const kind = kindOf(route, code);
    return kind && !hasOwnLocales(route, code) && followsLocale(file, code) ? { route, file, kind } : [];
  });
}

function kindOf(route: string, code: string): LocalEndpoint['kind'] | undefined {
  // The links of a JSON feed are not localized.
  if (FEED_ROUTE.test(route) || (FEED_CODE.test(code) && !/\.(?:json|txt|xslt?|opml)$/.test(route))) return 'feed';
  if (INDEX_ROUTE.test(route) && ENTRY_CODE.test(code)) return 'index';
  const isImage = IMAGE_ROUTE.test(route) || IMAGE_CODE.test(code);
  return isImage && hasParameters(route) && ENTRY_CODE.test(code) ? 'per-entry' : undefined;
}

/** Whether its paths name a locale already, as those of `es/rss.xml.js` and `[lang]/rss.xml.js` do. */
function hasOwnLocales(route: string, code: string): boolean {
  const language = /^\/([a-z]{2})(?:[-_]\w+)?\//.exec(route)?.[1];
  const hasLocaleParameter = route.match(/\[[^\]]*\]/g)?.some((it) => LOCALE_FOLDER.test(it));
  // A path that a parameter starts with a locale would stop the build.
  const mayStartWithLocale = route.startsWith('/[') && /\b(?:lang|locale)/i.test(code);
  return Boolean((language && languages.of(language)) || hasLocaleParameter || mayStartWithLocale);
}

/** A collection that is read at the top level of a module has the default locale's entries, whoever asks. */
function followsLocale(file: string, text: string): boolean {
  const parsed = parseSource({ file, text });
  if ('reason' in parsed || !parsed.statements.some((it) => it.type.startsWith('Export'))) return false;
  return !parsed.nodes.some(
    (it) => is(it, 'CallExpression') && nameOf(it.callee) === 'getCollection' && !ancestorsOf(it).some(isFunction),
  );
}
