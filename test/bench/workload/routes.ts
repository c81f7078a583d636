import { SOURCE } from './languages.ts';

/** An id that every page has. */
export const ANCHOR = 'details';

/** The route of a page, by its number. */
export function routeOf(page: number): string {
  return `/page-${page}`;
}

/** The URL of a route in a locale. */
export function urlOf(route: string, tag: string): string {
  return `${tag === SOURCE ? '' : `/${tag}`}${route}/`;
}
