import path from 'node:path';
import type { AstroIntegration, HookParameters } from 'astro';
import { recordFile } from '../../compiler/read/input.ts';
import { createLoader } from '../../content/loader/load-collection.ts';
import { createFileLoader } from '../../content/loader/load-file.ts';
import { hasErrors } from '../../diagnostics/diagnostic.ts';
import { log, report } from '../../diagnostics/report.ts';
import { checkLinksUnbuilt } from '../project/link-check.ts';
import type { Settings } from '../project/options.ts';
import { packageFile } from '../project/package-file.ts';
import { Project } from '../project/project.ts';
import { toSiteConfig } from '../project/site-config.ts';
import { writeTypes } from '../project/types-file.ts';
import { buildHooks } from './build/hooks.ts';
import { readSubset } from './build/subset.ts';
import { devServer, RESTART_FILE } from './dev/dev-server.ts';
import { editorPlugin } from './dev/editor/plugin.ts';
import { actionRequests } from './internals/action-requests.ts';
import { astroI18n, checkLocalesDeclared, declareLocales } from './internals/astro-i18n.ts';
import { BuiltDataWriter } from './internals/built-data.ts';
import { completeFrontMatter, contentModules } from './internals/content-modules.ts';
import { largeStore } from './internals/large-store.ts';
import { watchForMissingLocale, wrapProcessor } from './internals/markdown-failures.ts';
import { pageModules } from './internals/page-modules.ts';
import { routeHooks } from './route-hooks.ts';
import { importedFiles } from './vite/imported-files.ts';
import { islandUsage } from './vite/island-usage.ts';
import { lateCatalogs } from './vite/late-catalogs.ts';
import { nameIds, type ScannedModules } from './vite/name-ids.ts';
import { pagefindLabels } from './vite/pagefind-labels.ts';
import { routerGuards } from './vite/routers.ts';
import { styledTexts } from './vite/styled-texts.ts';
import { vercelEdge } from './vite/vercel-edge.ts';
import { DEV_CATALOGS, virtualModules } from './vite/virtual-modules.ts';
import { wrappingSlots } from './vite/wrapping-slots.ts';

type Hooks = AstroIntegration['hooks'];
type Setup = HookParameters<'astro:config:setup'>;

const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="1.7"><circle cx="12" cy="12" r="10"/><ellipse cx="12" cy="12" rx="4.5" ry="10"/><path d="M2 12h20"/></svg>';

/** Reads the project, adds its routes and modules to Astro, and gives the hooks that follow. `folder` is for generated files. */
export function setUp(astro: Setup, settings: Settings, folder: string): Hooks {
  const { command, config, logger } = astro;
  const purpose = command === 'dev' || command === 'build' ? command : 'check';
  const project = new Project(toSiteConfig(config), settings, purpose);
  const others = [...project.plan.diagnostics, ...project.content.diagnostics];
  // A build that is bound to fail has no reason to go on without the catalogs.
  const worker = project.tags.length > 0 && !hasErrors(others) ? project.catalogs.worker : undefined;
  const takeCatalogs = (): void => {
    const diagnostics = [...project.compilation.diagnostics, ...others];
    if (project.isDev) log(diagnostics, logger);
    // With errors there will be no build to check, so the links are checked as far as they can be without one.
    else if (hasErrors(diagnostics))
      report([...diagnostics, ...checkLinksUnbuilt(project).filter(({ file }) => file)], logger);
    else report(diagnostics, logger);
    writeTypes(project, folder);
  };
  if (!worker) takeCatalogs();

  const routesLocales = !project.config.starlight;
  if (routesLocales) declareLocales(config, project);

  const only = command === 'build' ? readSubset(project.tags) : undefined;
  const builtData = new BuiltDataWriter({
    islands: { entries: [], catalogs: project.isDev ? project.plan.routing.base + DEV_CATALOGS : undefined },
    hasServerIslands: false,
  });
  const scanned: ScannedModules = new Map();
  const { assets, assetsPrefix } = config.build;
  const prefix =
    (typeof assetsPrefix === 'object' ? (assetsPrefix.json ?? assetsPrefix.fallback) : assetsPrefix) ??
    project.plan.routing.base;
  astro.updateConfig({
    vite: {
      plugins: [
        worker && lateCatalogs(project, worker, takeCatalogs),
        virtualModules(project, only),
        builtData.plugin,
        pageModules(project),
        actionRequests(),
        routerGuards(),
        wrappingSlots(),
        settings.auto && contentModules(project),
        settings.auto && importedFiles(project),
        settings.auto && styledTexts(project),
        settings.auto && pagefindLabels(),
        settings.auto && !config.adapter && largeStore(),
        routesLocales && astroI18n(config),
        config.adapter?.name === '@astrojs/vercel' && vercelEdge(),
        nameIds(project, scanned),
        islandUsage(project, scanned, { folder: assets, prefix: prefix.replace(/\/$/, '') }, (it) =>
          builtData.setIslands(it),
        ),
        project.isDev && devServer(project, folder, logger),
        project.isDev && editorPlugin(project, settings, config),
      ],
      resolve: { noExternal: ['astro-vi18n'] },
      optimizeDeps: { exclude: ['astro-vi18n'] },
    },
  });
  const missingLocale = watchForMissingLocale(config);
  const processor = wrapProcessor(config.markdown.processor, (render) =>
    missingLocale.wrap(settings.auto ? completeFrontMatter(project, render) : render),
  );
  astro.updateConfig({ markdown: { processor } });
  astro.addWatchFile(path.join(folder, RESTART_FILE));
  astro.addDevToolbarApp({
    id: 'astro-vi18n',
    name: 'Translations',
    icon: ICON,
    entrypoint: packageFile('./browser/toolbar.js'),
  });

  const record = { file: recordFile(project.folders), readAgain: () => project.catalogs.recompile() };
  return {
    ...routeHooks(astro, project),
    ...(command === 'build' && buildHooks(astro, project, builtData, only, missingLocale.stop)),
    'vi18n:collection:load': createLoader(project.content, record),
    'vi18n:file:load': createFileLoader(project.content, record),
    'astro:config:done'({ config }) {
      if (routesLocales) checkLocalesDeclared(config);
    },
  };
}
