// The modules that vite/virtual-modules.ts generates.

declare module 'virtual:vi18n/site' {
  export const site: import('../routes/site.ts').Site;
  export const isDev: boolean;
  /** Under `astro dev` only: the project's root, and what keeps its pages from rendering. */
  export const dev: { root: string; errors: import('../../diagnostics/diagnostic.ts').Diagnostic[] };
}

declare module 'virtual:vi18n/locales' {
  export const locales: import('../../runtime/catalog.ts').Locale[];
}

declare module 'virtual:vi18n/catalogs' {
  /** By locale, as JSON, which is parsed only for the locales that are rendered. `gaps` is empty in a build. */
  export const catalogs: Record<string, { catalog: string; gaps: string }>;
}

declare module 'virtual:vi18n/functions' {
  export const functions: Record<string, import('../../runtime/catalog.ts').MessageFunction>;
}

declare module 'virtual:vi18n/usage' {
  /** The JSON of an `IslandUsage`. */
  export function readUsage(): string;
}

declare module 'virtual:vi18n/stubs' {
  /** What to import to load a page that has a `getStaticPaths`, if this build of the server has it. */
  export function findStub(file: string): string | undefined;
}
