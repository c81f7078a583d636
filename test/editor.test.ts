import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { beforeAll, expect, test } from 'vitest';
import { createTeaRoom } from './support/editor.ts';

/** Stands in for another machine: the server takes a loopback connection with this header to come from elsewhere. */
const OTHER_HOST = `{ name: 'other-host', hooks: { 'astro:server:setup': ({ server }) => {
  server.httpServer.prependListener('request', ({ headers, socket }) => {
    if (headers['x-stand-in']) Object.defineProperty(socket, 'remoteAddress', { value: headers['x-stand-in'] });
  });
} } }, `;

let [site, origin, saving] = [null, '', null];
beforeAll(async () => {
  site = await createTeaRoom({}, { code: { before: OTHER_HOST }, config: { server: { allowedHosts: ['tea.test'] } } });
  origin = (await site.dev()).origin;
  const { entries } = await send({ action: 'list', tag: 'es', used: ['menu'], text: '' });
  saving = { action: 'save', tag: 'es', key: 'menu', version: entries[0].version, texts: ['Menú'] };
});

/** Every request goes to the test's own server on loopback, whatever its headers say. */
function send(body, changes = {}) {
  const all = Object.entries({ origin, 'content-type': 'application/json', ...changes });
  const headers = Object.fromEntries(all.filter(([, value]) => value));
  return new Promise((resolve, reject) => {
    request(`${origin}/@vi18n/editor`, { method: 'POST', headers, agent: false }, async (response) => {
      const answer = await text(response);
      resolve({ status: response.statusCode, ...(answer.startsWith('{') && JSON.parse(answer)) });
    })
      .on('error', reject)
      .end(typeof body === 'string' ? body : JSON.stringify(body));
  });
}

test.each([
  ['another origin', { origin: 'http://127.0.0.1:1' }, 'own pages'],
  ['no origin', { origin: undefined }, 'own pages'],
  ['a form', { 'content-type': 'text/plain' }, 'own pages'],
  ['another machine', { 'x-stand-in': '192.0.2.7' }, 'only on the machine'],
  ['a proxy', { 'x-forwarded-for': '192.0.2.7' }, 'only on the machine'],
  ['another name for this machine', { host: 'tea.test', origin: 'http://tea.test' }, 'only on the machine'],
])('the editor neither reads nor saves for %s', async (_, headers, reason) => {
  const before = site.snapshot('messages');
  for (const body of [saving, { action: 'list', tag: 'es', used: ['menu'], text: '' }])
    expect(await send(body, headers)).toEqual({
      status: 403,
      problems: [expect.objectContaining({ code: 'editor-refused', message: expect.stringContaining(reason) })],
    });
  expect(site.snapshot('messages')).toEqual(before);
});

test('a request that is malformed, too long or about no entry writes nothing', async () => {
  const read = () => [site.snapshot('messages'), site.snapshot('src'), site.read('astro.config.mjs')];
  const before = read();
  for (const body of ['{', { action: 'save' }, { ...saving, texts: ['x'.repeat(5_000_000)] }])
    expect((await send(body)).status).toBe(400);
  for (const changes of [{ key: 'astro.config.mjs#title' }, { tag: '../src/es' }, { texts: [] }, { version: 'older' }])
    expect((await send({ ...saving, ...changes })).outcome).toBe('changed');
  expect((await send({ ...saving, action: 'check' })).outcome).toBe('taken');
  expect(read()).toEqual(before);
});

test("the server's own page saves, but not twice from what it saw once", async () => {
  expect((await send(saving)).outcome).toBe('taken');
  expect((await send({ ...saving, texts: ['Lista'] })).outcome).toBe('changed');
  expect(site.read('messages/es.ftl')).toContain('menu = "Menú"');
});

test('nothing of the editor reaches a build, on demand or not', async () => {
  const built = await createTeaRoom(
    { 'src/pages/now.astro': '---\nexport const prerender = false;\n---\n<html><head></head><body></body></html>' },
    { uses: ['react', 'node'] },
  );
  await built.build();
  const files = Object.entries(built.snapshot());
  expect(files.map(([name]) => name)).toEqual(expect.arrayContaining(['client/es/index.html', 'server/entry.mjs']));
  expect(files.filter(([, content]) => /vi18n[/:]editor|Click to edit/.test(content))).toEqual([]);
  expect(built.read('dist/client/es/index.html')).not.toContain('vi18n-toolbar');
});
