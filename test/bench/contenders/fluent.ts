import type { Message } from '@fluent/bundle';
import { readText } from '../harness/files.ts';
import { VERSIONS } from '../harness/peers.ts';
import { toFtlFiles } from '../workload/ftl.ts';
import { byLocale, type Contender, switchLocales } from './contender.ts';

/** Fluent's own runtime, which parses its files as it loads them. */
export const fluent: Contender = {
  label: `@fluent/bundle ${VERSIONS['@fluent/bundle']}`,
  sources: (workload) => toFtlFiles(workload, ''),
  async importRuntime() {
    const { FluentBundle, FluentResource } = await import('@fluent/bundle');
    return ({ folder, tags }) => {
      const bundles = byLocale(tags, (tag) => {
        const bundle = new FluentBundle(tag, { useIsolating: false });
        bundle.addResource(new FluentResource(readText(folder, `messages/${tag}.ftl`)));
        return bundle;
      });
      return switchLocales(bundles, (current) => (id, args) => {
        const bundle = current();
        return bundle.formatPattern((bundle.getMessage(id) as Message).value ?? '', args);
      });
    };
  },
};
