// What a site's content config gets when it imports `astro/loaders`, under `auto`.
import { glob as astroGlob, type Loader } from 'astro/loaders';
import type { GlobOptions } from '../../../content/loader/entry-ids.ts';
import type { LoadCollection } from '../../../content/loader/load-collection.ts';

export * from 'astro/loaders';

/** Astro's glob loader, with the translations of its files. The work is the integration's, which knows the locales. */
export function glob(options: GlobOptions): Loader {
  const loader = astroGlob(options);
  return {
    ...loader,
    load(context) {
      const hooks = context.config.integrations.map((integration) => integration.hooks['vi18n:collection:load']);
      const load = hooks.find(Boolean) as LoadCollection | undefined;
      if (!load) throw new Error('astro-vi18n: a glob loader was given a config that lacks the integration.');
      return load(astroGlob, options, context);
    },
  };
}
