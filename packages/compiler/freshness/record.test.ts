import { expect, test } from 'vitest';
import { compileTexts } from '../../../test/support/catalogs.ts';
import { accept, serializeRecord } from './record.ts';

const en =
  'rule = md\n    "Be kind"\n    "for { $n ->\n        [one] a day\n       *[other] { NUMBER($n, style: "decimal") } days\n    }"\n-club = "Club"\n';
const es = '# vi18n-ignore\nrule = md "Sé amable"\n-club = "Club"\n';

// Users have stored this. It must go on meaning the same in every release.
const VERSION_1 = `# Written by "astro-vi18n accept". Each line: locale, id, then hashes of the source and of the translation.
# After a merge conflict, keep the lines of both sides.
version 1

es -club d46acfedae d46acfedae
es rule 2ad75811b5 a6ebd2a8b0
`;

const staleIn = (texts, options = {}) =>
  compileTexts({ en, es, ...texts }, { record: VERSION_1, ...options }).locales[1].stale.map(({ entry }) => entry.id);

test('the record is written as version 1 has it', () => {
  const [source, translation] = compileTexts({ en, es }).locales;
  const lines = [...translation.own].map(([id, { entry }]) => [id, [accept(source.own.get(id).entry, entry)]]);
  expect(serializeRecord(new Map([['es', new Map(lines)]]))).toBe(VERSION_1);
});

test('a translation is stale when its source has changed and it has not', () => {
  expect(staleIn({})).toEqual([]);
  expect(staleIn({ en: en.replace('a day', 'a week') })).toEqual(['rule']);
  expect(staleIn({ en: en.replace('"Club"', '"Society"') })).toEqual(['-club']);
  expect(staleIn({ en: en.replace('kind', 'nice'), es: es.replace('amable', 'bueno') })).toEqual([]);
});

test.each([
  ['a comment', `# Note\n${en}`],
  ['indentation', en.replace(/^ +/gm, '\t\t')],
  ['blank lines and line endings', en.replaceAll('\n', '  \r\n\r\n')],
  ['spaces in braces', en.replace('{ NUMBER($n, style: "decimal") }', '{NUMBER( $n,style:"decimal" )}')],
  ['a value moved to the next line', en.replace('= "Club"', '=\n  "Club"')],
])('%s is no change, in the source or in the translation', (_, changed) => {
  expect(staleIn({ en: changed })).toEqual([]);
  expect(staleIn({ en: changed.replace('kind', 'nice'), es: es.replace('md "', 'md\n  "') })).toEqual(['rule']);
});

test('stale text warns, fails, or gives way to the source, in the locales that inherit it too', () => {
  const compile = (stale) =>
    compileTexts({ en: en.replace('kind', 'nice'), es, 'es-MX': '' }, { record: VERSION_1, stale });
  expect(compile('warn').diagnostics).toMatchObject([
    { code: 'stale-translation', severity: 'warning', file: 'es.ftl', related: { file: 'en.ftl' } },
  ]);
  expect(compile('error').diagnostics).toMatchObject([{ severity: 'error' }]);
  expect(compile('warn').text('rule', { n: 1 }, 'es-MX')).toBe('Sé amable');
  expect(compile('fallback').html('rule', { n: 1 }, 'es-MX')).toContain('<p lang="en">Be nice</p>');
});

test('a merge that keeps both sides is read, and a conflict marker or a newer version is an error', () => {
  const older = VERSION_1.replace(/es rule \w+/, 'es rule 0123456789').split('\n\n')[1];
  expect(staleIn({}, { record: `${VERSION_1}${older}`.replaceAll('\n', '\r\n') })).toEqual([]);
  expect(compileTexts({ en, es }, { record: `${VERSION_1}=======\n` }).problems).toEqual(['bad-record accepted.txt:7']);
  expect(compileTexts({ en, es }, { record: VERSION_1.replace('version 1', 'version 2') }).problems).toEqual([
    'bad-record accepted.txt:3',
  ]);
});
