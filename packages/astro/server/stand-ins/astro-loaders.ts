// What a site's content config gets when it imports `astro/loaders`, under `auto`.
import { file as astroFile, glob as astroGlob, type Loader, type LoaderContext } from 'astro/loaders';
import type { GlobOptions } from '../../../content/loader/entry-ids.ts';
import type { LoadCollection } from '../../../content/loader/load-collection.ts';
import type { LoadFile } from '../../../content/loader/load-file.ts';

export * from 'astro/loaders';

/** Astro's glob loader, with the translations of its files. The work is the integration's, which knows the locales. */
export function glob(options: GlobOptions): Loader {
  return {
    ...astroGlob(options),
    load: (context) => (findHook(context, 'vi18n:collection:load') as LoadCollection)(astroGlob, options, context),
  };
}

/** Astro's file loader, with the translations beside its file. */
export function file(...args: Parameters<typeof astroFile>): Loader {
  return {
    ...astroFile(...args),
    load: (context) => (findHook(context, 'vi18n:file:load') as LoadFile)(astroFile, args, context),
  };
}

function findHook({ config }: LoaderContext, name: string): unknown {
  const hook = config.integrations.map((integration) => integration.hooks[name]).find(Boolean);
  if (!hook) throw new Error('astro-vi18n: a loader was given a config that lacks the integration.');
  return hook;
}
