import { type Catalog, fail } from '../../runtime/catalog.ts';
import { pageCatalog } from './page-catalog.ts';

const requests = new Map<string, Promise<Catalog>>();
const RETRY_AFTER = 1000;

/** Fetches the messages that the site's islands use, in another locale. */
export function loadCatalog(tag: string): Catalog | Promise<Catalog> {
  const page = pageCatalog();
  if (tag === page.tag) return page;
  let request = requests.get(tag);
  if (!request) {
    request = fetch(`${page.catalogs}${encodeURIComponent(tag)}.json`).then(async (response) =>
      response.ok ? { ...page, ...(await response.json()) } : fail(`locale "${tag}"`),
    );
    requests.set(tag, request);
    // React has to see the same failure when it renders again, or it would ask without end.
    request.catch(() => setTimeout(() => requests.delete(tag), RETRY_AFTER));
  }
  return request;
}
