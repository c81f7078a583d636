import { writeFileSync } from 'node:fs';
import path from 'node:path';
import type { AstroIntegrationLogger } from 'astro';
import type { Plugin } from 'vite';
import { RECORD_FILE } from '../../compiler/freshness/record.ts';
import { isInside } from '../../compiler/read/catalog-files.ts';
import { formatDiagnostic } from '../../diagnostics/terminal.ts';
import { readFunctionNames } from '../function-names.ts';
import type { Project } from '../project.ts';
import { log } from '../report.ts';
import { declareTypes, TYPES_FILE } from '../types-file.ts';
import { DEV_CATALOGS, VIRTUAL } from './virtual-modules.ts';

/** The file whose change makes Astro restart, which is the only way to change the injected routes. */
export const RESTART_FILE = 'routes.stamp';

/** Keeps `astro dev` in step with the catalogs and the pages. `folder` is the integration's own, under `.astro/`. */
export function devServer(project: Project, folder: string, logger: AstroIntegrationLogger): Plugin {
  const started = describeRoutes(project);
  let lastEvent = '';
  let stale: string[] = [];

  return {
    name: 'astro-vi18n:dev-server',
    apply: 'serve',
    enforce: 'pre',
    configureServer(server) {
      server.watcher.add(project.folders.messages);
      server.middlewares.use((request, response, next) => {
        const locale = project.compilation.locales.find(({ catalog }) =>
          request.url?.endsWith(`${DEV_CATALOGS}${catalog.tag}.json`),
        );
        if (locale) response.setHeader('content-type', 'application/json').end(JSON.stringify(locale.catalog));
        else next();
      });
    },
    // Runs once for each of Vite's environments, so the work is done for the first and its result kept for the rest.
    hotUpdate({ type, file, timestamp, modules, server }) {
      const event = `${type} ${file} ${timestamp}`;
      if (event !== lastEvent) {
        lastEvent = event;
        stale = refresh(project, path.resolve(file), type === 'update', folder, logger);
        const mustRestart = stale.length > 0 ? describeRoutes(project) !== started : changesFunctions(project, file);
        if (mustRestart) server.watcher.emit('change', path.join(folder, RESTART_FILE));
      }
      if (stale.length === 0) return undefined;
      // Even a page that has loaded none of these modules may be showing an error that is now mended.
      if (this.environment.name === 'client') this.environment.hot.send({ type: 'full-reload' });
      return [
        ...modules,
        ...stale.flatMap((name) => this.environment.moduleGraph.getModuleById(`\0${VIRTUAL}${name}`) ?? []),
      ];
    },
  };
}

/** Reads again what a changed file bears on, and gives the names of the generated modules that are out of date. */
function refresh(
  project: Project,
  file: string,
  isEdit: boolean,
  folder: string,
  logger: AstroIntegrationLogger,
): string[] {
  const { compilation, plan, diagnostics, tags, config } = project;
  const isCatalog = /\.ftl$/i.test(file) || file === path.join(project.folders.messages, RECORD_FILE);
  const isRoute = isInside(path.join(config.srcDir, 'pages'), file) || (!isEdit && isInside(config.publicDir, file));
  if (isCatalog) project.recompile();
  if (isRoute || String(tags) !== String(project.tags)) project.replan();
  const hasNewPlan = plan !== project.plan && JSON.stringify(plan) !== JSON.stringify(project.plan);
  if (!isCatalog && !hasNewPlan) return [];

  const known = new Set(diagnostics.map(formatDiagnostic));
  log(
    project.diagnostics.filter((diagnostic) => !known.has(formatDiagnostic(diagnostic))),
    logger,
  );
  if (hasNewPlan || compilation.schema !== project.compilation.schema)
    writeFileSync(path.join(folder, TYPES_FILE), declareTypes(project, folder));
  const changed = project.compilation.locales.filter((locale) => !compilation.locales.includes(locale));
  return ['site', ...changed.map(({ catalog }) => `catalog/${catalog.tag}`)];
}

function describeRoutes({ plan, tags }: Project): string {
  return JSON.stringify([tags, plan.mounts, plan.pages.map(({ prerender }) => prerender)]);
}

/** While the module is half-written there is nothing to restart for; Vite shows its error. */
function changesFunctions({ functions }: Project, file: string): boolean {
  try {
    return (
      path.resolve(file) === functions?.file &&
      String(readFunctionNames(functions.file, file)) !== String(functions.names)
    );
  } catch {
    return false;
  }
}
