import path from 'node:path';
import type { Version } from '../../../content/files/pairing.ts';
import { folderOf } from '../../../content/files/pairing.ts';
import { routeOf } from '../../../content/files/site-content.ts';
import type { Page } from '../../model/page.ts';
import { type PlanInput, routeIn } from './plan-input.ts';

/** Under `auto`: lets `about.es.md` serve the Spanish `/about`, and notes which language each Markdown page is in. */
export function placeMarkdownPages(pages: Page[], input: PlanInput): void {
  const { content, tags } = input;
  if (!content?.pages) return;
  const byFile = new Map(pages.map((page) => [page.file, page]));
  const byRoute = new Map(pages.map((page) => [page.route, page]));
  const unused = new Set(content.pages.unused.map(routeOf));
  for (const page of pages) if (unused.has(page.route)) retire(page);

  for (const text of content.pages.texts) {
    const original = text.get(tags[0] as string)?.file;
    for (const version of text.values()) {
      const page = byFile.get(version.file);
      if (!page) continue;
      const { data } = content.contentOf(version);
      const { title } = content.completeData(version.file, data);
      page.source = {
        type: 'markdown',
        tag: version.tag,
        original,
        title: typeof title === 'string' ? title : undefined,
      };
      if (!content.isShown(version)) retire(page);
      else if (version.entry !== version.plainEntry && folderOf(version) === '')
        serveAsTranslation(page, { ...version, slug: data.slug }, byRoute, input);
    }
  }
}

/** Astro has a route for every file, and at this one there is nothing. */
function retire(page: Page): void {
  Object.assign(page, { kind: 'beside-source', routes: {} });
}

function serveAsTranslation(
  page: Page,
  { tag, plainEntry, slug }: Version & { slug: unknown },
  byRoute: Map<string, Page>,
  input: PlanInput,
): void {
  const writtenRoute = routeOf(plainEntry);
  const original = byRoute.get(writtenRoute);
  const usual = input.settings.paths[tag]?.[writtenRoute] ?? writtenRoute;
  const hasOwnSlug = typeof slug === 'string' && slug !== '' && writtenRoute !== '/';
  const route = hasOwnSlug ? path.posix.join(path.posix.dirname(usual), slug.normalize()).replace(/\/$/, '') : usual;

  retire(page);
  if (original?.kind === 'excluded') return;
  Object.assign(page, {
    writtenRoute,
    routes: { [tag]: routeIn(input, tag, route) },
    isIndex: original?.isIndex ?? /(?:^|\/)index\.\w+$/.test(plainEntry),
  });
  delete original?.routes[tag];
}
