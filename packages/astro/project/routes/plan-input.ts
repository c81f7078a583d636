import type { SiteContent } from '../../../content/files/site-content.ts';
import { prefixOf } from '../../../runtime/url.ts';
import type { Prefixes } from '../../../runtime/url-paths.ts';
import type { Page, Placement } from '../../model/page.ts';
import type { SiteConfig } from '../../model/site.ts';
import type { Settings } from '../options.ts';
import type { RouteFile } from './scan.ts';

/** What the routes are planned from. */
export interface PlanInput {
  config: SiteConfig;
  settings: Settings;
  /** The default locale first. */
  tags: string[];
  prefixes: Prefixes;
  /** For each locale, its own tag and then those that it falls back to. */
  chains: Record<string, string[]>;
  files: RouteFile[];
  content?: SiteContent;
  isDev: boolean;
}

/** Where a page is served. */
export type Placed = Placement & Pick<Page, 'writtenRoute' | 'routes'>;

/** A route under a locale's prefix. */
export function routeIn({ settings, tags, prefixes }: PlanInput, tag: string, route: string): string {
  const prefix = prefixOf({ unprefixed: settings.prefixDefaultLocale ? undefined : tags[0], prefixes }, tag);
  return route === '/' ? prefix || route : prefix + route;
}
