// Finds what leads a reader of the probe's pages back to the default locale: its pages' URLs, and its tag.
import type { Place } from '../diagnostics/diagnostic.ts';
import { locate } from '../diagnostics/source.ts';
import { diagnose } from '../diagnostics/table.ts';
import type { UrlAdvice } from '../diagnostics/tables/audit.ts';
import type { Module } from '../extract/analyze/modules.ts';
import { isSilenced } from '../extract/find/search.ts';
import { withoutEnding } from '../html/localize/own-url.ts';
import { decodePart } from '../runtime/url-paths.ts';
import { findImport } from '../source/parse.ts';
import { calleeOf, is, type Node, nameOf, parentOf } from '../source/tree.ts';
import type { Findings } from './findings.ts';
import { languageOf, type Piece } from './read-output.ts';

/** What it takes to judge a URL. */
export interface UrlContext {
  /** The paths of the default locale's pages that the probe's locale has too, as `toPageKey` spells them. */
  pages: Set<string>;
  /** The key of the home page, which is Astro's `base`. */
  home: string;
  /** What `href` puts after a page's path. */
  ending: string;
  /** The origin of Astro's `site`. */
  origin: string | undefined;
  defaultLocale: string;
  isAuto: boolean;
  modules: Module[];
  findings: Findings;
}

/** A URL with an origin, or a path that starts a value, a string or a parameter. */
const URLS = /(https?:\/\/[^\s/"'`<>\\?#&]+)(\/[^\s"'`<>\\?#&)]*)?|(?<=^|["'`=])(\/(?!\/)[^\s"'`<>\\?#&)]*)/g;
const NAMES_URL = /(?:href|url|path|link|back|to|home|route|location|redirect|next|prev)(?:name)?$/i;
const NAMES_LOCALE = /(?:^|[-:_])(?:lang|language|locale)$|[a-z](?:Lang|Language|Locale)$/;

/** A page's path, the same however a URL ends it. */
export function toPageKey(path: string): string {
  return withoutEnding(decodePart(path));
}

/** What the fix for a URL depends on. */
export function adviseOnUrl(url: string, isLink: boolean, { home, ending, isAuto }: UrlContext): UrlAdvice {
  return { base: home, needsAuto: isLink && !isAuto, gainsSlash: ending === '/' && !/\/$|\.\w+$/.test(url) };
}

export class UrlFinder {
  readonly #context: UrlContext;
  /** The islands whose code calls `href`, so that they can be given a path as it is written. */
  readonly #localizing: Set<string | undefined>;
  readonly #traced = new Map<string, [Module, Node] | undefined>();

  constructor(context: UrlContext) {
    this.#context = context;
    const localizing = context.modules.filter((it) => findImport(it, 'astro-vi18n/messages', 'href'));
    this.#localizing = new Set(localizing.map(({ file }) => /([^/.]+)[^/]*$/.exec(file)?.[1]));
  }

  /** Looks at one piece of a page. */
  search(piece: Piece, page: string): void {
    const { kind, value, where, name = '', island } = piece;
    const { defaultLocale, findings } = this.#context;
    const isTag = /^[a-z]{2,3}(?:[-_][a-z\d]+)*$/i.test(value) && languageOf(value) === languageOf(defaultLocale);
    // An element in the source language may say so, and a block of code has a language of another kind.
    if (kind === 'value' && isTag && NAMES_LOCALE.test(name) && (name !== 'lang' || where.endsWith('<html>')))
      this.#report('source-locale', value, piece, page);

    const isProp = where.includes('the props of');
    if (!value.includes('/') && !/%2f/i.test(value)) return;
    if ((isProp && this.#localizing.has(island)) || (kind === 'script' && value.includes('vi18n'))) return;
    const url = this.#findUrl(piece);
    if (url === undefined) return;
    // A list of languages offers this very page in the default one.
    const isChoice = where === 'the value of <option>' && page.endsWith(url.slice(this.#context.home.length));
    if (!isChoice && !findings.has(`url ${where} ${url}`)) this.#report('source-url', url, piece, page);
  }

  #findUrl({ kind, value, where, name = '' }: Piece): string | undefined {
    const { pages, home, origin, isAuto } = this.#context;
    // What `auto` has left in a link is meant, but for a URL in its query.
    const own = kind === 'link' && isAuto ? value.replace(/^[^?]*/, '') : value;
    const text = (kind === 'script' ? own : decodePart(own)).replaceAll('\\/', '/');
    for (const { 0: url, 1: host, 2: rest, 3: path, index } of text.matchAll(URLS)) {
      const key = toPageKey((rest ?? path ?? '').replace(/(?<=\w)[.,]$/, ''));
      if (!pages.has(key) || (host === undefined ? kind === 'text' : host !== origin)) continue;
      if (key !== home) return url;
      // With its origin, the home page stands for the site as a whole.
      const isAssigned = /location(?:\.href)?\s*=\s*.$/.test(text.slice(Math.max(0, index - 30), index));
      const isWhole =
        host === undefined &&
        url === text &&
        NAMES_URL.test(name) &&
        !/base|root/i.test(name) &&
        !where.includes('JSON-LD');
      if (isWhole || (kind === 'script' && isAssigned)) return url;
    }
    return undefined;
  }

  #report(
    code: 'source-url' | 'source-locale',
    value: string,
    { where, name, kind, island }: Piece,
    page: string,
  ): void {
    const { findings } = this.#context;
    const [module, node] = this.#trace(value, name) ?? [];
    if (module && node && isSilenced(node, module)) return;
    const place: Place | undefined = module && node && locate(module, node);
    findings.add(node ?? `${code} ${where} ${island}`, page, where, (seen) =>
      code === 'source-locale'
        ? diagnose(code, place, value, seen)
        : diagnose(code, place, value, seen, adviseOnUrl(value, kind === 'link', this.#context)),
    );
  }

  /** The attribute or the property of that name which has this value, else the one with any value, else that value. */
  #trace(value: string, name: string | undefined): [Module, Node] | undefined {
    const key = `${name} ${value}`;
    if (this.#traced.has(key)) return this.#traced.get(key);
    const all = (test: (node: Node) => boolean): [Module, Node][] =>
      this.#context.modules.flatMap((module) =>
        module.nodes.filter(test).map((node): [Module, Node] => [module, node]),
      );
    const literals = all((it) => is(it, 'Literal') && it.value === value && nameOf(calleeOf(it)) !== 'href');
    const named = literals.filter(([, node]) => keyOf(parentOf(node)) === name);
    const attributes = () => all((it) => is(it, 'JSXAttribute') && keyOf(it) === name && !is(it.value, 'Literal'));
    const [found] = [named, attributes(), value.length > 2 ? literals : []].find(({ length }) => length === 1) ?? [];
    this.#traced.set(key, found);
    return found;
  }
}

function keyOf(node: Node | undefined): string | undefined {
  return is(node, 'JSXAttribute') ? nameOf(node.name) : is(node, 'Property') ? nameOf(node) : '';
}
