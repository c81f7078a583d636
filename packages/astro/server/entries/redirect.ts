// The module behind every configured redirect that is served as a page. The middleware answers in its place.

import { site } from 'virtual:vi18n/site';
import type { GetStaticPaths } from 'astro';
import { isPatternOf } from '../../routes/astro-routes.ts';
import { localesServedAt } from '../paths/pages.ts';
import { listLocalizedPaths } from '../paths/static-paths.ts';

export const getStaticPaths: GetStaticPaths = async ({ routePattern }) => {
  const redirects = site.pages.filter(
    (page) =>
      page.redirect && (isPatternOf(routePattern, page.route) || localesServedAt(page, routePattern).length > 0),
  );
  const paths = [];
  for (const page of redirects) paths.push(...(await listLocalizedPaths(page, routePattern)));
  return paths;
};

export default function refuseToRender(): never {
  throw new Error('astro-vi18n: a redirect was requested without middleware. In src/fetch.ts, run middleware().');
}
