// Astro's `i18n` setting gives `astro:i18n`, `astro:config` and `Astro.preferredLocale` the locales. With manual
// routing it does nothing else. `updateConfig` can only add to a block that the site has, so that is replaced in the
// config itself, and manual routing insists on a middleware file, so one is found for it.
import type { AstroConfig } from 'astro';
import type { Plugin } from 'vite';
import { astroChanged } from '../../model/astro-changed.ts';
import { ASTRO_VERSION } from '../../project/astro-version.ts';
import { packageFile } from '../../project/package-file.ts';
import type { Project } from '../../project/project.ts';

const HELPERS = packageFile('./server/stand-ins/astro-i18n.js');

/** Tells Astro of the locales, and turns its own routing of them off. Call it before any `updateConfig`. */
export function declareLocales(config: AstroConfig, { prefixes, settings, tags }: Project): void {
  const declared = config.i18n?.locales ?? [];
  const added = tags
    .filter((tag) => !settings.adopted?.codes[tag])
    .map((tag) => (prefixes[tag] === tag ? tag : { path: prefixes[tag] ?? tag, codes: [tag] as [string] }));
  const defaultLocale = config.i18n?.defaultLocale ?? prefixes[tags[0] ?? ''];
  if (defaultLocale !== undefined) config.i18n = { locales: [...declared, ...added], defaultLocale, routing: 'manual' };
}

/** For `astro:config:done`. */
export function checkLocalesDeclared({ i18n }: AstroConfig): void {
  if (i18n && (i18n.routing !== 'manual' || i18n.fallback))
    throw astroChanged('keep a change to the `i18n` of its config', ASTRO_VERSION);
}

/** Puts our URL helpers in the place of those of `astro:i18n`, and stands in for middleware that the site lacks. */
export function astroI18n({ srcDir }: AstroConfig): Plugin[] {
  const middleware = `${decodeURI(srcDir.pathname)}middleware`;
  return [
    {
      name: 'astro-vi18n:astro-i18n',
      resolveId: {
        order: 'pre',
        filter: { id: /^astro:i18n$/ },
        handler(_, importer) {
          return importer?.split('?')[0] === HELPERS ? undefined : this.resolve(HELPERS, importer);
        },
      },
    },
    {
      name: 'astro-vi18n:no-middleware',
      resolveId: {
        order: 'post',
        filter: { id: /\/middleware$/ },
        handler: (id) => (id === middleware ? packageFile('./server/entries/no-middleware.js') : undefined),
      },
    },
  ];
}
