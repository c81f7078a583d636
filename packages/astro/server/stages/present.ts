import type { APIContext } from 'astro';
import { LOCALE_PARAMETER } from '../../routes/astro-routes.ts';
import { currentRendering } from '../current.ts';
import { findPage } from '../paths/pages.ts';

/** Makes a middleware's context, or a page's `Astro`, look as it would at the page's own route. */
export function present(context: APIContext): void {
  const page = findPage(context.routePattern, currentRendering().catalog.tag);
  if (!page) return;
  delete context.params[LOCALE_PARAMETER];
  context.routePattern = page.route;
}
