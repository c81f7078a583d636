import { fileURLToPath } from 'node:url';
import type { AstroIntegration, HookParameters } from 'astro';
import { diagnose } from '../../diagnostics/table.ts';
import { BuiltSite } from '../../links/built-site.ts';
import { checkLinksBuilt } from '../link-check.ts';
import { packageFile } from '../package-file.ts';
import type { Project } from '../project.ts';
import { log, report } from '../report.ts';
import type { PageUrls } from '../server/page-list.ts';
import { hasIntegration } from '../site-config.ts';
import { PAGE_LIST_ROUTE, takePageList, writeSitemap } from './sitemap.ts';
import { moveStatusPages } from './status-pages.ts';

/** The hooks that finish a build: the 404 pages, the sitemap, and the link check. */
export function buildHooks(
  astro: HookParameters<'astro:config:setup'>,
  project: Project,
  only: string[] | undefined,
): AstroIntegration['hooks'] {
  const { config } = astro;
  const hasOwnSitemap = hasIntegration(config, '@astrojs/sitemap');
  if (hasOwnSitemap) log([diagnose('own-sitemap', undefined)], astro.logger);
  const options = config.site !== undefined && !hasOwnSitemap && project.settings.sitemap;
  if (options)
    astro.injectRoute({ pattern: PAGE_LIST_ROUTE, entrypoint: packageFile('./server/page-list.js'), prerender: true });
  let pages: PageUrls[] = [];

  return {
    'astro:build:generated'({ dir }) {
      moveStatusPages(fileURLToPath(dir), project.plan.pages);
      if (options) pages = takePageList(fileURLToPath(dir));
    },
    async 'astro:build:done'(build) {
      const site = new BuiltSite(fileURLToPath(build.dir), project.plan.routing);
      if (options) {
        await writeSitemap({ pages, site, config, options, only }, build);
        site.readNewFiles();
      }
      report(checkLinksBuilt(project, site, only), build.logger);
    },
  };
}
