import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import axe from 'axe-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { openTab, serve } from '../support/browser.ts';
import { afterFile } from '../support/clean-up.ts';
import { repository, run } from '../support/processes.ts';

const ROUTES = ['/', '/resources', '/letters', '/letters/first-dream', '/kotoba', '/discord/rules', '/404'];
const PHONE = { width: 320, height: 640 };
const DESKTOP = { width: 1280, height: 720 };
const SCREENS = [
  ['phone', PHONE],
  ['desktop', DESKTOP],
];

let outDir = '';
let origin = '';
let buildOutput = '';

beforeAll(async () => {
  mkdirSync(path.join(repository, 'test/.sites'), { recursive: true });
  outDir = mkdtempSync(path.join(repository, 'test/.sites/showcase-'));
  afterFile(() => rmSync(outDir, { recursive: true, force: true }));
  const build = ['node_modules/astro/bin/astro.mjs', 'build', '--outDir', outDir];
  const { code, output } = await run(process.execPath, build, { cwd: repository });
  if (code !== 0) throw new Error(output);
  buildOutput = output;
  origin = await serve(outDir);
});

async function visit(url, options = {}) {
  const tab = await openTab({ viewport: DESKTOP, ...options });
  await tab.goto(origin + url);
  return tab;
}

/** Whether a reader sees the rule's heading: it is in the window, and the sticky header does not cover it. */
function isInView(tab, id) {
  return tab.locator(`#${id} h2`).evaluate((heading) => {
    const { x, y, width } = heading.getBoundingClientRect();
    return heading.contains(document.elementFromPoint(x + width / 2, y + 2));
  });
}

const backgroundOf = (tab, id) => tab.locator(`#${id}`).evaluate((rule) => getComputedStyle(rule).backgroundColor);

describe('the build', () => {
  test('warns only of the letters that are left untranslated on purpose', () => {
    expect(new Set(buildOutput.match(/(?<=\[WARN\] ).*?(?= {2}|$)/gm))).toEqual(
      new Set(['[vi18n] warning missing-files']),
    );
  });

  test('lists the rules page in the sitemap, under the same path in every locale', () => {
    const sitemap = readFileSync(path.join(outDir, 'sitemap-0.xml'), 'utf8');
    for (const prefix of ['', '/ar', '/es', '/es-mx', '/ja'])
      expect(sitemap).toContain(`<loc>https://example.com${prefix}/discord/rules/</loc>`);
  });
});

describe('the rules', () => {
  describe.each(SCREENS)('on a %s', (_, viewport) => {
    test.each([
      ['/discord/rules#rule-1', 'ltr', 'Be kind to beginners'],
      ['/ar/discord/rules#rule-1', 'rtl', 'ارفق بالمبتدئين'],
    ])('%s has the rule in view and highlighted', async (url, dir, title) => {
      const tab = await visit(url, { viewport });
      expect(await tab.getAttribute('html', 'dir')).toBe(dir);
      expect(await tab.textContent(':target h2')).toBe(title);
      await expect.poll(() => isInView(tab, 'rule-1')).toBe(true);
      expect(await backgroundOf(tab, 'rule-1')).not.toBe(await backgroundOf(tab, 'rule-2'));
    });

    test('switching language on #rule-3 stays on rule 3', async () => {
      const tab = await visit('/discord/rules#rule-3', { viewport });
      await tab.getByRole('navigation', { name: 'Language' }).getByRole('link', { name: 'العربية' }).click();
      await tab.waitForURL(`${origin}/ar/discord/rules/#rule-3`);
      expect(await tab.textContent(':target h2')).toBe('اكتب بنفسك');
      await expect.poll(() => isInView(tab, 'rule-3')).toBe(true);
    });
  });

  test('the overview links to every rule, in order', async () => {
    const tab = await visit('/discord/rules');
    const links = await tab.locator('main nav a').evaluateAll((all) => all.map((a) => [a.hash, a.textContent]));
    const titles = await tab.locator('section[id^=rule-] h2').allTextContents();
    expect(titles).toHaveLength(7);
    expect(links).toEqual(titles.map((title, index) => [`#rule-${index + 1}`, title]));
  });

  test('a cross-reference leads to the rule that it names', async () => {
    const tab = await visit('/es/discord/rules#rule-7');
    await tab.locator('#rule-7').getByRole('link', { name: 'norma 5' }).click();
    expect(await tab.textContent(':target h2')).toBe('Las cartas son privadas');
  });

  test('only a rule that has subtext shows room for it', async () => {
    const tab = await visit('/discord/rules');
    expect(await tab.isVisible('#rule-1 .subtext')).toBe(true);
    expect(await tab.isVisible('#rule-2 .subtext')).toBe(false);
  });

  test('the page fetches no JavaScript', async () => {
    const tab = await visit('/discord/rules');
    await tab.waitForLoadState('networkidle');
    expect(tab.fetched.filter((url) => !/\.(css|svg)$/.test(url))).toEqual([`${origin}/discord/rules`]);
  });
});

