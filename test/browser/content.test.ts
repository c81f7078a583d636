import { once } from 'node:events';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { BLOG, blogWith, post } from '../support/blog.ts';
import { openTab, serve } from '../support/browser.ts';
import { openEditor } from '../support/editor.ts';

const LONG = 'Text\n\n'.repeat(80);

test("a source's heading id lands in its translation, and the picker keeps the heading both ways", async () => {
  const site = blogWith({
    'src/blog/tea.md': post('Tea', `${LONG}## Warm the pot\n\n${LONG}`),
    'src/blog/tea.es.md': post('Té', `${LONG}## Calienta la tetera\n\n${LONG}`, 'slug: te'),
  });
  await site.build();
  const origin = await serve(path.join(site.root, 'dist'));
  const tab = await openTab();
  const landing = async () => [
    await tab.textContent('h2'),
    Math.abs(Math.round((await tab.locator('h2').boundingBox()).y)),
  ];
  const pick = async (tag, url) => {
    await tab.locator(`a[hreflang=${tag}]`).click();
    await tab.waitForURL(url);
  };

  await tab.goto(`${origin}/blog/tea/#warm-the-pot`);
  await pick('es', '**/es/blog/te/#*');
  expect(await landing()).toEqual(['Calienta la tetera', 0]);

  await tab.goto(`${origin}/es/blog/te/#calienta-la-tetera`);
  await pick('en', '**/blog/tea/#warm-the-pot');
  expect(await landing()).toEqual(['Warm the pot', 0]);
  expect(tab.errors).toEqual([]);
});

test('under astro dev, an open page follows a translation that is added, saved and deleted', async () => {
  const site = blogWith({}, { config: { devToolbar: { enabled: true } } });
  const { origin } = await site.dev();
  const tab = await openTab();
  const refused = [];
  tab.on('requestfailed', (request) => {
    if (request.isNavigationRequest() && request.failure().errorText.includes('REFUSED')) refused.push(request.url());
  });
  const title = () =>
    expect.poll(async () => (await tab.locator('body > h1').allTextContents()).join(), { timeout: 20_000 });
  // One change may bring a second reload, which cancels a navigation that is under way.
  const visit = (url) =>
    tab.goto(origin + url, { waitUntil: 'networkidle' }).catch((error) => {
      if (!/ERR_ABORTED|interrupted by another navigation/.test(error.message)) throw error;
      return visit(url);
    });

  for (const [url, file, original] of [
    ['/es/blog/jam/', 'src/blog/jam.es.md', 'Jam'],
    ['/es/plain/', 'src/pages/plain.es.md', 'Plain'],
  ]) {
    await visit(url);
    await title().toBe(original);
    site.write({ [file]: post('Uno') });
    await title().toBe('Uno');
    site.write({ [file]: post('Dos') });
    await title().toBe('Dos');
    // Deleting a page restarts the server, and only a tab that has connected to it hears of that.
    await tab.waitForLoadState('networkidle');
    site.write({ [file]: undefined });
    await title().toBe(original);
  }
  expect(refused, 'pages that were reloaded while the server restarted').toEqual([]);

  await visit('/es/blog/te/');
  site.write({ 'src/blog/tea.md': BLOG['src/blog/tea.md'].replace('2020', '2022') });
  await expect.poll(() => tab.textContent('#date'), { timeout: 20_000 }).toBe('2022');

  await visit('/es/blog/jam/');
  await openEditor(tab);
  const toolbar = tab.getByRole('list', { name: 'Needs work' });
  await expect.poll(() => toolbar.textContent()).toContain('src/blog/jam.md');
}, 120_000);

test('a page that is still loading when the entries are stored again follows them', async () => {
  const site = blogWith({ 'src/blog/jam.es.md': post('Uno') });
  const { origin } = await site.dev();
  const url = `${origin}/es/blog/jam/`;
  // Vite keeps a reload for a page that connects later only while no other page is connected.
  const otherPage = new WebSocket(origin.replace('http', 'ws'), 'vite-hmr');
  onTestFinished(() => otherPage.close());
  await once(otherPage, 'open');
  const tab = await openTab();
  await tab.goto(url, { waitUntil: 'networkidle' });

  const stored = Promise.withResolvers();
  await tab.route('**/@vite/client', (route) => stored.promise.then(() => route.continue()));
  await tab.goto(`${url}?again`, { waitUntil: 'commit' });
  site.write({ 'src/blog/jam.es.md': post('Dos') });
  await expect.poll(async () => (await fetch(url)).text()).toContain('>Dos</h1>');
  stored.resolve();
  await expect.poll(() => tab.locator('body > h1').allTextContents()).toEqual(['Dos']);
});
