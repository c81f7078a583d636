import { beforeAll, describe, expect, test } from 'vitest';
import { openTab, serve } from '../support/browser.ts';
import { createSite, page } from '../support/site.ts';

const catalog = (marker, words) => `
marker = "${marker}"
unused = "${marker}-unused"
server-only = "${marker}-server"
count = "{ $n ->
    [one] { $n } ${words}
   *[other] { $n } ${words}s
  }"
rich = md "**${words}** <key> [rule { $n }](internal.replace:/other#rule-{ $n })"
hostile = "</script><!--<script>alert(1)</script> ${marker}"
rule-1-title = "${marker}-rule"
lazy = "${marker}-lazy"
script = "${marker}-script"
error-teapot = "${marker}-teapot"
when = "{ DATETIME($at, dateStyle: "medium", timeStyle: "short") } { $n }"
shout = "{ SHOUT($text) } { RANGE($n, few: "2..4") ->
    [few] few
   *[other] many
  }"
field =
    .placeholder = "${marker}-placeholder"
`;
const react =
  "import { href, t } from 'astro-vi18n/messages';\nimport { LocaleProvider, Message, useAttributes, useHref, useMessages } from 'astro-vi18n/react';\nimport { lazy, Suspense, useEffect, useState } from 'react';\n";
const ready = 'const [ready, setReady] = useState(false); useEffect(() => setReady(true), []);';
const island = (name) => `import ${name} from '../${name}.tsx';`;
const router = "import { ClientRouter } from 'astro:transitions';";

const files = {
  'messages/en.ftl': catalog('EN', 'word'),
  'messages/es.ftl': catalog('ES', 'palabra'),
  'messages/ar.ftl': 'marker = "AR"',
  'src/functions.ts':
    "export const SHOUT = (text: string) => `${text.toUpperCase()}!`;\nexport const UNUSED = () => 'never-bundled';",
  'src/Main.en.ftl': 'beside = "EN-beside"',
  'src/Main.es.ftl': 'beside = "ES-beside"',
  'src/Child.tsx': "import { t } from 'astro-vi18n/messages';\nexport default () => <p id=\"lazy\">{t('lazy')}</p>;",
  'src/Main.tsx': `${react}
const Child = lazy(() => import('./Child.tsx'));
// vi18n-include: error-*
export default function Main({ name, code }) {
  const [n, setN] = useState(1);
  const attributes = useAttributes();
  ${ready}
  return <div id={name} data-ready={ready}>
    <h1>{t('marker')}</h1>
    <button onClick={() => setN(n + 1)}>{t('count', { n })}</button>
    <Message id="rich" args={{ n: 1 }} slots={{ key: <kbd>F1</kbd> }} />
    <a href={href('/other')}>{t(\`rule-\${Math.min(n, 1)}-title\`)}</a>
    <i>{t('hostile')} {t(code)} {t('beside')}</i>
    <input {...attributes('field')} />
    {n > 1 && <Suspense><Child /></Suspense>}
  </div>;
}`,
  'src/Dates.tsx': `${react}
export default function Dates() {
  ${ready}
  return <p id="dates" data-ready={ready}>{t('when', { at: new Date('2026-03-01T23:30:00Z'), n: 1234.5 })} {t('shout', { text: 'a', n: 3 })}</p>;
}`,
  'src/Switch.tsx': `${react}
function Counter() {
  const [n, setN] = useState(1);
  const { t } = useMessages();
  const href = useHref();
  return <><button id="count" onClick={() => setN(n + 1)}>{t('count', { n })}</button><a href={href('/other')} /></>;
}
export default function Switch() {
  const [locale, setLocale] = useState('en');
  ${ready}
  return <div id="switch" data-ready={ready}>
    <button id="to-es" onClick={() => setLocale('es')}>es</button>
    <Suspense fallback="…"><LocaleProvider locale={locale}><Counter /></LocaleProvider></Suspense>
  </div>;
}`,
  'src/Quote.tsx': `${react}
export default function Quote() {
  ${ready}
  return <div id="quote" data-ready={ready}><LocaleProvider locale="ar" as="q"><Message id="marker" /></LocaleProvider></div>;
}`,
  'src/Miss.tsx': `${react}export default ({ id }) => t(id);`,
  'src/pages/index.astro': page(
    `{t('server-only')}<Main client:visible name="visible" code="error-teapot" /><Main client:load name="load" code="error-teapot" /><Main client:only="react" name="only" code="error-teapot" />`,
    island('Main'),
  ),
  'src/pages/other.astro': page('<h2 id="rule-1" />'),
  'src/pages/script.astro': page(
    `<p id="out" /><script>import { t } from 'astro-vi18n/messages'; document.getElementById('out').textContent = t('script');</script>`,
  ),
  'src/pages/markup.astro': page(
    `<p id="out" /><script>import { html } from 'astro-vi18n/messages';
document.getElementById('out').innerHTML = html('rich', { n: 1 }, { inline: true, slots: { key: '<kbd>F1</kbd>' } }) + html('hostile');</script>`,
  ),
  'src/pages/dates.astro': page('<Dates client:load />', island('Dates')),
  'src/pages/switch.astro': page('<Switch client:load />', island('Switch')),
  'src/pages/quote.astro': page('<Quote client:load />', island('Quote')),
  'src/pages/miss.astro': page('<Miss client:only="react" id="unused" />', island('Miss')),
  'src/pages/router.astro': page(
    `<LocalePicker /><Main client:load name="fresh" code="error-teapot" /><Main client:load transition:persist name="kept" code="error-teapot" /><p id="out" />
    <script>import { t } from 'astro-vi18n/messages'; document.addEventListener('astro:page-load', () => { document.getElementById('out').textContent = t('script'); });</script>`,
    `${island('Main')}\n${router}`,
    '<ClientRouter />',
  ),
};
const setup = { uses: ['react'], options: { functions: './src/functions.ts' } };
const hydrated = (tab, id) => tab.waitForSelector(`#${id}[data-ready=true]`, { state: 'attached' });

