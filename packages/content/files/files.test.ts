import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { acceptText, isStaleText } from '../text/fingerprint.ts';
import { parseFlatYaml } from '../text/flat-yaml.ts';
import { findLinks, outlineOf } from '../text/markdown.ts';
import { parseTextFile } from '../text/text-file.ts';
import { pairFiles } from './pairing.ts';

const PREFIXES = { en: 'en', es: 'es', 'pt-BR': 'pt-br', 'de-CH': 'ch' };
const read = (text, file = 'a.md') => parseTextFile({ file, text });

describe('pairing', () => {
  const pair = (entries) => {
    const { texts, diagnostics } = pairFiles('', entries.split(' '), PREFIXES);
    const described = texts.map((text) => Array.from(text, ([tag, { entry }]) => `${tag}:${entry}`).join(' '));
    return [...described, ...diagnostics.map(({ code }) => code)];
  };

  test.each([
    ['tea.md tea.es.md', ['en:tea.md es:tea.es.md']],
    ['tea.md tea.PT_br.mdx', ['en:tea.md pt-BR:tea.PT_br.mdx']],
    ['tea.md tea.ch.md', ['en:tea.md de-CH:tea.ch.md']],
    ['tea.en.md tea.es.md', ['en:tea.en.md es:tea.es.md']],
    ['en/tea.md es/tea.md', ['en:en/tea.md es:es/tea.md']],
    ['tea/index.md tea.es.md', ['en:tea/index.md es:tea.es.md']],
    ['tea.json tea.es.yaml tea.md', ['en:tea.json es:tea.es.yaml', 'en:tea.md']],
    ['node.md node.js.md v1.2.md', ['en:node.md', 'en:node.js.md', 'en:v1.2.md']],
    ['it/printers.md main.cs.md', ['en:it/printers.md', 'en:main.cs.md']],
    ['mate.es.md tea.md', ['es:mate.es.md', 'en:tea.md']],
    ['part-1.md part-2.es.md', ['en:part-1.md', 'es:part-2.es.md']],
    ['tea.md tea.fr.md', ['en:tea.md', 'stray-translation']],
    ['faq.md it/faq.md it/faq.es.md', ['en:faq.md', 'en:it/faq.md es:it/faq.es.md']],
    ['tea.md tea.es.md es/tea.md', ['en:tea.md es:tea.es.md', 'two-translations']],
    ['tea.md tea.en.md', ['en:tea.md', 'two-translations']],
    ['tea.md tea-es.md', ['en:tea.md', 'en:tea-es.md', 'no-source']],
  ])('%s', (entries, expected) => expect(pair(entries)).toEqual(expected));
});

test('headings are found in each spelling, and not in code, comments or front matter', () => {
  const text = '---\n# a: 1\n---\n# A\n\nB\n---\n\n```\n# no\n```\n<!--\n# no\n-->\n> ### C\n\n#no\n\n---\n';
  expect(outlineOf(read(text)).headings.map(({ depth }) => depth)).toEqual([1, 2, 3]);
});

test('links are found in each spelling, at their place', () => {
  const text = '[a](/a "t") [b](</b c>) `[no](/no)` <a href="/d">\n\n[e]: /e(1)\n';
  const links = findLinks(read(text));
  expect(links.map(({ href }) => href).sort()).toEqual(['/a', '/b c', '/d', '/e(1)']);
  for (const { href, start, end } of links) expect(text.slice(start, end)).toBe(href);
});

describe('the fingerprint of a source', () => {
  const SOURCE = "---\ntitle: Tea\ndescription: How to brew\ndate: 'Jul 08 2022'\ncover: a.png\n---\nWarm\nthe pot.\n";
  const hashOf = (text) => acceptText(read(text), read('---\ntitle: Té\n---\nCalienta la tetera.')).source;

  test('stays what users have stored', () => expect(hashOf(SOURCE)).toBe('d4634b5416'));

  test.each([
    [/\n/g, '\r\n'],
    [/^/, '\ufeff'],
    ['Warm\n', 'Warm '],
    ['Jul 08', 'Aug 09'],
    ['a.png', 'b.png'],
    ['cover:', 'draft: true\nupdated: 2024-01-01\ncover:'],
    ['Tea', '"Tea"'],
  ])('is the same with %s as %j', (from, to) => expect(hashOf(SOURCE.replace(from, to))).toBe(hashOf(SOURCE)));

  test.each([
    ['Tea', 'Chai'],
    ['brew', 'pour'],
    ['pot', 'cup'],
  ])('changes with %s as %s', (from, to) => expect(hashOf(SOURCE.replace(from, to))).not.toBe(hashOf(SOURCE)));
});

describe('dates in front matter', () => {
  const withTitle = (title) => read(`---\ntitle: ${title}\n---\nText`);
  const translation = withTitle('Mercadeo');

  test('a long list of them takes no time', () => {
    const dates = `${Array.from({ length: 5000 }, (_, day) => `${day} August`).join(', ')} (sold out)`;
    const accepted = [acceptText(withTitle(dates), translation)];
    expect(isStaleText(accepted, withTitle(`${dates} again`), translation)).toBe(true);
  });

  test.each([
    ['Marketing', 'Markdown', true],
    ['May', 'March', true],
    ['"8 Sept. 2022, 3pm"', '"9 October 2022"', false],
  ])('a change from %s to %s makes a translation stale: %s', (before, after, isStale) =>
    expect(isStaleText([acceptText(withTitle(before), translation)], withTitle(after), translation)).toBe(isStale),
  );

  test('a line that took "Marketing" for a date gives the answers that it gave', () => {
    const accepted = [{ source: '71988c4d8e', translation: 'e1913f1c3b' }];
    const answers = ['Marketing', 'Markdown', 'Sales'].map((it) => isStaleText(accepted, withTitle(it), translation));
    expect(answers).toEqual([false, false, true]);
  });
});

test('the quick reader of front matter gives what the full one does, or nothing', async () => {
  const piece = fc.constantFrom(
    'a',
    'É茶',
    ' ',
    '\u00a0',
    '\t',
    ':',
    '#',
    '"',
    "'",
    '\\',
    '1',
    '-',
    ',',
    '[',
    '&',
    'true',
    'Null',
    'e3',
    '2026-01-02',
  );
  const line = fc.tuple(
    fc.constantFrom('a', 'b', 'c', 'null', ' d'),
    fc.constantFrom('', '"', "'"),
    fc.array(piece, { maxLength: 3 }),
  );
  let read = 0;
  await fc.assert(
    fc.property(fc.array(line, { minLength: 1, maxLength: 2 }), (lines) => {
      const text = lines.map(([key, quote, pieces]) => `${key}: ${quote}${pieces.join('')}${quote}\n`).join('');
      const quick = parseFlatYaml(text);
      if (quick && ++read) expect(quick).toEqual(parse(text, { customTags: ['timestamp'] }));
    }),
    { seed: 1, numRuns: 5000 },
  );
  expect(read).toBeGreaterThan(500);
});
