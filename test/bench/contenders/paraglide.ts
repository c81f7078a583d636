import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { VERSIONS } from '../harness/peers.ts';
import { textOf, toJsonFiles } from '../workload/json.ts';
import { SOURCE } from '../workload/languages.ts';
import type { Args, Wording } from '../workload/workload.ts';
import { type Contender, OUTPUT } from './contender.ts';

const NAME = `Paraglide JS ${VERSIONS['@inlang/paraglide-js']}`;

/** Paraglide as it comes: a module for each message. */
export const paraglide = createParaglide(NAME, 'message-modules');

/** Paraglide with a module for each locale, which writes far fewer files. */
export const paraglideByLocale = createParaglide(`${NAME}, \`locale-modules\``, 'locale-modules');

function createParaglide(label: string, outputStructure: 'message-modules' | 'locale-modules'): Contender {
  return {
    label,
    sources: (workload) => ({
      ...toJsonFiles(workload, (message) => [[message.id, toMessageFormat(message)]]),
      'project.inlang/settings.json': JSON.stringify({
        baseLocale: SOURCE,
        locales: workload.tags,
        // A path, in place of the usual address from which the plugin would be fetched.
        modules: [fileURLToPath(import.meta.resolve('@inlang/plugin-message-format'))],
        'plugin.inlang.messageFormat': { pathPattern: './messages/{locale}.json' },
      }),
    }),
    async importCompiler() {
      const { compile } = await import('@inlang/paraglide-js');
      return ({ folder }) =>
        compile({ project: path.join(folder, 'project.inlang'), outdir: path.join(folder, OUTPUT), outputStructure });
    },
    importRuntime:
      async () =>
      async ({ folder }) => {
        const load = (file: string) => import(pathToFileURL(path.join(folder, OUTPUT, file)).href);
        // Its users import each message by name, so it must not pay for slow look-ups in a module's namespace.
        const messages: Record<string, (args: Args) => string> = { ...(await load('messages.js')).m };
        let locale: string;
        (await load('runtime.js')).overwriteGetLocale(() => locale);
        return {
          t: (id, args) => (messages[id] as (args: Args) => string)(args),
          inLocale(tag, work) {
            locale = tag;
            return work();
          },
        };
      },
  };
}

function toMessageFormat(wording: Wording): unknown {
  if (wording.kind !== 'plural') return textOf(wording);
  const variants = wording.forms.map(([key, text]) => [`category=${key}`, text.replace('{count}', '{formatted}')]);
  return [
    {
      declarations: ['input count', 'local category = count: plural', 'local formatted = count: number'],
      selectors: ['category'],
      match: Object.fromEntries(variants),
    },
  ];
}
