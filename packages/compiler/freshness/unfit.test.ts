import { expect, test } from 'vitest';
import { compileTexts, inputOf } from '../../../test/support/catalogs.ts';
import { createCompiler } from '../compiler.ts';
import { compileSettings } from '../settings.ts';
import { accept, serializeRecord } from './record.ts';

/** The record in which all of these translations are accepted. */
function recordOf(texts) {
  const [source, ...locales] = compileTexts(texts).locales;
  const linesOf = ({ own }) => [...own].map(([id, { entry }]) => [id, [accept(source.own.get(id).entry, entry)]]);
  return serializeRecord(new Map(locales.map((it) => [it.catalog.tag, new Map(linesOf(it))])));
}

const reword = (texts, en, options = {}) => compileTexts({ ...texts, en }, { record: recordOf(texts), ...options });
const severities = ({ diagnostics }) => diagnostics.map(({ severity, code, file }) => `${severity} ${code} ${file}`);

const NAMED = { en: 'hi = "Hello { $name }"', es: 'hi = "Hola { $name }"' };

test.each([
  ['a variable', NAMED, 'hi = "Hello"'],
  ['a slot', { en: 'hi = md "<b>Hello</b>"', es: 'hi = md "<b>Hola</b>"' }, 'hi = md "Hello"'],
  ['its kind', { en: 'hi = md "Hi"', es: 'hi = md "Hola"' }, 'hi = "Hello"'],
  ['a term', { en: '-club = "Club"\nhi = "Hello { -club }"', es: 'hi = "Hola { -club }"' }, 'hi = "Hello"'],
])('when the source loses %s, an accepted translation is stale and falls back', (_, texts, en) => {
  const compiled = reword(texts, en);
  expect(severities(compiled)).toEqual(['warning stale-translation es.ftl']);
  expect(compiled.diagnostics[0].message).toContain('no longer fits');
  expect(compiled.html('hi', {}, 'es')).toMatch(/lang="en".*Hello/);
  expect(compiled.locales[1]).toMatchObject({ stale: [{ entry: { id: 'hi' } }], unfit: [['hi', [{}]]] });
});

test('so do the messages that take in its text, in the locales that inherit it too', () => {
  const rest = '\nloud = "{ hi }!"\nlouder = "{ hi }!!"';
  const texts = {
    en: `-club = "Club"\nhi = "Hello { -club }"${rest}`,
    es: 'hi = "Hola { -club }"\nloud = "¡{ hi }!"\nlouder = "x"',
    'es-MX': 'louder = "¡{ loud }!"',
  };
  const compiled = reword(texts, `hi = "Hello"${rest}`);
  expect(compiled.problems).toEqual(['es-MX.ftl:1', 'es.ftl:1', 'es.ftl:2'].map((it) => `stale-translation ${it}`));
  expect(['hi', 'loud', 'louder'].map((id) => compiled.text(id, {}, 'es-MX'))).toEqual(['Hello', 'Hello!', 'Hello!!']);

  const named = { en: `${NAMED.en}\nloud = "{ hi }!"`, es: `${NAMED.es}\nloud = "¡{ hi }!"` };
  expect(reword(named, 'hi = "Hello"\nloud = "{ hi }!"').text('loud', {}, 'es')).toBe('Hello!');
});

test('a stale translation that still fits is shown', () =>
  expect(reword(NAMED, 'hi = "Hi { $name }"').text('hi', { name: 'Ana' }, 'es')).toMatch(/^Hola/));

test('the error stands in a translation that has been edited since, and under stale: error', () => {
  const edited = compileTexts({ en: 'hi = "Hello"', es: 'hi = "Buenas { $name }"' }, { record: recordOf(NAMED) });
  expect(severities(edited)).toEqual(['error unknown-variable es.ftl']);
  expect(severities(reword(NAMED, 'hi = "Hello"', { stale: 'error' }))).toEqual(['error stale-translation es.ftl']);
});

test('a running compiler follows the source there and back', () => {
  const compile = createCompiler({ ...compileSettings.parse({}), functionNames: [], pseudo: false });
  const input = inputOf(NAMED, recordOf(NAMED));
  const reworded = { ...input, files: [inputOf({ en: 'hi = "Hello"' }).files[0], input.files[1]] };
  expect([input, reworded, input].map((it) => severities(compile(it)))).toEqual([
    [],
    ['warning stale-translation es.ftl'],
    [],
  ]);
});
