import type { CatalogData } from '../../runtime/catalog.ts';

// What the build, the server and the browser agree on about islands.

/** The class of a JSON `<script>` that the browser has yet to read. */
export const PAYLOAD_CLASS = 'vi18n';

/** Stands for the `IslandUsage` in the server's code, which is built before the browser's. */
export const USAGE_PLACEHOLDER = '@@VI18N_ISLAND_USAGE@@';

/** The data in a page that has islands. */
export interface Payload extends CatalogData {
  formatted: Record<string, string>;
  /** Where other locales' messages are, up to `<tag>.json`. */
  catalogs?: string | undefined;
}

/** The browser's entry points that use messages. */
export interface IslandUsage {
  /** Each has the name of its file, and also its code if that is small enough for Astro to put in the page. */
  entries: { file: string; code?: string | undefined; ids: string[]; makesUrls: boolean }[];
  catalogs?: string | undefined;
}

/** A message that the dev toolbar lists when the page uses it. */
export interface Gap {
  status: 'missing' | 'stale';
  file: string;
  line: number;
  column: number;
}

/** The id of the JSON `<script>` that the dev toolbar reads. */
export const TOOLBAR_ID = 'vi18n-toolbar';

/** What the dev toolbar shows. */
export interface ToolbarData {
  root: string;
  gaps: Record<string, Gap>;
  /** The ids that were read while the page was rendered. */
  used: string[];
  locales: { tag: string; label: string; url: string; isCurrent: boolean }[];
}
