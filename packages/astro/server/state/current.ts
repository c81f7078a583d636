import { AsyncLocalStorage } from 'node:async_hooks';
import type { Entries, EntryVersion } from '../../../content/entries/entries.ts';
import type { Catalog } from '../../../runtime/catalog.ts';
import type { Params } from '../../../runtime/route.ts';
import type { Page } from '../../model/page.ts';
import type { PageLinks } from '../../model/paths/page-links.ts';
import type { PageMap } from '../../model/paths/page-map.ts';
import { explainNoLocale } from './no-locale.ts';

/** The state of rendering one page, or of running one `getStaticPaths`, in one locale. */
export interface Rendering {
  catalog: Catalog;
  /** Absent for an endpoint, and for a page of another integration. */
  page?: Page | undefined;
  params?: Params;
  /** Absent in `getStaticPaths`, from which they are made. */
  map?: PageMap;
  links?: PageLinks;
  /** Under `auto`: what it gives is localized on the way out. */
  isAuto?: boolean;
  /** The entry that the page is about. */
  subject?: EntryVersion | undefined;
  /** The collections that were read. */
  collections: Set<Entries>;
  /** By the id of each translated heading that is shown, its source's. */
  sourceIds: Map<string, string>;
  /** The URLs that `href` made for a locale that its caller chose. */
  chosenUrls: Set<string>;
  /** What `Intl` gave, by message id and then by formatter and value. */
  formatted: Map<string, Record<string, string>>;
  /** The ids of the messages that were read, if the rendering notes them, and the sources of the texts that it shows. */
  read: Set<string>;
}

/** A rendering for a request. */
export type PageRendering = Rendering & Required<Pick<Rendering, 'map' | 'links'>>;

/** Follows each rendering through its `await`s, so that pages rendered at the same time cannot mix their locales. */
export const renderings = new AsyncLocalStorage<Rendering>();

/** The rendering that the caller is part of. */
export function currentRendering(): Rendering {
  const rendering = renderings.getStore();
  if (!rendering) throw new Error(explainNoLocale());
  return rendering;
}
