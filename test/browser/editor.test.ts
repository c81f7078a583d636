import axe from 'axe-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { openTab } from '../support/browser.ts';
import { createTeaRoom, openEditor, TEA_ROOM } from '../support/editor.ts';

let [site, origin] = [null, ''];
const start = (...args) =>
  beforeAll(async () => {
    site = await createTeaRoom(...args);
    origin = (await site.dev()).origin;
  });

async function visit(url, options = {}) {
  const tab = await openTab(options);
  await tab.goto(origin + url, { waitUntil: 'networkidle' });
  await tab.locator('#cups').waitFor();
  return tab;
}

async function edit(url, options = {}) {
  const tab = await visit(url, options);
  const panel = await openEditor(tab);
  await panel.getByRole('button', { name: /cups/ }).waitFor();
  const expectText = (locator) => expect.poll(() => locator.allTextContents().then(String, () => ''));
  return {
    tab,
    panel,
    field: panel.getByRole('textbox'),
    onPage: (selector) => expectText(tab.locator(selector)),
    inPanel: (selector) => expectText(panel.locator(selector)),
    /** A reload may come between a click and what it opens. */
    pick: (selector, key) =>
      expect
        .poll(async () => {
          await tab.locator(selector).click({ position: { x: 12, y: 12 } });
          return panel.locator('h2 code').allTextContents();
        })
        .toEqual([expect.stringContaining(key)]),
    /** Presses a key, and waits until the page has been reloaded and has come to rest. */
    async save(key = 'Enter') {
      await Promise.all([tab.waitForEvent('load'), tab.keyboard.press(key)]);
      while (await tab.waitForEvent('load', { timeout: 1500 }).catch(() => false));
      await panel.locator('h2').first().waitFor();
    },
  };
}

const rowsOf = (panel, name) => panel.getByRole('list', { name }).locator('small').allTextContents();
const sources = () => ({ messages: site.snapshot('messages'), src: site.snapshot('src') });

describe('looking at a page', () => {
  start();

  test('outlines its texts by their state, and lists those that cannot be clicked', async () => {
    const { tab, panel, onPage } = await edit('/es/');
    await onPage('.outline .badge').toBe(
      'missing,stale,unreviewed,missing,unreviewed,unreviewed,unreviewed,unreviewed',
    );
    const lines = await tab
      .locator('.outline:has(.badge)')
      .evaluateAll((all) => all.map((it) => getComputedStyle(it).outlineStyle));
    expect(lines.slice(0, 3)).toEqual(['solid', 'dashed', 'dotted']);
    const [text, outline] = [
      await tab.locator('#cups').boundingBox(),
      await tab.locator('.outline.missing').nth(1).boundingBox(),
    ];
    for (const side of ['x', 'y', 'width', 'height']) expect(outline[side]).toBeCloseTo(text[side], 0);
    expect(await rowsOf(panel, 'Cannot be clicked')).toEqual(['page title · page-title', 'placeholder · search']);
    expect(await rowsOf(panel, 'On the page')).toEqual(['menu', 'heading']);
    expect(tab.errors).toEqual([]);
  });

  test('shows the source, the notes and what changed', async () => {
    const { tab, panel, pick, inPanel } = await edit('/es/');
    await pick('#hours', 'hours');
    await inPanel('blockquote').toContain('We are open until nine on weekdays.');
    await inPanel('del, ins').toBe('seven,nine on weekdays');
    await inPanel('[aria-label=Notes]').toBe('Shown above the list of teas.');

    const opened = Promise.withResolvers();
    await tab.route('**/__open-in-editor*', (route) =>
      route.fulfill().then(() => opened.resolve(route.request().url())),
    );
    await panel.getByRole('button', { name: 'messages/es.ftl:3' }).click();
    expect(new URL(await opened.promise).searchParams.get('file')).toBe(`${site.root}/messages/es.ftl:3`);
  });

  test('keeps a click from a link or an island, until it is told not to', async () => {
    const { tab, panel, pick, onPage } = await edit('/es/');
    await pick('body > nav a', 'menu');
    await pick('main button', 'pour');
    expect([tab.url(), await tab.textContent('#cups')]).toEqual([`${origin}/es/`, '2 cups so far']);
    await panel.getByRole('checkbox').uncheck();
    await tab.locator('main button').click();
    await onPage('#cups').toBe('3 cups so far');
  });

  test('changes nothing in the DOM, and costs nothing until it is opened', async () => {
    const tab = await visit('/es/');
    const read = () => tab.evaluate(() => [document.documentElement.outerHTML, document.adoptedStyleSheets.length]);
    const before = await read();
    expect(tab.fetched.filter((it) => /editor\/editor|@vi18n\/editor/.test(it))).toEqual([]);
    await tab.locator('[data-app-id="astro-vi18n"] .notification[data-active]').waitFor({ state: 'attached' });
    const panel = await openEditor(tab);
    await tab.locator('.outline').first().waitFor();
    expect((await read())[0]).toBe(before[0]);
    await tab.locator('button[data-app-id="astro-vi18n"]').dispatchEvent('click');
    await panel.waitFor({ state: 'hidden' });
    await expect.poll(read).toEqual(before);
    await tab.locator('body > nav a').click();
    await tab.waitForURL('**/es/menu*');
  });

  test.each([
    ['/es/', 1280],
    ['/ar/', 1280],
    ['/ar/', 400],
  ])('passes axe under %s, %i pixels wide', async (url, width) => {
    const { tab, panel, field, inPanel } = await edit(url, { viewport: { width, height: 800 } });
    await tab.evaluate(axe.source);
    const findViolations = async () => {
      const { violations, passes } = await panel.evaluate((it) => window.axe.run(it.getRootNode().host));
      expect(passes.map(({ id }) => id)).toContain('color-contrast');
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    };
    expect(await findViolations()).toEqual([]);
    await panel.getByRole('button', { name: /hours/ }).click();
    await field.fill('{$hour}');
    await inPanel('#slips').toContain('{$hour}');
    expect(await findViolations()).toEqual([]);
  });
});

