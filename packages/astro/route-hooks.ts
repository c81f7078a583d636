import type { AstroConfig, AstroIntegration } from 'astro';
import { projectPath } from '../compiler/read/catalog-files.ts';
import { hasParameters } from '../runtime/route.ts';
import { localizeUrl } from '../runtime/url.ts';
import { PAGE_LIST_ROUTE } from './build/sitemap.ts';
import type { Project } from './project.ts';
import type { RouteFile } from './routes/scan.ts';
import type { Stub } from './routes/stubs.ts';

/** The hooks that put the stubs in the place of the pages, and that learn of other integrations' routes. */
export function routeHooks(project: Project, stubs: Stub[]): AstroIntegration['hooks'] {
  const componentOf = ({ file }: Stub): string => projectPath(project.config.root, file);
  const byComponent = new Map(stubs.map((stub) => [stub.mount.isOriginal ? stub.page.file : componentOf(stub), stub]));
  let injected = '[]';

  return {
    'astro:route:setup'({ route }) {
      const stub = byComponent.get(route.component);
      // Astro's types offer only `prerender` here, but this is the route itself. A page's own route needs a stub too,
      // for its `getStaticPaths` to have a locale, and Astro has no other way to say that an injected route is an index.
      if (stub) Object.assign(route, { component: componentOf(stub), isIndex: stub.page.isIndex });
    },
    'astro:routes:resolved'({ routes }) {
      const others = routes
        .filter(
          ({ origin, entrypoint, pattern }) =>
            origin === 'external' && !byComponent.has(entrypoint) && pattern !== PAGE_LIST_ROUTE,
        )
        .map(
          (it): RouteFile => ({
            file: it.entrypoint,
            route: it.pattern,
            isPage: it.type === 'page',
            isIndex: false,
            prerender: it.isPrerendered,
          }),
        );
      if (JSON.stringify(others) !== injected) project.replan(others);
      injected = JSON.stringify(others);
    },
  };
}

/** Astro leaves `base` off a redirect's destination, which would send the reader out of the site. */
export function addBaseToRedirects({ config, plan, tags }: Project): AstroConfig['redirects'] {
  const entries = Object.entries(config.redirects).flatMap(([from, target]) => {
    const to = typeof target === 'string' ? target : target.destination;
    if (!plan.routing.base || hasParameters(to) || !plan.routes.includes(to.replace(/(?<=.)\/?(?:[?#].*)?$/, '')))
      return [];
    const destination = localizeUrl({ ...plan.routing, unprefixed: tags[0] }, to, tags[0] ?? '');
    return [[from, typeof target === 'string' ? destination : { ...target, destination }] as const];
  });
  return Object.fromEntries(entries);
}
