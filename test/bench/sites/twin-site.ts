import type { Files } from '../harness/files.ts';
import { textOf, toJsonFiles } from '../workload/json.ts';
import { SOURCE } from '../workload/languages.ts';
import { createWorkload } from '../workload/workload.ts';
import { configFile, type Dialect, ORIGIN, PAGE_MIX, type SiteSize, templateFiles } from './site.ts';

const DIALECT: Dialect = {
  pages: 'src/pages/[...locale]',
  pageScript: `import { localePaths, useLocale } from '../../i18n.js';
import Layout from '../../Layout.astro';
export const getStaticPaths = localePaths;
const { href, t } = useLocale(Astro.params.locale);`,
  layoutScript: `import { locales, useLocale } from './i18n.js';
const current = useLocale(Astro.params.locale);
const { href, t } = current;
const route = Astro.url.pathname.slice(current.prefix.length, -1);`,
  tag: 'current.tag',
  head: `<link rel="canonical" href={'${ORIGIN}' + href(route)} />
    {locales.map((it) => <link rel="alternate" hreflang={it.tag} href={'${ORIGIN}' + it.href(route)} />)}
    <link rel="alternate" hreflang="x-default" href={'${ORIGIN}' + locales[0].href(route)} />
    <meta property="og:locale" content={current.openGraph} />
    {locales.map((it) => it !== current && <meta property="og:locale:alternate" content={it.openGraph} />)}`,
  picker: `<nav aria-label="Languages"><ul>{locales.map((it) => (
      <li><a href={it.href(route)} hreflang={it.tag} lang={it.tag} dir="ltr" aria-current={it === current ? 'true' : undefined}>{it.label}</a></li>
    ))}</ul></nav>`,
  markdown: (id, args) => `<Fragment set:html={t('${id}', ${args})} />`,
};

/** The same site with no integration: `[...locale]` routes, JSON with ready-made HTML for the markdown, and no checks. */
export function twinSite(size: SiteSize): Files {
  const workload = createWorkload(size, PAGE_MIX);
  return {
    ...toJsonFiles(workload, (it) => [[it.id, it.kind === 'plural' ? Object.fromEntries(it.forms) : textOf(it)]]),
    ...templateFiles(DIALECT, size, workload.messages),
    'src/i18n.js': i18nModule(workload.tags),
    'astro.config.mjs': configFile(),
    'tsconfig.json': JSON.stringify({ extends: 'astro/tsconfigs/strict' }),
  };
}

function i18nModule(tags: string[]): string {
  const [source, ...others] = tags;
  const ordered = [source, ...others.sort()] as string[];
  return `${ordered.map((tag) => `import ${tag}Messages from '../messages/${tag}.json';`).join('\n')}

export const locales = [
${ordered.map((tag) => `  createLocale(${JSON.stringify(describeLocale(tag))}, ${tag}Messages),`).join('\n')}
];
const byTag = new Map(locales.map((locale) => [locale.tag, locale]));

export const useLocale = (tag = '${SOURCE}') => byTag.get(tag);
export const localePaths = () => locales.map(({ prefix, tag }) => ({ params: { locale: prefix ? tag : undefined } }));

function createLocale(locale, messages) {
  const prefix = locale.tag === '${SOURCE}' ? '' : '/' + locale.tag;
  const plurals = new Intl.PluralRules(locale.tag);
  const numbers = new Intl.NumberFormat(locale.tag);
  const show = (value) => (typeof value === 'number' ? numbers.format(value) : value);
  const t = (id, args) => {
    const message = messages[id];
    const text = typeof message === 'string' ? message : message[plurals.select(args.count)];
    return args ? text.replace(/\\{(\\w+)\\}/g, (_, name) => show(args[name])) : text;
  };
  return { ...locale, prefix, t, href: (route) => prefix + route + '/' };
}
`;
}

function describeLocale(tag: string): Record<string, string> {
  const name = new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag;
  const label = name.replace(/^./u, (initial) => initial.toLocaleUpperCase(tag));
  return { tag, label, openGraph: `${tag}_${new Intl.Locale(tag).maximize().region}` };
}