describe('the letters', () => {
  test.each([
    ['/es/letters/wrong-bus', 0],
    ['/ja/letters/wrong-bus', 1],
    ['/letters/wrong-bus', 0],
  ])('%s has %i notices', async (url, notices) =>
    expect(await (await visit(url)).getByRole('note').count()).toBe(notices),
  );

  test("a link to a heading of the source leads into the translation, at that one's own URL", async () => {
    const tab = await visit('/es/letters/wrong-bus');
    await tab.locator('.prose a').click();
    await tab.waitForURL(`${origin}/es/letters/seis-melocotones#the-recipe`);
    expect(await tab.textContent('h2:has(:target)')).toBe('La receta');
  });
});

describe('every page', () => {
  describe.each(['light', 'dark'])('in the %s', (colorScheme) => {
    test.each(['', '/ar'].flatMap((prefix) => ROUTES.map((route) => prefix + route)))('%s passes axe', async (url) => {
      // The fragment has the highlighted rule checked too.
      const tab = await visit(`${url}#rule-1`, { colorScheme });
      await tab.evaluate(axe.source);
      const { violations } = await tab.evaluate(() => window.axe.run());
      expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
      expect(tab.errors).toEqual([]);
    });
  });

  test.each(['/', '/ar/', '/es/', '/es-mx/', '/ja/'])('under %s fits a phone', async (home) => {
    const tab = await visit(home, { viewport: PHONE });
    for (const route of ROUTES) {
      const response = await tab.goto(origin + home + route.slice(1));
      expect(response.ok(), route).toBe(true);
      expect(await tab.evaluate(() => document.documentElement.scrollWidth), route).toBe(PHONE.width);
    }
  });

  test('starts with a link that skips the header', async () => {
    const tab = await visit('/');
    for (const key of ['Tab', 'Enter', 'Tab']) await tab.keyboard.press(key);
    expect(await tab.textContent(':focus')).toBe('Join on Discord');
  });
});

describe('the glossary', () => {
  const wordsOf = (tab) => tab.locator('.words h2').allTextContents();
  const countOf = (tab) => tab.getByRole('status').textContent();

  test.each([
    ['capitals', '/kotoba', 'SAUDADE', ['saudade'], '1 word'],
    ['a missing accent', '/kotoba', 'depaysement', ['dépaysement'], '1 word'],
    ['a needless accent', '/es/kotoba', 'fíka', ['fika'], '1 palabra'],
    ['a language', '/es-mx/kotoba', 'japones', ['木漏れ日', '積ん読'], '2 palabras'],
    ['words in any order', '/kotoba', ' moon  swedish ', ['mångata'], '1 word'],
    ['Arabic without vowel marks', '/ar/kotoba', 'طرب', ['طَرَب'], 'كلمة واحدة'],
    ['Arabic without a hamza', '/ar/kotoba', 'الاسبانيه', ['sobremesa', 'ñapa'], 'كلمتان'],
    ['hiragana for katakana', '/ja/kotoba', 'さうだーじ', ['saudade'], '1語'],
    ['half-width katakana', '/ja/kotoba', 'ﾂﾝﾄﾞｸ', ['積ん読'], '1語'],
    ['a kana without its dakuten, which is another kana', '/ja/kotoba', 'こもれひ', [], '該当なし'],
  ])('answers a search for %s', async (_, url, query, words, count) => {
    const tab = await visit(url);
    await tab.getByRole('searchbox').fill(query);
    await expect.poll(() => wordsOf(tab)).toEqual(words);
    expect(await countOf(tab)).toBe(count);
    expect(tab.errors).toEqual([]);
  });

  test('is searched and cleared by keyboard alone', async () => {
    const tab = await visit('/kotoba');
    await tab.waitForSelector('input:enabled');
    for (const key of ['Tab', 'Enter', 'Tab']) await tab.keyboard.press(key);
    await tab.keyboard.type('*zzz*');
    await expect.poll(() => countOf(tab)).toBe('No words');
    expect(await tab.textContent('.search-empty p')).toBe('Nothing has arrived for *zzz*.');
    await tab.keyboard.press('Escape');
    await expect.poll(() => countOf(tab)).toBe('12 words');
    expect(tab.errors).toEqual([]);
  });

  test('is whole without JavaScript, and offers no search then', async () => {
    const tab = await visit('/kotoba', { javaScriptEnabled: false });
    expect(await tab.locator('.words h2:visible').count()).toBe(12);
    expect(await tab.isVisible('input')).toBe(false);
  });
});
