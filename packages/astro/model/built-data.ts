// What the integration and the code that runs with the pages tell each other in the course of a build.
import type { GetStaticPaths } from 'astro';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { PathIndex } from './paths/page-links.ts';
import type { IslandUsage } from './payload.ts';

/** What prerendering tells the rest of the build. */
export interface SiteReport {
  /** The URLs of each page, in the locales that it is translated into. */
  pages: Record<string, string>[];
  /** The URLs of the untranslated pages. */
  untranslated: string[];
  /** By URL, the file that a page is about. */
  files: Record<string, string>;
  pathIndex: PathIndex;
  diagnostics: Diagnostic[];
}

/** What the server's code is told. */
export interface BuiltData {
  islands: IslandUsage;
  hasServerIslands: boolean;
  /** Only a deployed server gets it. The code that prerenders works it out. */
  pathIndex?: PathIndex;
}

/** A page's `getStaticPaths`, once the integration has amended it. */
export interface AmendedStaticPaths {
  /** What the file itself exports. */
  own: GetStaticPaths | undefined;
  /** The file calls `getEntry`. */
  looksUp: boolean;
}
