import { expect, test } from 'vitest';
import { blogWith, post } from './support/blog.ts';
import { createSite, page } from './support/site.ts';

// These integrations stretch a short moment, as a large site or a busy machine does, and say when it has come.
const HOLD = "console.log('holding'); await new Promise((resolve) => setTimeout(resolve, 1500));";
const slowTransform = `{ name: 'slow', hooks: { 'astro:config:setup': ({ updateConfig }) => void updateConfig({ vite: { plugins: [{
  name: 'slow',
  async transform(code, id) { if (id.includes('virtual:vi18n/') && code.includes('Slow')) { ${HOLD} } },
}] } }) } }`;
const slowRestart = `{ name: 'slow', hooks: {
  'astro:config:setup'({ isRestart }) { globalThis.isRestart = isRestart; },
  async 'astro:config:done'() { if (globalThis.isRestart) { ${HOLD} } },
} }`;

async function startSite(integration, spanish = 'hello = "Hola"') {
  const site = createSite({
    'messages/en.ftl': 'hello = "Hello"',
    'messages/es.ftl': spanish,
    'src/pages/index.astro': page("<h1>{t('hello')}</h1>"),
  });
  site.write({ 'astro.config.mjs': site.read('astro.config.mjs').replace('[vi18n(', `[${integration}, vi18n(`) });
  const server = await site.dev();
  return { site, server, get: async (url) => (await fetch(server.origin + url)).text() };
}

test.each([
  ['its first text', 'hello = "Slow"', undefined],
  ['an edit', 'hello = "Hola"', 'hello = "Slow"'],
  ['an error', 'hello = "Hola"', 'hello = "Slow'],
])('a catalog that is saved while the dev server loads %s shows its last text', async (_, initial, edit) => {
  const { site, server, get } = await startSite(slowTransform, initial);
  if (edit) {
    expect(await get('/es/')).toContain('>Hola</h1>');
    site.write({ 'messages/es.ftl': edit });
  }

  const requests = [];
  await expect.poll(() => requests.push(get('/es/')) && server.output).toContain('holding');
  site.write({ 'messages/es.ftl': 'hello = "Last"' });
  await Promise.all(requests);
  await expect.poll(() => get('/es/')).toContain('>Last</h1>');
});

test.each([
  ['an edit', 'messages/es.ftl', 'hello = "Last"', '/es/'],
  ['a new locale', 'messages/de.ftl', 'hello = "Last"', '/de/'],
  ['a new page', 'src/pages/last.astro', page('<h1>Last</h1>'), '/es/last/'],
])('%s that is saved while the dev server restarts shows', async (_, file, content, url) => {
  const { site, server, get } = await startSite(slowRestart);
  expect(await get('/es/')).toContain('>Hola</h1>');
  site.write({ 'src/pages/first.astro': page('<h1>First</h1>') });
  await expect.poll(() => server.output).toContain('holding');
  site.write({ [file]: content });
  await expect.poll(() => get('/es/first/')).toContain('>First</h1>');
  await expect.poll(() => get(url)).toContain('>Last</h1>');
});

test('a translation that is stored while the dev server loads the entries shows', async () => {
  const before = `${slowTransform.replace('virtual:vi18n/', 'astro:data-layer-content')}, `;
  const site = blogWith({ 'src/blog/jam.es.md': post('Slow') }, { code: { before } });
  const server = await site.dev();
  const get = async () => (await fetch(`${server.origin}/es/blog/jam/`, { headers: { accept: 'text/html' } })).text();
  const first = get();
  await expect.poll(() => server.output).toContain('holding');
  site.write({ 'src/blog/jam.es.md': post('Last') });
  await first;
  await expect.poll(get, { interval: 300, timeout: 15_000 }).toContain('>Last</h1>');
});
