import { fileURLToPath } from 'node:url';
import type { AstroIntegration, HookParameters } from 'astro';
import { BuiltSite } from '../../links/built-site.ts';
import { report } from '../integration/report.ts';
import { checkLinksBuilt } from '../project/link-check.ts';
import type { Project } from '../project/project.ts';
import { hasIntegration } from '../project/site-config.ts';
import type { PageUrls } from '../server/page-list.ts';
import { packageFile } from '../vite/package-file.ts';
import { mendSitemap } from './mend-sitemap.ts';
import { PAGE_LIST_ROUTE, takePageList, writeSitemap } from './sitemap.ts';
import { moveStatusPages } from './status-pages.ts';

/** The hooks that finish a build: the 404 pages, the sitemap, and the link check. */
export function buildHooks(
  astro: HookParameters<'astro:config:setup'>,
  project: Project,
  only: string[] | undefined,
): AstroIntegration['hooks'] {
  const { config } = astro;
  const { sitemap } = project.settings;
  // A sitemap under `public/`, or from an endpoint, is the site's own business.
  const hasSitemap =
    config.site !== undefined && sitemap !== false && !project.plan.routes.includes('/sitemap-index.xml');
  if (hasSitemap)
    astro.injectRoute({ pattern: PAGE_LIST_ROUTE, entrypoint: packageFile('./server/page-list.js'), prerender: true });
  let pages: PageUrls[] = [];

  return {
    'astro:build:generated'({ dir }) {
      moveStatusPages(fileURLToPath(dir), project.plan.pages);
      if (hasSitemap) pages = takePageList(fileURLToPath(dir));
    },
    async 'astro:build:done'(build) {
      const output = fileURLToPath(build.dir);
      const site = new BuiltSite(output, project.plan.routing);
      if (hasSitemap && hasIntegration(config, '@astrojs/sitemap')) {
        mendSitemap(output, { pages, site, config, only });
      } else if (hasSitemap) {
        await writeSitemap({ pages, site, config, only }, sitemap, build);
        site.readNewFiles();
      }
      report(checkLinksBuilt(project, site, only), build.logger);
    },
  };
}
