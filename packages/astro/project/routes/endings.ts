import { hasExtension } from '../../../runtime/route.ts';
import { isStatusPage, type Page } from '../../model/page.ts';
import type { SiteConfig } from '../../model/site.ts';

type Shape = Pick<SiteConfig, 'trailingSlash' | 'format'>;

/**
 * What follows a page's path, so that its URL reaches it. A file is asked for by its own name, unless the site says
 * that its host takes bare paths. A server, the dev server too, goes by `trailingSlash` alone.
 */
export function pageEnding(
  page: Pick<Page, 'writtenRoute' | 'isIndex' | 'prerender'>,
  { trailingSlash, format }: Shape,
  isDev: boolean,
): string {
  const isFile = page.prerender && !isDev;
  if (isFile && isStatusPage(page)) return '.html';
  if (trailingSlash === 'never') return '';
  const isFolder = format === 'directory' || (format === 'preserve' && page.isIndex);
  if (isFile) return isFolder ? '/' : '.html';
  return isFolder || trailingSlash === 'always' ? '/' : '';
}

/** What follows an endpoint's path. Once built, it is a file with exactly that name. */
export function endpointEnding(
  endpoint: Pick<Page, 'route' | 'prerender'>,
  { trailingSlash }: Shape,
  isDev: boolean,
): string {
  const isServed = isDev || !endpoint.prerender;
  return isServed && trailingSlash === 'always' && !hasExtension(endpoint.route) ? '/' : '';
}
