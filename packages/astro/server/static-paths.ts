import { dev, isDev, site } from 'virtual:vi18n/site';
import type { GetStaticPaths, GetStaticPathsItem } from 'astro';
import { DiagnosticsError } from '../../diagnostics/error.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { hasParameters } from '../../runtime/route.ts';
import { splitLocale } from '../../runtime/url-paths.ts';
import { LOCALE_PARAMETER, listsPaths, type Mount, type Page } from '../routes/site.ts';
import { throwDevErrors } from './dev-errors.ts';
import { defaultLocale, isLeftOut, pagesByFile, pathOf, tags } from './pages.ts';
import { listPaths, type PageModule, registerPage } from './path-lists.ts';

/** The page that writes each path. Astro lists the paths of hand-written pages before those of generated routes. */
const owners = new Map<string, Page>(
  site.pages.flatMap((page) =>
    hasParameters(page.route) ? [] : Object.keys(page.routes).map((tag) => [pathOf(page, tag, {}), page] as const),
  ),
);

/** The `getStaticPaths` of a stub: the page's own paths, in each locale that the stub's route serves. */
export function defineStaticPaths(mount: Mount, module: PageModule): GetStaticPaths {
  const page = pagesByFile.get(mount.file);
  // Under `astro dev`, a stub can outlive its page until the server has restarted.
  if (!page) return () => [];
  registerPage(page, module);

  return async () => {
    throwDevErrors(dev);
    registerPage(page, module);
    // A route that serves no locale is the unprefixed one, which leads to the default locale's paths.
    if (mount.tags.length === 0) return (await listPaths(page, defaultLocale)).items;

    const paths: GetStaticPathsItem[] = [];
    // A page's own route keeps its paths in every build, since a rewrite may lead to them.
    for (const tag of mount.tags.filter((it) => mount.isOriginal || !isLeftOut(it))) {
      const locale = mount.pattern.includes(LOCALE_PARAMETER) && { [LOCALE_PARAMETER]: tag.toLowerCase() };
      if (!listsPaths(page)) paths.push({ params: { ...locale } });
      else
        for (const item of (await listPaths(page, tag)).items)
          if (claim(page, tag, item)) paths.push({ ...item, params: { ...item.params, ...locale } });
    }
    return paths;
  };
}

/** Whether this page is the one to write a path. A hand-written page wins; any other rival is an error. */
function claim(page: Page, tag: string, { params }: GetStaticPathsItem): boolean {
  const path = pathOf(page, tag, params);
  // A slug may be a translator's text, and must not lead out of its folder.
  if (/\\|\/\/|\/\.\.?(?:\/|$)/.test(path))
    throw new DiagnosticsError([diagnose('bad-path', undefined, page.file, path, tag)]);
  const owner = owners.get(path) ?? page;
  if (owner !== page) {
    if (owner.kind === 'hand-written' && page.kind === 'localized') return false;
    throw new DiagnosticsError([diagnose('route-collision', undefined, path || '/', owner.file, page.file)]);
  }
  if (page.kind === 'localized' && (splitLocale(path, tags).tag ?? tag) !== tag) {
    throw new DiagnosticsError([diagnose('locale-in-params', undefined, page.file, path, page.route)]);
  }
  // Under `astro dev` paths come and go, and a claim would outlast its path.
  if (!isDev) owners.set(path, page);
  return true;
}
