// The modules that are generated for the server's and the browser's code.

declare module 'virtual:vi18n/site' {
  export const site: import('./model/site.ts').Site;
  export const isDev: boolean;
  /** Under `astro dev` only: the project's root, and what keeps its pages from rendering. */
  export const dev: { root: string; errors: import('../diagnostics/diagnostic.ts').Diagnostic[] };
}

declare module 'virtual:vi18n/locales' {
  export const locales: import('../runtime/catalog.ts').Locale[];
}

declare module 'virtual:vi18n/catalogs' {
  /** By locale, as JSON, which is parsed only for the locales that are rendered. `gaps` is empty in a build. */
  export const catalogs: Record<string, { catalog: string; gaps: string }>;
}

declare module 'virtual:vi18n/functions' {
  export const functions: Record<string, import('../runtime/catalog.ts').MessageFunction>;
}

declare module 'virtual:vi18n/built-data' {
  /** The JSON of a `BuiltData`. */
  export function readJson(): string;
}

declare module 'virtual:vi18n/page-modules' {
  /** The exports of a page that lists its paths, if this build of the server has its code. */
  export function loadPageModule(file: string): Promise<Record<string, unknown> | undefined>;
}

declare module 'virtual:vi18n/urls' {
  export const routing: import('../runtime/url.ts').Routing;
  /** Whether the helpers of `astro:i18n` end a URL with a slash. */
  export const endsInSlash: boolean;
  /** Astro's `site`, without a path; else the empty string. */
  export const origin: string;
  /** The locales in Astro's order. `aliases` are all that a site may call one. */
  export const names: { tag: string; code: string; aliases: string[] }[];
}

declare module 'astro:i18n' {
  export * from 'astro/virtual-modules/i18n.js';
}

declare module 'astro:content' {
  type Entry = import('../content/entries/entries.ts').Entry;
  export interface Rendered {
    Content: import('astro/runtime/server/index.js').AstroComponentFactory;
    headings: import('astro').MarkdownHeading[];
  }
  export function getCollection(query: unknown, filter?: unknown): Promise<Entry[]>;
  export function getEntry(...args: unknown[]): Promise<Entry | undefined>;
  export function render(entry: Entry): Promise<Rendered>;
}
