import type { Files } from '../harness/files.ts';
import { toFtlFiles } from '../workload/ftl.ts';
import { createWorkload } from '../workload/workload.ts';
import { configFile, type Dialect, PAGE_MIX, type SiteSize, templateFiles } from './site.ts';

const DIALECT: Dialect = {
  pages: 'src/pages',
  pageScript: `import { Message } from 'astro-vi18n/components';
import { href, t } from 'astro-vi18n/messages';
import Layout from '../Layout.astro';`,
  layoutScript: `import { LocaleHead, LocalePicker } from 'astro-vi18n/components';
import { getLocale, href, t } from 'astro-vi18n/messages';`,
  tag: 'getLocale().tag',
  head: '<LocaleHead />',
  picker: '<LocalePicker label="Languages" />',
  markdown: (id, args) => `<Message id="${id}" args={${args}} />`,
};

/** A site that uses the integration. It has no sitemap, since its twin has none. */
export function vi18nSite(size: SiteSize, { stopwatch = false } = {}): Files {
  const workload = createWorkload(size, PAGE_MIX);
  const imports = ["import vi18n from 'astro-vi18n';"];
  const integrations = ['vi18n({ sitemap: false })'];
  if (stopwatch) {
    imports.push(`import { stopwatch } from ${JSON.stringify(import.meta.resolve('./stopwatch.ts'))};`);
    integrations.push('stopwatch()');
  }
  return {
    ...toFtlFiles(workload),
    ...templateFiles(DIALECT, size, workload.messages),
    'astro.config.mjs': configFile(imports.join('\n'), integrations.join(', ')),
    'tsconfig.json': JSON.stringify({ extends: 'astro/tsconfigs/strict', include: ['.astro/types.d.ts', 'src'] }),
  };
}
