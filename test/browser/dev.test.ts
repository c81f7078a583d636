import { once } from 'node:events';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { openTab } from '../support/browser.ts';
import { createSite, page } from '../support/site.ts';

const english =
  'title = "Rules"\nbody = md "Read [{ $name }](internal.replace:/) <key>"\nnew = "New"\nelsewhere = "Unused"\n';
const spanish = 'title = "Reglas"\nbody = md "Lee [{ $name }](internal.replace:/) <key>"\n';
const site = createSite(
  {
    'messages/en.ftl': english,
    'messages/es.ftl': spanish,
    'src/pages/index.astro': page(
      `<h1>{t('title')}</h1><main><Message id="body" args={{ name: 'Ana' }}><kbd slot="key">F1</kbd></Message></main>{t('new')}`,
    ),
  },
  { options: { pseudoLocales: 'dev' }, config: { devToolbar: { enabled: true } } },
);
let origin = '';
beforeAll(async () => {
  await site.cli(['accept']);
  site.write({ 'messages/en.ftl': english.replace('Rules', 'Our rules') });
  origin = (await site.dev()).origin;
});

async function open(url) {
  const tab = await openTab();
  await tab.goto(origin + url, { waitUntil: 'networkidle' });
  return tab;
}

test('an open page follows a catalog that is edited, broken and mended', async () => {
  const tab = await open('/es/');
  const shown = (selector) => expect.poll(async () => (await tab.locator(selector).allTextContents()).join());
  site.write({ 'messages/es.ftl': spanish.replace('Reglas', 'Normas') });
  await shown('body > h1').toBe('Normas');

  site.write({ 'messages/es.ftl': spanish.replace('Lee', '*Lee') });
  await shown('vite-error-overlay #message-content').toContain('messages/es.ftl:2:12: This * is not closed');
  await shown('vite-error-overlay .error-line').toContain('*Lee');

  site.write({ 'messages/es.ftl': spanish });
  await shown('body > h1').toBe('Reglas');
  await expect.poll(() => tab.locator('vite-error-overlay').count()).toBe(0);
});

test.each([
  ['a page', spanish.replace('Reglas', 'Normas'), 'Normas'],
  ['the error page', spanish.replace('Lee', '*Lee'), 'unclosed-markup'],
])('%s that is still loading when a catalog is saved follows it, in each of two tabs', async (_, before, shown) => {
  const served = () => expect.poll(async () => (await fetch(`${origin}/es/`)).text());
  // Vite keeps a reload for a page that connects later only while no other page is connected.
  const otherPage = new WebSocket(origin.replace('http', 'ws'), 'vite-hmr');
  onTestFinished(() => otherPage.close());
  await once(otherPage, 'open');
  site.write({ 'messages/es.ftl': before });
  await served().toContain(shown);

  const startLoading = async () => {
    const [tab, hold] = [await openTab(), Promise.withResolvers()];
    await tab.route('**/@vite/client', (route) => hold.promise.then(() => route.continue()));
    await tab.goto(`${origin}/es/`, { waitUntil: 'commit' });
    return { tab, goOn: hold.resolve };
  };
  const loading = [await startLoading(), await startLoading()];
  site.write({ 'messages/es.ftl': spanish });
  await served().toContain('>Reglas</h1>');
  for (const { tab, goOn } of loading) {
    goOn();
    await expect.poll(() => tab.locator('body > h1').allTextContents()).toEqual(['Reglas']);
  }
});

test("the toolbar lists the page's missing and stale messages, and switches locale", async () => {
  const tab = await open('/es/');
  await tab.locator('button[data-app-id="astro-vi18n"]').dispatchEvent('click');
  const panel = tab.locator('astro-dev-toolbar-app-canvas[data-app-id="astro-vi18n"]');
  await expect
    .poll(() => panel.getByRole('list', { name: 'Needs work' }).locator('li').allTextContents())
    .toEqual(['Reglasstaletitle', 'Newmissingnew']);
  await panel.getByRole('link', { name: 'English' }).click();
  await tab.waitForURL(`${origin}/`);
});

test('pseudo-locales disguise the text, and keep links, slots and variables', async () => {
  expect(await (await open('/en-xa/')).innerHTML('main')).toBe('<p>Ŕééááð <a href="/en-xa/">Ana</a> <kbd>F1</kbd></p>');
  const mirrored = await open('/ar-xb/');
  expect([await mirrored.getAttribute('html', 'dir'), await mirrored.textContent('main')]).toEqual([
    'rtl',
    expect.stringContaining('\u202eRead\u202c'),
  ]);
});

test('a build has no pseudo-locales unless it is asked for them', async () => {
  const other = createSite(
    { 'messages/en.ftl': english, 'src/pages/index.astro': page('') },
    { options: { pseudoLocales: 'dev' } },
  );
  await other.build();
  expect(other.list()).toEqual(['index.html']);
  other.write({ 'astro.config.mjs': other.read('astro.config.mjs').replace('"dev"', '"always"') });
  await other.build();
  expect(other.list()).toEqual(['ar-xb/index.html', 'en-xa/index.html', 'index.html']);
});
