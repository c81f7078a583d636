import type { AstroIntegration } from 'astro';
import { projectPath } from '../../compiler/read/catalog-files.ts';
import { PAGE_LIST_ROUTE } from '../build/sitemap.ts';
import type { Project } from '../project/project.ts';
import type { RouteFile } from '../routes/scan.ts';
import type { Stub } from '../routes/stubs.ts';

/** The hooks that put the stubs in the place of the pages, and that learn of other integrations' routes. */
export function routeHooks(project: Project, stubs: Stub[]): AstroIntegration['hooks'] {
  const componentOf = ({ file }: Stub): string => projectPath(project.config.root, file);
  const byComponent = new Map(
    stubs.flatMap((stub) => {
      const { redirect, file } = stub.page;
      if (!stub.mount.isOriginal) return [[componentOf(stub), stub]];
      // Astro's own redirect pages know nothing of `base` or of `.html`.
      return !redirect || project.config.buildsRedirects ? [[redirect?.from ?? file, stub] as const] : [];
    }),
  );
  let injected = '[]';

  return {
    'astro:route:setup'({ route }) {
      const stub = byComponent.get(route.component);
      if (!stub) return;
      // Astro's types offer only `prerender` here, but this is the route itself. A page's own route needs a stub too,
      // for its `getStaticPaths` to have a locale, and Astro has no other way to say that an injected route is an index.
      Object.assign(route, { component: componentOf(stub), isIndex: stub.page.isIndex });
      if (stub.page.redirect) Object.assign(route, { type: 'page', redirect: undefined, redirectRoute: undefined });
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
