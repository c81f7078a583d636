import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration, HookParameters } from 'astro';
import type { Diagnostic } from '../../../diagnostics/diagnostic.ts';
import { report } from '../../../diagnostics/report.ts';
import { diagnose } from '../../../diagnostics/table.ts';
import { BuiltSite } from '../../../links/built-site.ts';
import { readAhead } from '../../../links/read-ahead.ts';
import { astroChanged } from '../../model/astro-changed.ts';
import type { SiteReport } from '../../model/built-data.ts';
import { SITE_REPORT_ROUTE } from '../../model/names.ts';
import { ASTRO_VERSION } from '../../project/astro-version.ts';
import { checkLinksBuilt } from '../../project/link-check.ts';
import { packageFile } from '../../project/package-file.ts';
import type { Project } from '../../project/project.ts';
import type { BuiltDataWriter } from '../internals/built-data.ts';
import { mendSitemap } from './mend-sitemap.ts';
import { type SitemapInput, writeSitemap } from './sitemap.ts';
import { moveStatusPages } from './status-pages.ts';

/**
 * The hooks that finish a build: the 404 pages, the sitemap, and the link check. An adapter may copy the output in its
 * `astro:build:done`, so nothing is written in ours.
 */
export function buildHooks(
  { config, injectRoute }: HookParameters<'astro:config:setup'>,
  project: Project,
  builtData: BuiltDataWriter,
  only: string[] | undefined,
  checkMarkdown: () => void,
): AstroIntegration['hooks'] {
  injectRoute({
    pattern: SITE_REPORT_ROUTE,
    entrypoint: packageFile('./server/entries/site-report.js'),
    prerender: true,
  });

  let stopReading: ReturnType<typeof readAhead> | undefined;
  let generated: { output: string; siteReport: SiteReport } | undefined;
  let site: BuiltSite | undefined;
  /** The output as it is now. */
  const readOutput = (): SitemapInput => {
    if (!generated) throw astroChanged('call astro:build:generated before astro:build:done', ASTRO_VERSION);
    if (site) site.refresh();
    else site = new BuiltSite(generated.output, project.plan.routing, stopReading?.());
    return {
      ...generated.siteReport,
      auto: project.settings.auto,
      routing: project.plan.routing,
      prefixes: project.prefixes,
      hiddenRoutes: project.plan.pages.flatMap((page) => (page.kind === 'beside-source' ? page.route : [])),
      site,
      config,
      only,
    };
  };

  const { sitemap } = project.settings;
  // A sitemap under `public/`, or from an endpoint, is the site's own business.
  const wantsSitemap =
    config.site !== undefined && sitemap !== false && !project.plan.routes.includes('/sitemap-index.xml');
  const theirSitemaps = wantsSitemap ? config.integrations.filter(({ name }) => name === '@astrojs/sitemap') : [];
  for (const integration of theirSitemaps) afterBuildDone(integration, (dir) => mendSitemap(dir, readOutput()));

  return {
    // The collections have been read by now.
    'astro:build:start'({ logger }) {
      checkMarkdown();
      report([...project.content.findGaps(), ...findUnservedDocs(project)], logger);
      stopReading = readAhead(fileURLToPath(config.outDir));
    },
    async 'astro:build:generated'({ dir, logger }) {
      const output = fileURLToPath(dir);
      moveStatusPages(output, project.plan.pages);
      const siteReport = takeSiteReport(output);
      builtData.writePathIndex(siteReport.pathIndex);
      report(siteReport.diagnostics, logger);
      generated = { output, siteReport };
      if (wantsSitemap && theirSitemaps.length === 0) await writeSitemap(readOutput(), sitemap, { dir, logger });
    },
    'astro:build:done'({ logger }) {
      const { site, files } = readOutput();
      report(checkLinksBuilt(project, site, { only, files }), logger);
    },
  };
}

/** Starlight would show no translation in a locale that it lacks. */
function findUnservedDocs({ content, docsLocales, tags }: Project): Diagnostic[] {
  const unserved = tags.filter((tag) => content.docs && !docsLocales?.includes(tag));
  return unserved.length > 0 ? [diagnose('starlight-locales', undefined, unserved)] : [];
}

/** Runs `then` straight after another integration's hook, and so before any that comes later in the list. */
function afterBuildDone({ hooks }: AstroIntegration, then: (output: string) => void): void {
  const theirs = hooks['astro:build:done'];
  hooks['astro:build:done'] = async (build) => {
    await theirs?.(build);
    then(fileURLToPath(build.dir));
  };
}

/** Takes the report out of the output, where the server's code left it. */
function takeSiteReport(output: string): SiteReport {
  const file = path.join(output, SITE_REPORT_ROUTE);
  const siteReport: SiteReport = JSON.parse(readFileSync(file, 'utf8'));
  rmSync(file);
  return siteReport;
}
