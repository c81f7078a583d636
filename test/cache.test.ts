import { rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { BuiltSite } from '../lib/links/built-site.js';
import { readAhead } from '../lib/links/read-ahead.js';
import { compileCached } from '../packages/compiler/cache/cached.ts';
import { createCompiler } from '../packages/compiler/compiler.ts';
import { compileSettings } from '../packages/compiler/settings.ts';
import { inputOf } from './support/catalogs.ts';
import { createSite, page } from './support/site.ts';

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
    const warm = compileCached(input, settings, counted, path.join(site.root, CACHE));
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
