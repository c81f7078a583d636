import { site } from 'virtual:vi18n/site';
import { Pages } from '../../model/paths/pages.ts';

/** The site's pages, as the integration has planned them. */
export const pages = new Pages(site);

/** Whether this build leaves a locale to another. */
export function isLeftOut(tag: string): boolean {
  return site.only !== undefined && !site.only.includes(tag);
}
