import { beforeAll, describe, expect, test } from 'vitest';
import { openTab, serve } from '../support/browser.ts';
import { createSite } from '../support/site.ts';

const page = (id, body = '', frontmatter = '') => `---
import { href, t } from 'astro-vi18n/messages';
import Layout from '../Layout.astro';
${frontmatter}
---
<Layout><h1>{t('${id}')}</h1>${body}</Layout>`;

const layout = ({ imports = '', head = '', header = '' }) => `---
import { LocalePicker } from 'astro-vi18n/components';
import { t } from 'astro-vi18n/messages';
${imports}
---
<html lang="en"><head><meta charset="utf-8"><link rel="icon" href="data:,"><title>Club</title>${head}</head><body>
<header ${header}><a id="to-home" href="/">{t('home')}</a> <a id="to-rules" href="/rules/">{t('rules')}</a><LocalePicker /></header>
<main id="swup"><slot /></main></body></html>`;

const FILES = {
  'messages/en.ftl': 'home = "Home"\nrules = "Rules"\nradio = "Radio"\nsongs = "Songs"',
  'messages/es.ftl': 'home = "Inicio"\nrules = "Reglas"\nradio = "Emisora"\nsongs = "Canciones"',
  'src/pages/index.astro': page('home'),
  'src/pages/rules.astro': page(
    'rules',
    `<a id="in-spanish" href={href('/', { locale: 'es' })}>1</a> <a id="in-english" href={href('/', { locale: 'en' })}>2</a>`,
  ),
};
const options = { auto: true, paths: { es: { '/rules': '/reglas' } } };

/** Builds a site before its tests. Gives a function that opens one of its pages, once the router has started. */
function publish(site) {
  let origin = '';
  beforeAll(async () => {
    await site.build();
    origin = await serve(`${site.root}/dist`);
  });
  return async (url) => {
    const tab = await openTab();
    await tab.goto(origin + url, { waitUntil: 'networkidle' });
    return tab;
  };
}

/** Clicks a link, and describes where that leads. */
async function follow(tab, selector) {
  const before = await tab.evaluate(() => {
    window.isOld = true;
    return document.querySelector('h1').textContent;
  });
  await tab.click(selector);
  await tab.waitForFunction((text) => (document.querySelector('h1')?.textContent ?? text) !== text, before);
  await tab.waitForLoadState('networkidle');
  await tab.waitForFunction(() => !document.documentElement.matches('[data-astro-transition], .is-changing'));
  return tab.evaluate(() => ({
    path: location.pathname,
    lang: document.documentElement.lang,
    heading: document.querySelector('h1').textContent,
    menu: [...document.querySelectorAll('header > a')].map((it) => `${it.textContent} ${it.pathname}`).join(', '),
    isFullLoad: !window.isOld,
  }));
}

const pick = (tab, tag) => follow(tab, `[data-locale-picker] a[hreflang=${tag}]`);
const ENGLISH = { lang: 'en', menu: 'Home /, Rules /rules/' };
const SPANISH = { lang: 'es', menu: 'Inicio /es/, Reglas /es/reglas/' };

function testPicker(open) {
  test.each([
    ['/', 'es', { ...SPANISH, path: '/es/reglas/', heading: 'Reglas' }],
    ['/es/', 'en', { ...ENGLISH, path: '/rules/', heading: 'Rules' }],
  ])('on the page after %s, the picker loads that page in %s, header and all', async (url, tag, reached) => {
    const tab = await open(url);
    expect(await follow(tab, '#to-rules')).toMatchObject({ isFullLoad: false });
    expect(await pick(tab, tag)).toEqual({ ...reached, isFullLoad: true });
    expect(tab.errors).toEqual([]);
  });
}

describe("Astro's router, with a header that persists", () => {
  const withPlayer = (id) =>
    page(
      id,
      '<Player client:load transition:persist="player" /><a id="to-radio" href="/radio/">1</a> <a id="to-songs" href="/songs/">2</a>',
      "import Player from '../Player.tsx';",
    );
  const open = publish(
    createSite(
      {
        ...FILES,
        'src/Layout.astro': layout({
          imports: "import { ClientRouter } from 'astro:transitions';",
          head: '<ClientRouter />',
          header: 'transition:persist="header"',
        }),
        'src/Player.tsx': `import { useState } from 'react';
export default function Player() {
  const [track, setTrack] = useState(1);
  return <button onClick={() => setTrack(track + 1)}>{track}</button>;
}`,
        'src/pages/radio.astro': withPlayer('radio'),
        'src/pages/songs.astro': withPlayer('songs'),
      },
      { uses: ['react'], options },
    ),
  );

  testPicker(open);

  test.each([
    ['/rules/', '#in-spanish', { ...SPANISH, path: '/es/', heading: 'Inicio' }],
    ['/es/reglas/', '#in-english', { ...ENGLISH, path: '/', heading: 'Home' }],
  ])(
    'any link from %s to another locale is a full load, and the next one within it is not',
    async (url, link, reached) => {
      const tab = await open(url);
      expect(await follow(tab, link)).toEqual({ ...reached, isFullLoad: true });
      expect(await follow(tab, '#to-rules')).toMatchObject({ menu: reached.menu, isFullLoad: false });
    },
  );

  test('an island that persists keeps its state in the new locale, under a new header that persists in turn', async () => {
    const tab = await open('/radio/');
    const markHeader = () => tab.evaluate(() => Object.assign(document.querySelector('header'), { isOld: true }).isOld);
    const isOldHeader = () => tab.evaluate(() => 'isOld' in document.querySelector('header'));
    await tab.waitForSelector('astro-island:not([ssr])');
    await tab.click('button');
    await follow(tab, '#to-songs');

    await markHeader();
    expect(await pick(tab, 'es')).toEqual({ ...SPANISH, path: '/es/songs/', heading: 'Canciones', isFullLoad: false });
    expect([await tab.textContent('button'), await isOldHeader()]).toEqual(['2', false]);

    await markHeader();
    expect(await follow(tab, '#to-radio')).toEqual({
      ...SPANISH,
      path: '/es/radio/',
      heading: 'Emisora',
      isFullLoad: false,
    });
    expect([await tab.textContent('button'), await isOldHeader()]).toEqual(['2', true]);
    expect(tab.errors).toEqual([]);
  });
});

describe('swup, with the header outside its containers', () => {
  // Swup's integration for Astro also sends events with the names of Astro's router, and none of their fields.
  const head = `<script>
import Swup from 'swup';
const swup = new Swup({ animationSelector: false });
swup.hooks.before('content:replace', () => document.dispatchEvent(new Event('astro:before-swap')));
</script>`;
  testPicker(publish(createSite({ ...FILES, 'src/Layout.astro': layout({ head }) }, { options })));
});
