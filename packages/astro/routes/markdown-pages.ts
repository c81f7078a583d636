import path from 'node:path';
import type { Version } from '../../content/pairing.ts';
import { folderOf } from '../../content/pairing.ts';
import { routeOf } from '../content/site-content.ts';
import { routeIn } from './own-locales.ts';
import type { PlanInput } from './plan.ts';
import type { Page } from './site.ts';

/** Under `auto`: lets `about.es.md` serve the Spanish `/about`, and notes which language each Markdown page is in. */
export function placeMarkdownPages(pages: Page[], input: PlanInput): void {
  const { content, tags } = input;
  if (!content?.pages) return;
  const byFile = new Map(pages.map((page) => [page.file, page]));
  const byRoute = new Map(pages.map((page) => [page.route, page]));
  const unused = new Set(content.pages.unused.map(routeOf));
  for (const page of pages) if (unused.has(page.route)) retire(page);

  for (const text of content.pages.texts) {
    const source = text.get(tags[0] as string)?.file;
    for (const version of text.values()) {
      const page = byFile.get(version.file);
      if (!page) continue;
      const { data } = content.contentOf(version);
      const { title } = content.completeData(version.file, data);
      page.markdown = { tag: version.tag, source, ...(typeof title === 'string' && { title }) };
      if (!content.isShown(version)) retire(page);
      else if (version.entry !== version.plainEntry && folderOf(version) === '')
        serveAsTranslation(page, { ...version, slug: data.slug }, byRoute, input);
    }
  }
}

/** Astro has a route for every file, and at this one there is nothing. */
function retire(page: Page): void {
  Object.assign(page, { kind: 'hand-written', routes: {}, hidesOwnRoute: true });
}

function serveAsTranslation(
  page: Page,
  { tag, plainEntry, slug }: Version & { slug: unknown },
  byRoute: Map<string, Page>,
  input: PlanInput,
): void {
  const commonRoute = routeOf(plainEntry);
  const original = byRoute.get(commonRoute);
  const usual = input.settings.paths[tag]?.[commonRoute] ?? commonRoute;
  const hasOwnSlug = typeof slug === 'string' && slug !== '' && commonRoute !== '/';
  const route = hasOwnSlug ? path.posix.join(path.posix.dirname(usual), slug.normalize()).replace(/\/$/, '') : usual;

  retire(page);
  if (original?.kind === 'shared') return;
  Object.assign(page, {
    commonRoute,
    routes: { [tag]: routeIn(input, tag, route) },
    isIndex: original?.isIndex ?? /(?:^|\/)index\.\w+$/.test(plainEntry),
  });
  delete original?.routes[tag];
}
