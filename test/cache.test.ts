import { rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { BuiltSite } from '../lib/links/built-site.js';
import { readAhead } from '../lib/links/read-ahead.js';
import { compileCached, createCacheJob } from '../packages/compiler/cache/cached.ts';
import { createCompiler } from '../packages/compiler/compiler.ts';
import { compileSettings } from '../packages/compiler/settings.ts';
import { inputOf } from './support/catalogs.ts';
import { createSite, PADDING, page } from './support/site.ts';

const CACHE = '.cache/astro-vi18n/catalogs.cache';
const TEXTS = {
  en: 'a = "A { -t }"\n-t = "T"\nb = md "[b](internal.replace:/#{ $n })"\nconstructor = "C"',
  es: 'a\t= "Uno"\nb = md "[dos](internal.replace:/#x)"',
};

/** All that a build or a command can read of a compilation. */
const describeWhole = ({ diagnostics, locales, schema, types, record }) => ({
  diagnostics,
  record,
  types,
  ids: [...schema.keys()],
  locales: locales.map(({ own, stale, links, ...rest }) => ({
    ...JSON.parse(JSON.stringify({ rest, links })),
    inherited: rest.catalog.messages.toString,
    own: [...own.keys()],
    stale: stale.map(({ entry }) => entry.id),
  })),
});

test.each([
  ['nothing', {}, false],
  ['a translation', { texts: { ...TEXTS, es: 'a = "Dos"' } }],
  ['a letter of a term', { texts: { ...TEXTS, en: TEXTS.en.replace('"T"', '"U"') } }],
  ['a broken message', { texts: { ...TEXTS, es: 'a = "' } }],
  ['a new locale', { texts: { ...TEXTS, 'es-MX': '' } }],
  ['a removed locale', { texts: { en: TEXTS.en } }],
  ['a renamed file', { texts: { en: TEXTS.en, 'es/a': TEXTS.es } }],
  ['the record', { record: 'version 1\nes a 0000000000 0000000000' }],
  ['an option', { options: { missing: 'flag' } }],
  ['the functions', { functionNames: ['LIST'] }],
  ['a cache that is cut short', { damage: (text) => text.slice(0, 200) }],
  ['a cache with a changed word', { damage: (text) => text.replace('Uno', 'Una') }],
  ['an empty cache', { damage: () => '' }],
])('after a change to %s, a warm compile equals a cold one', (_, change, compilesAgain = true) => {
  const site = createSite({});
  const compile = ({ texts = TEXTS, record, options, functionNames = [] }) => {
    const [input, settings] = [inputOf(texts, record), { ...compileSettings.parse(options ?? {}), functionNames }];
    let hasCompiled = false;
    const counted = (it) => {
      hasCompiled = true;
      return createCompiler(settings)(it);
    };
    const warm = compileCached(createCacheJob(input, settings, path.join(site.root, CACHE)), counted);
    return { warm, hasCompiled, cold: createCompiler(settings)(input) };
  };
  compile({});
  if (change.damage) site.write({ [CACHE]: change.damage(site.read(CACHE)) });
  for (const expected of [compilesAgain, false]) {
    const { warm, cold, hasCompiled } = compile(change);
    expect([hasCompiled, describeWhole(warm)]).toEqual([expected, describeWhole(cold)]);
  }
});

test('a warm build gives the same files and the same errors, and a cache that cannot be written is done without', async () => {
  const site = createSite({
    'messages/en.ftl': TEXTS.en,
    'messages/es.ftl': TEXTS.es,
    'src/pages/index.astro': page('<h1 id="x">{t("a")}</h1><Message id="b" args={{ n: "x" }} />'),
  });
  await site.build();
  const cold = site.snapshot();
  await site.build();
  expect([site.has(CACHE), site.snapshot()]).toEqual([true, cold]);

  site.write({ 'src/pages/index.astro': page('<h1 id="y" />') });
  expect(await site.buildFails()).toMatch(/broken-anchor +messages\/es\.ftl:2:32\n +2 \| b = md/);
  rmSync(path.join(site.root, '.cache/astro-vi18n'), { recursive: true });
  site.write({ '.cache/astro-vi18n': 'a file in the way' });
  expect((await site.cli(['check'])).code).toBe(0);
});

describe('catalogs that are large enough for a worker', () => {
  const files = (padding) => ({
    'messages/en.ftl': TEXTS.en + padding,
    'messages/es.ftl': TEXTS.es,
    'messages/pt-BR.ftl': '',
    'src/pages/index.astro': page('<h1 id="x">{t("a")}</h1><Message id="b" args={{ n: "x" }} /><LocalePicker />'),
  });
  const outcome = async (site) => ({
    warnings: (await site.build()).match(/missing-translations.*/g),
    files: site.snapshot(),
    types: site.read('.astro/integrations/astro-vi18n/messages.d.ts'),
  });

  test.each([false, true])('give the same pages, types, warnings and errors, auto: %s', async (auto) => {
    const setup = { options: { auto }, config: { site: 'https://example.com' } };
    const [small, large] = ['', PADDING].map((padding) => createSite(files(padding), setup));
    const expected = await outcome(small);
    expect(expected.warnings).toHaveLength(2);
    expect(await outcome(large)).toEqual(expected);

    for (const site of [small, large]) site.write({ 'messages/es.ftl': 'a = "' });
    const errorsOf = async (site) => /^error .*/ms.exec(await site.buildFails())[0].split('Location:')[0];
    expect(await errorsOf(large)).toBe(await errorsOf(small));

    // The worker's result comes by way of the cache.
    rmSync(path.join(large.root, '.cache/astro-vi18n'), { recursive: true });
    large.write({ '.cache/astro-vi18n': 'a file in the way', 'messages/es.ftl': TEXTS.es });
    expect(await outcome(large)).toEqual(expected);
  });

  test('reach a server, and an incremental build sees a change in them', async () => {
    const site = createSite(
      {
        ...files(PADDING),
        'src/pages/live.astro': page('<h1>{t("a")}</h1>', 'export const prerender = false;'),
        'src/pages/[n].astro': page(
          '<h1>{t("a")}</h1>',
          "export const getStaticPaths = () => [{ params: { n: 'one' }, cacheKey: '1' }];",
        ),
      },
      { uses: ['node'], config: { experimental: { incrementalBuild: true } } },
    );
    await site.build();
    site.write({ 'messages/es.ftl': TEXTS.es.replace('Uno', 'Una') });
    await site.build();
    const { origin } = await site.serve();
    for (const url of ['/es/one/', '/es/live/'])
      expect(await (await fetch(origin + url)).text()).toContain('>Una</h1>');
  });
});

test.skipIf(availableParallelism() < 2)(
  'on a second core, a page that is read ahead is used only if it has not changed since',
  async () => {
    const site = createSite({ 'dist/a.html': '<p id="a">', 'dist/b.html': '<p id="old">' });
    const folder = path.join(site.root, 'dist');
    let pages = new Map();
    // On a busy machine a worker is slow to start.
    for (let wait = 500; pages.size < 2 && wait < 40_000; wait *= 2) {
      const stop = readAhead(folder, 0);
      await sleep(wait);
      pages = stop();
    }
    const ahead = pages.get(path.join(folder, 'a.html')).page;
    site.write({ 'dist/b.html': '<p id="newer">' });
    const built = new BuiltSite(folder, { base: '', home: '/', ending: '.html', rules: [] }, pages);
    expect(built.find('/a.html').page).toBe(ahead);
    expect([ahead.ids, built.find('/b.html').page.ids]).toEqual([new Set(['a']), new Set(['newer'])]);
  },
);
