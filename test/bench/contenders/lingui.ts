import { readText, writeFiles } from '../harness/files.ts';
import { VERSIONS } from '../harness/peers.ts';
import { textOf, toJsonFiles } from '../workload/json.ts';
import type { Wording } from '../workload/workload.ts';
import { byLocale, type Contender, OUTPUT, switchLocales } from './contender.ts';

/** Lingui with compiled catalogs, as in production. Its message compiler is called without its command line. */
export const lingui: Contender = {
  label: `Lingui ${VERSIONS['@lingui/core']}`,
  sources: (workload) => toJsonFiles(workload, (message) => [[message.id, toIcu(message)]]),
  async importCompiler() {
    const { compileMessage } = await import('@lingui/message-utils/compileMessage');
    return ({ folder, tags }) => {
      for (const tag of tags) {
        const sources = Object.entries<string>(JSON.parse(readText(folder, `messages/${tag}.json`)));
        const compiled = Object.fromEntries(sources.map(([id, source]) => [id, compileMessage(source)]));
        writeFiles(folder, { [`${OUTPUT}/${tag}.json`]: JSON.stringify(compiled) });
      }
    };
  },
  async importRuntime() {
    const { setupI18n } = await import('@lingui/core');
    return ({ folder, tags }) => {
      const instances = byLocale(tags, (locale) =>
        setupI18n({ locale, messages: { [locale]: JSON.parse(readText(folder, `${OUTPUT}/${locale}.json`)) } }),
      );
      return switchLocales(instances, (current) => (id, args) => current()._(id, args));
    };
  },
};

function toIcu(wording: Wording): string {
  if (wording.kind !== 'plural') return textOf(wording);
  const variants = wording.forms.map(([key, text]) => `${key} {${text.replace('{count}', '#')}}`);
  return `{count, plural, ${variants.join(' ')}}`;
}
