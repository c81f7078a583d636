// The module behind every configured redirect that is served as a page. The middleware answers in its place.

import { site } from 'virtual:vi18n/site';
import type { GetStaticPaths } from 'astro';
import { isPatternOf } from '../../model/astro-routes.ts';
import { isRedirect } from '../../model/page.ts';
import { listLocalizedPaths } from '../paths/static-paths.ts';
import { pages } from '../state/pages.ts';

export const getStaticPaths: GetStaticPaths = async ({ routePattern }) => {
  const redirects = site.pages.filter(
    (page) =>
      isRedirect(page) &&
      (isPatternOf(routePattern, page.route) || pages.localesServedAt(page, routePattern).length > 0),
  );
  const paths = [];
  for (const page of redirects) paths.push(...(await listLocalizedPaths(page, routePattern)));
  return paths;
};

export default function refuseToRender(): never {
  throw new Error('astro-vi18n: a redirect was requested without middleware. In src/fetch.ts, run middleware().');
}