describe('translating', () => {
  start();

  test('a slip shows as it is typed, and only a sound text is saved', async () => {
    const { tab, field, pick, save, onPage, inPanel } = await edit('/es/');
    const before = sources();
    await pick('#welcome', 'welcome');
    await tab.keyboard.press('Enter');
    await inPanel('#slips').toContain('a field is empty');
    await field.fill('Hola, {$nombre}. Lee [la carta](1).');
    await inPanel('#slips').toMatch(/^Error: .*\{\$nombre\}.*Copy \{\$name\} from the source/);
    await Promise.all([
      tab.waitForResponse((it) => it.request().postData()?.includes('"save"')),
      tab.keyboard.press('Enter'),
    ]);
    expect(sources()).toEqual(before);
    await field.fill('Hola. Lee [la carta](1).');
    await inPanel('#slips').toMatch(/^Note: .*name/);

    await field.fill('Hola, {$name}. Lee [la carta](1) "ya" & 1 < 2.');
    await save();
    await onPage('#welcome').toBe('Hola, Ana. Lee la carta "ya" & 1 < 2.');
    expect(await tab.getAttribute('#welcome a', 'href')).toMatch(/^\/es\/menu/);
    await inPanel('h2 code').toBe('hours');
    const changed = expect.not.stringMatching(/^$/);
    expect(sources()).toEqual({
      ...before,
      messages: { ...before.messages, 'es.ftl': changed, 'accepted.txt': changed },
    });
  });

  test('the keyboard alone opens the app, and one key accepts each text and goes to the next', async () => {
    const { tab, panel, field, save, inPanel, onPage } = await edit('/es/');
    const hasFocus = (locator) => locator.evaluateAll((all) => all.some((it) => it.matches(':focus')));
    const tabTo = async (locator) => {
      for (let left = 30; left > 0 && !(await hasFocus(locator)); left--) await tab.keyboard.press('Tab');
      await tab.keyboard.press('Enter');
    };
    await tab.keyboard.press('Escape');
    await panel.waitFor({ state: 'hidden' });
    await tabTo(tab.locator('button[data-app-id="astro-vi18n"]'));
    await panel.getByRole('button', { name: /hours/ }).waitFor();
    await tabTo(panel.getByRole('button', { name: /hours/ }));

    const catalog = site.read('messages/es.ftl');
    await inPanel('.primary').toBe('Accept and next');
    const reloaded = tab.waitForEvent('load').then(() => 'reloaded');
    await tab.keyboard.press('Enter');
    await inPanel('h2').toBe('pourunreviewed');
    expect(await hasFocus(field)).toBe(true);
    await tab.keyboard.press('Enter');
    await inPanel('h2').toBe('cupsmissing');
    await onPage('.outline.stale').toBe('');
    expect(await Promise.race([reloaded, tab.waitForTimeout(2000).then(() => 'waits')])).toBe('waits');
    await save('Escape');
    await expect.poll(() => hasFocus(panel.getByRole('button', { name: /cups/ }))).toBe(true);
    expect(await rowsOf(panel, 'On the page')).toEqual(expect.arrayContaining(['hours', 'pour']));
    expect(site.read('messages/es.ftl')).toBe(catalog);
    expect(site.read('messages/accepted.txt').match(/^es \w+#draft/gm)).toEqual(['es thanks#draft']);
  });

  test("an island's plural has a field for each form, right to left", async () => {
    const { tab, panel, field, pick, save, onPage } = await edit('/ar/');
    await pick('#cups', 'cups');
    expect(await field.evaluateAll((all) => all.map(({ lang, dir }) => lang + dir))).toEqual(Array(6).fill('arrtl'));
    expect((await panel.boundingBox()).x).toBe(0);
    for (const form of ['لا أكواب', 'كوب واحد', 'كوبان', '{$count} أكواب', '{$count} كوبًا']) {
      await tab.keyboard.type(form);
      await tab.keyboard.press('Enter');
    }
    await tab.keyboard.type('{$count} كوب');
    await save();
    await onPage('#cups').toBe('كوبان');
  });

  test('a paragraph is corrected, and the first one of a locale creates its file', async () => {
    const spanish = await edit('/es/');
    await spanish.pick('article p >> nth=0', 'pot.md#');
    await spanish.field.fill('Lávala con agua *muy* caliente.');
    await spanish.save();
    await spanish.onPage('article em').toBe('muy');
    expect(site.read('src/notes/pot.es.md')).toBe(
      TEA_ROOM['src/notes/pot.es.md'].replace(/Enj.*/, 'Lávala con agua *muy* caliente.'),
    );
    expect(site.read('messages/accepted.txt').match(/pot\.md#p#draft/g)).toHaveLength(2);

    const arabic = await edit('/ar/');
    await arabic.pick('article p >> nth=1', 'pot.md#');
    await arabic.field.fill('ثم انظر [القائمة](1).');
    await arabic.save();
    await arabic.onPage('article p').toBe('Rinse it with hot water.,ثم انظر القائمة.');
    expect(site.read('src/notes/pot.ar.md')).toContain('[القائمة](/menu)');
  });

  test('what is typed outlasts a change to its file, and does not replace that unseen', async () => {
    const { tab, field, pick, save, inPanel, onPage } = await edit('/es/');
    await pick('main > h1', 'heading');
    await field.fill('Té para la lluvia');
    // The file changes just as the text is sent, so the page has not heard of it.
    const isSave = (request) => request.postData().includes('"save"');
    await tab.route('**/@vi18n/editor', (route) => {
      if (isSave(route.request()))
        site.write({ 'messages/es.ftl': site.read('messages/es.ftl').replace('un día', 'una tarde') });
      return route.continue();
    });
    await tab.keyboard.press('Enter');
    await inPanel('.problem').toContain('has changed in its file');
    await tab.reload();
    await inPanel('.problem').toContain('has changed in its file');
    await inPanel('blockquote').toContain('Té para una tarde de lluvia');
    expect(site.read('messages/es.ftl')).toContain('Té para una tarde de lluvia');
    expect(await field.inputValue()).toBe('Té para la lluvia');

    await tab.unrouteAll();
    await save();
    await onPage('main > h1').toBe('Té para la lluvia');
  });

  test('what is typed can be undone, and is still shown if its paragraph is reworded', async () => {
    const { tab, panel, field, pick, inPanel } = await edit('/es/');
    await pick('article p >> nth=1', 'pot.md#');
    await field.fill('Otra cosa.');
    await panel.getByRole('button', { name: 'Undo my changes' }).click();
    expect(await field.inputValue()).toBe('Luego mira [la carta](1).');
    await field.fill('Después mira [la carta](1).');
    site.write({ 'src/notes/pot.md': site.read('src/notes/pot.md').replace('Then see', 'Now read') });
    await tab.keyboard.press('Enter');
    await inPanel('.problem').toContain('You had typed: Después mira [la carta](1).');
    expect(site.read('src/notes/pot.es.md')).toContain('Luego');
  });
});

describe('in the default locale, under a base', () => {
  start({}, { config: { base: '/shop', trailingSlash: 'always' } });

  test('the panel edits the source, and its translations become stale', async () => {
    const { tab, field, pick, save, onPage, inPanel } = await edit('/shop/');
    const before = sources();
    await pick('main > h1', 'heading');
    await inPanel('.link:visible').toBe('messages/en.ftl:4');
    await field.fill('Tea for {$name}');
    await inPanel('#slips').toMatch(/^Error: .*\{\$name\}/);
    await field.fill('Tea for any day');
    await save();
    await onPage('main > h1').toBe('Tea for any day');

    for (const [selector, text] of [
      ['article h2', 'First: the pot'],
      ['article p >> nth=0', 'Rinse it twice.'],
    ]) {
      await pick(selector, 'pot.md#');
      await field.fill(text);
      await save();
      await onPage(selector).toBe(text);
    }
    const note = before.src['notes/pot.md']
      .replace('Warm the pot', '"First: the pot"')
      .replace(/Rinse.*/, 'Rinse it twice.');
    expect(sources()).toEqual({
      messages: { ...before.messages, 'en.ftl': before.messages['en.ftl'].replace('a rainy', 'any') },
      src: { ...before.src, 'notes/pot.md': note },
    });

    await tab.getByRole('link', { name: 'Español' }).click();
    await expect.poll(() => tab.locator('.outline.stale').count()).toBe(4);
  });
});

describe("with Astro's router, and texts that read alike", () => {
  const shop = (other) => `---
import { ClientRouter } from 'astro:transitions';
import { t } from 'astro-vi18n/messages';
const title = t('shop-title');
---
<html><head><title>{title}</title><meta property="og:title" content={title}><ClientRouter /></head><body>
<nav><a id="top" href="/${other}">{t('shop-link')}</a></nav><p id="cups">{t('cups', { count: 1 })}</p>
<p id="own">Shop early, it says in the code.</p><nav><a id="bottom" href="/${other}">{t('shop-link')}</a></nav></body></html>`;
  start({
    'messages/en.ftl': `${TEA_ROOM['messages/en.ftl']}shop-title = "Shop"\nshop-link = "Shop"\n`,
    'src/pages/one.astro': shop('two'),
    'src/pages/two.astro': shop('one').replace('</body>', "<p>{t('hours')}</p></body>"),
  });

  test('a click finds the likelier one and names the other, and the mode follows to the next page', async () => {
    const { tab, panel, pick, inPanel, onPage } = await edit('/es/one');
    await onPage('.outline .badge').toBe('missing,missing,missing');
    expect(await rowsOf(panel, 'Cannot be clicked')).toEqual(['page title · shop-title']);
    await pick('#bottom', 'shop-link');
    await inPanel('.aside .link').toBe('shop-title');

    await tab.locator('#top').press('Enter');
    await tab.waitForURL('**/es/two*');
    await expect.poll(() => rowsOf(panel, 'Needs work')).toEqual(['shop-link', 'cups', 'hours']);
    await onPage('.outline.stale').toBe('stale');
  });
});

describe('other kinds of text', () => {
  start({
    'messages/es-MX.ftl': '',
    'src/menu.json': '{\n  "special": "Green tea from the hills"\n}\n',
    'src/Layout.astro': `---
import { t } from 'astro-vi18n/messages';
import menu from './menu.json';
---
<html><head><meta charset="utf-8"></head><body><p id="cups">{t('cups', { count: 1 })}</p><p id="special">{menu.special}</p><main><slot /></main></body></html>`,
    'src/pages/story.md': '---\nlayout: ../Layout.astro\n---\nWe opened in spring.\n',
  });

  test('a Markdown page and an imported file get their first translations, though that restarts the server', async () => {
    const { field, pick, save, onPage } = await edit('/es/story');
    for (const [selector, key, text] of [
      ['main p', 'story.md#', 'Abrimos en primavera.'],
      ['#special', 'menu.json#special', 'Té verde de las colinas'],
    ]) {
      await pick(selector, key);
      await field.fill(text);
      await save();
      await onPage(selector).toBe(text);
    }
    expect(JSON.parse(site.read('src/menu.es.json'))).toEqual({ special: 'Té verde de las colinas' });
  });

  test('a regional locale gets its own message, and leaves the one that it inherited', async () => {
    const { field, pick, save, onPage, inPanel } = await edit('/es-mx/');
    await pick('body > nav a', 'menu');
    await inPanel('h2 .badge').toBe('inherited');
    await field.fill('Menú');
    await save();
    await onPage('body > nav a').toBe('Menú');
    expect([site.read('messages/es-MX.ftl'), site.read('messages/es.ftl')]).toEqual([
      'menu = "Menú"\n',
      TEA_ROOM['messages/es.ftl'],
    ]);
  });
});
