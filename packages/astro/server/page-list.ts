// An endpoint that exists only while the site is built. Only the server's code can run `getStaticPaths`, so this is how
// the sitemap learns which pages translate each other.

import { site } from 'virtual:vi18n/site';
import type { APIRoute, GetStaticPaths } from 'astro';
import { hasParameters } from '../../runtime/route.ts';
import { isStatusPage, listsPaths } from '../routes/site.ts';
import { findAlternates } from './alternates.ts';
import { urlOf } from './pages.ts';
import { listPaths } from './path-lists.ts';

/** The URLs of one page, by locale. */
export type PageUrls = Record<string, string>;

/** A function cannot be sent to a worker, so under `parallelPrerender` this runs where every page has been loaded. */
export const getStaticPaths: GetStaticPaths = () => [{ params: { list: 'pages' }, props: { listPages } }];

export const GET: APIRoute = async ({ props }) => Response.json(await props.listPages());

async function listPages(): Promise<PageUrls[]> {
  const listed = new Set<string>();
  const pages: PageUrls[] = [];
  for (const page of site.pages) {
    const isOpenEnded = !page.prerender && hasParameters(page.route);
    if (page.redirect || isStatusPage(page) || isOpenEnded) continue;
    for (const tag of Object.keys(page.routes)) {
      for (const { params } of listsPaths(page) ? (await listPaths(page, tag)).items : [{ params: {} }]) {
        if (listed.has(urlOf(page, tag, params))) continue;
        const alternates = await findAlternates(page, tag, params);
        for (const { url } of alternates) listed.add(url);
        pages.push(Object.fromEntries(alternates.map((it) => [it.tag, it.url])));
      }
    }
  }
  return pages;
}
