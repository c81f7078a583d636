import type { AstroIntegration, HookParameters, IntegrationResolvedRoute } from 'astro';
import { log } from '../../diagnostics/report.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { SITE_REPORT_ROUTE } from '../model/names.ts';
import type { Project } from '../project/project.ts';
import type { RouteFile } from '../project/routes/scan.ts';
import { RouteObjects } from './internals/route-objects.ts';

/** Adds the localized routes, and gives the hooks that amend them and that learn of other integrations' routes. */
export function routeHooks(astro: HookParameters<'astro:config:setup'>, project: Project): AstroIntegration['hooks'] {
  const routeObjects = new RouteObjects(project, astro);
  let known = JSON.stringify({ added: [], prerender: {} });

  return {
    'astro:route:setup': ({ route }) => routeObjects.amend(route),
    'astro:routes:resolved'({ routes, logger }) {
      const own = routes.filter(({ origin, type }) => origin === 'project' && type === 'page');
      if (astro.command === 'build') {
        routeObjects.checkResolved(routes, astro.config.adapter !== undefined);
        log(findUnplanned(own, project), logger);
      }

      const added = routes
        .filter(
          (route) => route.origin === 'external' && route.pattern !== SITE_REPORT_ROUTE && !routeObjects.isOurs(route),
        )
        .map(toRouteFile);
      const learned = { added, prerender: project.isDev ? {} : findChangedPrerender(own, project) };
      if (JSON.stringify(learned) !== known) project.replan(learned);
      known = JSON.stringify(learned);
    },
    'astro:build:setup': ({ pages }) => routeObjects.checkIndexes(pages),
  };
}

function toRouteFile({ entrypoint, pattern, type, isPrerendered }: IntegrationResolvedRoute): RouteFile {
  return { file: entrypoint, route: pattern, isPage: type === 'page', isIndex: false, prerender: isPrerendered };
}

/** Another integration can give pages an extension that we do not know. */
function findUnplanned(routes: IntegrationResolvedRoute[], { plan }: Project): ReturnType<typeof diagnose>[] {
  const planned = new Set(plan.pages.map(({ route }) => route.toLowerCase()));
  return routes
    .filter(({ pattern, entrypoint }) => !planned.has(pattern.toLowerCase()) && entrypoint !== plan.redirectTemplate)
    .map(({ entrypoint }) => diagnose('unlocalized-page', { file: entrypoint }));
}

/** Another integration can overrule what a page's file says. */
function findChangedPrerender(routes: IntegrationResolvedRoute[], { plan }: Project): Record<string, boolean> {
  const planned = new Map(plan.pages.map(({ file, prerender }) => [file, prerender]));
  const changed = routes.filter(({ entrypoint, isPrerendered }) => planned.get(entrypoint) === !isPrerendered);
  return Object.fromEntries(changed.map(({ entrypoint, isPrerendered }) => [entrypoint, isPrerendered]));
}
