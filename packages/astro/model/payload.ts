import type { CatalogData } from '../../runtime/catalog.ts';

// What the build, the server and the browser agree on about islands.

/** The class of a JSON `<script>` that the browser has yet to read. */
export const PAYLOAD_CLASS = 'vi18n';

/** The data in a page that has islands. */
export interface Payload extends CatalogData {
  formatted: Record<string, string>;
  /** Where other locales' messages are, up to `<tag>.json`. */
  catalogs?: string | undefined;
}

/** One of the browser's entry points that uses messages. */
export interface EntryPoint {
  /** The name of its file. */
  file: string;
  /** Its code, if Astro may put that in the page instead. */
  code?: string | undefined;
  ids: string[];
  /** The ids of the translated values in the files that it imports. */
  values: string[];
  makesUrls: boolean;
}

/** What the browser's code uses. */
export interface IslandUsage {
  entries: EntryPoint[];
  /** Where the catalogs that islands load are, up to `<tag>.json`. */
  catalogs?: string | undefined;
}

/** The id of the JSON `<script>` that the dev toolbar reads. */
export const TOOLBAR_ID = 'vi18n-toolbar';

/** What the dev toolbar shows. */
export interface ToolbarData {
  root: string;
  tag: string;
  /** The ids and the source files that are missing, stale or unreviewed in this locale. */
  gaps: string[];
  /** The ids and the source files that were read while the page was rendered. */
  used: string[];
  locales: { tag: string; label: string; url: string; isCurrent: boolean }[];
}
