import { expect, test } from 'vitest';
import { alternatesOf, elements, heading } from './support/dom.ts';
import { createSite } from './support/site.ts';

const byHand = (name, frontmatter = '') => `---
import { i18n } from 'astro:config/client';
import { getAbsoluteLocaleUrlList, getLocaleByPath, getRelativeLocaleUrl } from 'astro:i18n';
${frontmatter}
---
<html lang={Astro.currentLocale}><head></head><body><h1>${name} {Astro.currentLocale} {Astro.url.pathname}</h1>
<a href={getRelativeLocaleUrl(i18n.defaultLocale, 'about')} /><a href={getRelativeLocaleUrl(Astro.currentLocale)} />
<p>{getAbsoluteLocaleUrlList('about').join(' ')} {getLocaleByPath('spanish')}</p></body></html>`;
const locales = ['en', { path: 'spanish', codes: ['es', 'es-AR'] }, 'pt_BR'];
const withoutGains = (html) => html.replace(/<link rel="alternate"[^>]*>| dir="ltr"/g, '');

test.each([false, true])(
  'a site with an i18n block is adopted, and keeps every page that it had, auto: %s',
  async (auto) => {
    const site = createSite(
      {
        'src/pages/index.astro': byHand('Home'),
        'src/pages/about.astro': byHand('About'),
        'src/pages/contact.astro': byHand('Contact'),
        'src/pages/spanish/index.astro': byHand('Inicio'),
        'src/pages/spanish/about.astro': byHand('Acerca'),
      },
      {
        options: { auto },
        config: { site: 'https://example.com', i18n: { defaultLocale: 'en', locales, fallback: { pt_BR: 'spanish' } } },
      },
    );
    await site.build();
    const plain = await site.buildWithoutUs();
    for (const file of ['index.html', 'about/index.html', 'spanish/index.html', 'spanish/about/index.html'])
      expect(withoutGains(site.read(`dist/${file}`)), file).toBe(plain[file]);

    const headings = ['spanish/contact', 'pt-br/about'].map((url) => heading(site.read(`dist/${url}/index.html`)));
    expect(headings).toEqual([`Contact es ${auto ? '' : '/spanish'}/contact/`, 'Acerca pt_BR /pt-br/about/']);
    expect(await site.cli(['check'])).toMatchObject({ code: 0 });
  },
);

test('pages under [lang] and in a folder for each locale are left to serve their locales', async () => {
  const lang = (more = '') =>
    `export const getStaticPaths = () => ['en', 'spanish'].map((lang) => ({ params: { lang, ${more} } }));`;
  const site = createSite(
    {
      'src/pages/index.astro': '<html><body><h1>Pick a language</h1></body></html>',
      'src/pages/[lang]/index.astro': byHand('Home', lang()),
      'src/pages/[lang]/posts/[id].astro': byHand('Post', lang("id: 'tea'")),
      'src/pages/en/about.astro': byHand('About'),
      'src/pages/spanish/about.astro': byHand('Acerca'),
    },
    {
      options: { auto: true },
      config: {
        site: 'https://example.com',
        i18n: { defaultLocale: 'en', locales: locales.slice(0, 2), routing: { prefixDefaultLocale: true } },
      },
    },
  );
  await site.build();
  const plain = await site.buildWithoutUs();
  expect(site.list('**/*.html')).toEqual(site.list('**/*.html', 'plain'));
  for (const file of site.list('**/*.html')) expect(withoutGains(site.read(`dist/${file}`)), file).toBe(plain[file]);
  expect(alternatesOf(site.read('dist/spanish/posts/tea/index.html'))).toEqual({
    en: 'https://example.com/en/posts/tea/',
    es: 'https://example.com/spanish/posts/tea/',
    'x-default': 'https://example.com/en/posts/tea/',
  });
});

test("without a block, Astro's habits work from the catalogs, in a browser's code too", async () => {
  const site = createSite(
    {
      'messages/en.ftl': '',
      'messages/es.ftl': '',
      'src/pages/index.astro': `${byHand('Home')}<script>import { getRelativeLocaleUrl } from 'astro:i18n'; console.log(getRelativeLocaleUrl('es'));</script>`,
      'src/pages/about.astro': `${byHand('About', 'export const prerender = false;')}<b>{Astro.preferredLocale}</b>`,
    },
    {
      uses: ['node'],
      options: {
        prefixDefaultLocale: true,
        locales: { es: { prefix: 'spanish' } },
        paths: { es: { '/about': '/acerca' } },
      },
      config: { site: 'https://example.com' },
    },
  );
  await site.build();
  const { origin } = await site.serve();
  const html = await (
    await fetch(`${origin}/spanish/acerca/`, { headers: { 'accept-language': 'de, es;q=.5' } })
  ).text();
  expect([heading(html), elements(html, 'b')[0].text]).toEqual(['About es /spanish/acerca/', 'es']);
  expect(elements(html, 'a').map(({ href }) => href)).toEqual(['/en/about/', '/spanish/']);
  expect(elements(html, 'p')[0].text).toBe('https://example.com/en/about/ https://example.com/spanish/acerca/ es');
});
