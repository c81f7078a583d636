import { readText } from '../harness/files.ts';
import { VERSIONS } from '../harness/peers.ts';
import { textOf, toJsonFiles } from '../workload/json.ts';
import { SOURCE } from '../workload/languages.ts';
import { byLocale, type Contender, switchLocales } from './contender.ts';

/** i18next, without the escaping of HTML, which none of the others does in `t`. */
export const i18next: Contender = {
  label: `i18next ${VERSIONS.i18next}`,
  sources: (workload) =>
    toJsonFiles(workload, (message) =>
      message.kind === 'plural'
        ? message.forms.map(([key, text]) => [`${message.id}_${key}`, text.replace('{count}', '{{count, number}}')])
        : [[message.id, textOf(message).replace('{name}', '{{name}}')]],
    ),
  async importRuntime() {
    const { createInstance } = await import('i18next');
    return async ({ folder, tags }) => {
      const resources = byLocale(tags, (tag) => ({
        translation: JSON.parse(readText(folder, `messages/${tag}.json`)),
      }));
      const instance = createInstance();
      await instance.init({
        lng: SOURCE,
        fallbackLng: SOURCE,
        resources: Object.fromEntries(resources),
        interpolation: { escapeValue: false },
      });
      const fixed = byLocale(tags, (tag) => instance.getFixedT(tag));
      return switchLocales(fixed, (current) => (id, args) => (args ? current()(id, args) : current()(id)));
    };
  },
};
