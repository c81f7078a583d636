import type { Plugin } from 'vite';
import { catalogJson } from '../../../compiler/cache/snapshot.ts';
import type { CatalogWorker } from '../../project/catalogs.ts';
import { mayHaveDrafts } from '../../project/describe-drafts.ts';
import type { Project } from '../../project/project.ts';

const PLACEHOLDERS = /["'`]@@VI18N_CATALOG \w+ ([\w-]+)@@["'`]/g;

/**
 * Lets Astro bundle while a worker compiles the catalogs, which are put into the bundle at its end. `check` runs once,
 * as soon as they are there, and what it throws stops the build.
 */
export function lateCatalogs(project: Project, { key, done }: CatalogWorker, check: () => void): Plugin {
  let checked: Promise<void> | undefined;
  const finish = (): Promise<void> => {
    checked ??= done.then(check);
    return checked;
  };
  return {
    name: 'astro-vi18n:late-catalogs',
    enforce: 'pre',
    load: {
      filter: { id: /virtual:vi18n\/(?:site$|catalog\/)/ },
      async handler(id) {
        const tag = id.split('/')[2];
        // With the key, the code changes when a catalog does, and an incremental build goes by the code.
        if (tag && this.environment.mode === 'build')
          return `export const catalog = "@@VI18N_CATALOG ${key} ${tag}@@", gaps = "[]";`;
        // The site's description lists the drafts, and under `auto` the locales that have no messages.
        if (tag || project.settings.auto || mayHaveDrafts(project)) await done;
        return undefined;
      },
    },
    async generateBundle(_, bundle) {
      await finish();
      const catalogs = new Map(project.compilation.locales.map(({ catalog }) => [catalog.tag, catalogJson(catalog)]));
      for (const chunk of Object.values(bundle))
        if (chunk.type === 'chunk' && chunk.code.includes('@@VI18N_CATALOG'))
          chunk.code = chunk.code.replace(PLACEHOLDERS, (_, tag) => JSON.stringify(catalogs.get(tag)));
    },
    buildApp: {
      order: 'pre',
      async handler(builder) {
        const { build } = builder;
        // The bundler wraps a plugin's error in words and stack traces of its own.
        builder.build = (environment) => build.call(builder, environment).finally(finish);
      },
    },
  };
}
