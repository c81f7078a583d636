import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { explainNoPage } from '../runtime/no-page.ts';
import { astroChanged } from './model/astro-changed.ts';
import { NO_LOCALE_IN_CONFIG } from './model/names.ts';
import { ASTRO_VERSION, checkAstroVersion } from './project/astro-version.ts';
import { OPTIONS, type Options, parseOptions, type Settings } from './project/options.ts';
import { packageFile } from './project/package-file.ts';

export type { FunctionOptions } from '../runtime/pattern.ts';
export { negotiateLocale } from './model/language-choice/negotiate.ts';
export type { Options } from './project/options.ts';

/** The integration: compiles the catalogs, builds every page in every locale, and checks every internal link. */
export default function vi18n(options: Options = {}): AstroIntegration {
  let isSetUp = true;
  const integration: AstroIntegration = {
    name: 'astro-vi18n',
    hooks: {
      'astro:config:setup'({ command, createCodegenDir, addMiddleware, updateConfig }) {
        if (command === 'preview') return;
        checkAstroVersion();
        isSetUp = false;
        explainNoPage(NO_LOCALE_IN_CONFIG);
        const settings = parseOptions(options);
        const folder = fileURLToPath(createCodegenDir());
        addMiddleware({ order: 'pre', entrypoint: packageFile('./server/entries/before-middleware.js') });
        addMiddleware({ order: 'post', entrypoint: packageFile('./server/entries/after-middleware.js') });

        // The rest goes to the end of the list, to see the config that the other integrations made and the files that they wrote.
        const hooks: AstroIntegration['hooks'] = {
          async 'astro:config:setup'(astro) {
            isSetUp = true;
            const { setUp } = await import('./integration/setup.ts');
            // A trial build of `extract` overrules some settings.
            const overrule = astro.config.integrations.map((it) => it.hooks['vi18n:trial:settings']).find(Boolean);
            const overruled = (overrule as (() => Partial<Settings>) | undefined)?.();
            Object.assign(hooks, setUp(astro, { ...settings, ...overruled }, folder));
          },
        };
        updateConfig({ integrations: [{ name: 'vi18n', hooks }] });
      },
      'astro:config:done'({ injectTypes }) {
        if (!isSetUp) throw astroChanged('run an integration that another one adds', ASTRO_VERSION);
        // We write that file ourselves, since it changes while the dev server runs.
        injectTypes({ filename: 'index.d.ts', content: '/// <reference path="./messages.d.ts" />\n' });
      },
    },
  };
  return Object.assign(integration, { [OPTIONS]: options });
}
