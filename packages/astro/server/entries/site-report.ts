// An endpoint that exists only while the site is built. Only the server's code can run `getStaticPaths`, so this is how
// the sitemap, and the server that is deployed, learn which pages translate each other.
import type { APIRoute } from 'astro';
import { reportSite } from '../paths/load-map.ts';

/** The middleware answers first, so that the site's own cannot. This is for a site whose `src/fetch.ts` runs none. */
export const GET: APIRoute = async () => Response.json(await reportSite());
