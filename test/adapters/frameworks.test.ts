import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { openTab, serve } from '../support/browser.ts';
import { createFrameworksSite, FRAMEWORKS } from './frameworks-site.ts';

const site = createFrameworksSite();
let [origin, extracted] = ['', { code: 1, output: '' }];

beforeAll(async () => {
  const own = site.read('messages/en.ftl');
  extracted = await site.cli(['extract', '--write'], {});
  // The "Spanish" of each moved text is that text with an ñ after its first word.
  const moved = site.read('messages/en.ftl').slice(own.length);
  site.write({ 'messages/es.ftl': site.read('messages/es.ftl') + moved.replace(/(?<=[=\]] (?:md )?")\w+/g, '$&ñ') });
  await site.build();
  origin = await serve(path.join(site.root, 'dist'));
});

/** A page whose islands have all hydrated. Svelte and Vue report a mismatch as a warning, so those count as errors. */
async function open(url) {
  const tab = await openTab();
  tab.on('console', (message) => message.type() === 'warning' && tab.errors.push(message.text()));
  await tab.goto(origin + url);
  await expect.poll(() => tab.locator('astro-island[ssr]').count()).toBe(0);
  return tab;
}

const shippedTo = (file) =>
  Object.keys(JSON.parse(/<script[^>]*class="vi18n"[^>]*>(.*?)<\/script>/s.exec(site.read(file))[1]).messages);

describe.each(Object.keys(FRAMEWORKS))('an island of %s', (name) => {
  test.each(['/es/', '/es/only/'])('has t, href and html on %s', async (url) => {
    const tab = await open(url);
    const [button, link, note] = ['button', 'a', 'p'].map((tag) => tab.locator(`#${name} ${tag}`));
    expect([await button.textContent(), await button.getAttribute('title')]).toEqual(['1 taza', `taza ${name}`]);
    await button.click();
    await expect.poll(() => button.textContent()).toBe('2 tazas');
    expect([await link.textContent(), await link.getAttribute('href')]).toEqual(['Acerca', '/es/about/']);
    expect((await note.innerHTML()).replace(/<!--.*?-->/g, '')).toBe(
      '<strong>&lt;Ana&gt;</strong>, pulsa <kbd>F1</kbd>.',
    );
    expect(tab.errors).toEqual([]);
  });

  test('is rendered on the server in each locale', () => {
    const read = (file) => new RegExp(`<section id="${name}">.*?</section>`, 's').exec(site.read(file))[0];
    expect(read('dist/index.html')).toMatch(/>1 cup<.*href="\/about\/".*press <kbd>/s);
    expect(read('dist/es/index.html')).toMatch(/>1 taza<.*href="\/es\/about\/".*pulsa <kbd>/s);
  });
});

test('a page carries only the messages that its islands name, and no script has any', () => {
  const own = Object.keys(FRAMEWORKS).map((name) => `only-${name}`);
  expect(shippedTo('dist/es/index.html')).toEqual(['about', 'cups', 'note', ...own.sort()]);
  expect(shippedTo('dist/es/one/index.html')).toEqual(['about', 'cups', 'note', 'only-vue']);
  expect(site.list('**/*.js').filter((file) => site.read(`dist/${file}`).includes('Acerca'))).toEqual([]);
});

describe('extract', () => {
  test('proves every move, also beside scoped styles, and lists the sentences that cannot move', () => {
    expect(extracted.output).toMatch(/Compared \d+ pages/);
    expect(extracted.output).not.toMatch(/is put back/);
    expect(extracted.code).toBe(0);
    const listed = Array.from(extracted.output.matchAll(/src\/\S+:\d+:\d+ +"(.*?)"/g), ([, text]) => text);
    expect(listed.sort()).toEqual(
      Object.keys(FRAMEWORKS)
        .sort()
        .map((name) => `Stays <b>in ${name}</b>`),
    );
  });

  test("gives React's <Message> to React alone", () => {
    const users = site.list('*/*.tsx', 'src').filter((file) => site.read(`src/${file}`).includes('astro-vi18n/react'));
    expect(users).toEqual(['react/Plain.tsx']);
  });

  test('leaves islands that hydrate in Spanish, and follow their state', async () => {
    const tab = await open('/es/plain/');
    for (const name of ['svelte', 'vue']) await tab.locator(`#${name} button`).click();
    const shown = async () =>
      (await tab.locator('section').allInnerTexts()).map((it) => it.replace(/\s+/g, ' ').trim());
    await expect
      .poll(shown)
      .toEqual([
        'Teañ & cake Youñ have 2 pots Greenñ tea Readñ the short guide, ! Ourñ story Warmñ the pot Stays in svelte',
        'Teañ & biscuits Youñ have 2 jugs Betweenñ spaces Pressñ F2 or ask us. Onlyñ 3 tins Neverñ hurry Servedñ hot Sinceñ last year Boilñ the water Stays in vue',
        'Steepñ for a while Stays in solid',
        'Addñ some milk Stays in preact',
        'Stirñ it well',
      ]);
    expect(tab.errors).toEqual([]);
  });
});