describe.each(['build', 'build with a content security policy', 'dev'])('islands in %s', (mode) => {
  const hasPolicy = mode.includes('policy');
  const site = createSite(files, {
    ...setup,
    config: hasPolicy ? { base: '/docs', security: { csp: true }, markdown: { syntaxHighlight: false } } : {},
  });
  const base = hasPolicy ? '/docs' : '';
  let origin = '';
  const open = async (url, prepare) => {
    const tab = await openTab({ locale: 'de-DE', timezoneId: 'Asia/Tokyo' });
    await prepare?.(tab);
    await tab.goto(origin + base + url);
    return tab;
  };

  beforeAll(async () => {
    if (mode !== 'dev') {
      await site.build({ TZ: 'America/Los_Angeles' }, '--outDir', `dist${base}`);
      origin = await serve(`${site.root}/dist`);
      return;
    }
    origin = (await site.dev()).origin;
    // Vite may find more dependencies to prebundle on the first visit, and then reloads the page.
    await hydrated(await open('/router/'), 'fresh');
  });

  test.each(['load', 'only', 'visible'])(
    "client:%s is in the page's language, whatever the browser's",
    async (name) => {
      const tab = await open('/es/');
      await hydrated(tab, name);
      const within = tab.locator(`#${name}`);
      await within.getByRole('button').click();
      await within.locator('#lazy').waitFor();
      expect(await within.locator('> *').allTextContents()).toEqual([
        'ES',
        '2 palabras',
        'palabra F1 rule 1',
        'ES-rule',
        '</script><!--<script>alert(1)</script> ES ES-teapot ES-beside',
        '',
        'ES-lazy',
      ]);
      expect(await within.locator('a').evaluateAll((links) => links.map((it) => it.getAttribute('href')))).toEqual([
        `${base}/es/other/#rule-1`,
        `${base}/es/other/`,
      ]);
      expect(await within.locator('input').getAttribute('placeholder')).toBe('ES-placeholder');
      expect(tab.errors).toEqual([]);
    },
  );

  test('html gives markup and localized links, and keeps text as text', async () => {
    const tab = await open('/es/markup/');
    await expect
      .poll(() => tab.innerHTML('#out'))
      .toBe(
        `<strong>palabra</strong> <kbd>F1</kbd> <a href="${base}/es/other/#rule-1">rule 1</a>&lt;/script&gt;&lt;!--&lt;script&gt;alert(1)&lt;/script&gt; ES`,
      );
  });

  test('a plain script has its messages', async () => {
    const tab = await open('/es/script/');
    await expect.poll(() => tab.textContent('#out')).toBe('ES-script');
    expect(tab.errors).toEqual([]);
  });

  test("dates and numbers hydrate as they were built, though the browser's zone and Intl data differ", async () => {
    const tab = await open('/dates/', (it) =>
      it.addInitScript(() => {
        for (const api of [Intl.DateTimeFormat, Intl.NumberFormat])
          Object.defineProperty(api.prototype, 'format', { value: () => 'other data' });
      }),
    );
    await hydrated(tab, 'dates');
    expect(await tab.textContent('#dates')).toMatch(/^Mar 1, 2026, 11:30\sPM 1,234.5 A! few$/);
    expect(tab.errors).toEqual([]);
  });

  test('an island switches language without a page load, and keeps its state', async () => {
    const tab = await open('/switch/');
    await hydrated(tab, 'switch');
    const catalogs = () => tab.fetched.filter((url) => url.endsWith('.json'));
    await tab.click('#count');
    expect(catalogs()).toEqual([]);
    await tab.click('#to-es');
    await expect.poll(() => tab.textContent('[lang=es] #count')).toBe('2 palabras');
    expect(await tab.getAttribute('#switch a', 'href')).toBe(`${base}/es/other/`);
    expect([catalogs(), tab.errors]).toEqual([[expect.stringMatching(/es\.json$/)], []]);
  });

  test('a subtree in another locale hydrates', async () => {
    const tab = await open('/quote/');
    await hydrated(tab, 'quote');
    expect([await tab.innerHTML('#quote'), tab.errors]).toEqual(['<q lang="ar" dir="rtl">AR</q>', []]);
  });

  test('an id that no script names is an error that names it', async () => {
    const tab = await open('/miss/');
    await expect.poll(() => tab.errors.join()).toContain('missing unused');
  });

  // Astro's router does not support its content security policy.
  if (!hasPolicy) {
    test('islands and scripts follow the router from locale to locale', async () => {
      const tab = await open('/router/');
      await hydrated(tab, 'kept');
      await tab.click('#kept button');
      for (const [tag, marker, count] of [
        ['es', 'ES', '2 palabras'],
        ['en', 'EN', '2 words'],
      ]) {
        await tab.click(`a[hreflang=${tag}]`);
        await expect
          .poll(() => tab.locator('h1, #out, #kept button').allTextContents())
          .toEqual([marker, marker, count, `${marker}-script`]);
        await hydrated(tab, 'fresh');
      }
      expect(tab.errors).toEqual([]);
    });
  }

  if (mode === 'build') {
    test('a page loads only what its islands can use, in its own locale, with no request for it', async () => {
      const bodies = [];
      const tab = await open('/es/', (it) => it.on('response', (response) => bodies.push(response.text())));
      for (const name of ['load', 'only', 'visible']) await hydrated(tab, name);
      const loaded = (await Promise.all(bodies)).join();
      expect(loaded.match(/\b(?:EN|AR)\b|ES-(?:unused|script)|never-bundled|toUpperCase\(\)}!/g)).toBe(null);
      expect(loaded.match(/ES-server/g)).toHaveLength(1);
      expect(tab.fetched.filter((url) => !url.endsWith('.js'))).toEqual([`${origin}/es/`]);
    });

    test('a page without islands ships nothing, and an unused function is in no bundle', () => {
      expect(site.read('dist/es/other/index.html')).not.toContain('<script');
      expect(Object.values(site.snapshot()).join()).not.toContain('never-bundled');
    });

    test('more locales and more messages add no bytes to an island or its data', async () => {
      const weigh = () => [
        /<script type="application\/json".*?<\/script>/.exec(site.read('dist/es/index.html'))[0].length,
        site.list('_astro/*.js').reduce((sum, file) => sum + site.read(`dist/${file}`).length, 0),
      ];
      const before = weigh();
      site.write({ 'messages/de.ftl': catalog('DE', 'Wort'), 'messages/en/more.ftl': 'more = "More"' });
      await site.build();
      expect(weigh()).toEqual(before);
    });
  }
});

test('a script that Astro inlines has its messages', async () => {
  const site = createSite({
    'messages/en.ftl': 'script = "Inline"',
    'src/pages/index.astro': files['src/pages/script.astro'],
  });
  await site.build();
  const tab = await openTab();
  await tab.goto(await serve(`${site.root}/dist`));
  expect([site.list('**/*.js'), await tab.textContent('#out'), tab.errors]).toEqual([[], 'Inline', []]);
  expect(site.read('dist/index.html')).not.toContain('routing');
});
