import { FluentBundle, FluentResource } from '@fluent/bundle';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { importTexts } from '../fixtures/import-texts.ts';

function original(source, id, args, tag = 'en') {
  const bundle = new FluentBundle(tag, { useIsolating: false });
  bundle.addResource(new FluentResource(source));
  const [name, attribute] = id.split('.');
  const message = bundle.getMessage(name);
  return bundle.formatPattern(attribute ? message.attributes[attribute] : message.value, args, []);
}

const CATALOG = `### The garden planner

## Beds

-app = { $case ->
   *[plain] Plotter
    [owner] Plotter's
  }
  .gender = neuter

# $beds (Number) - how many there are
beds = { $beds ->
    [0] No beds
    [one] One bed
   *[other] { NUMBER($beds, minimumFractionDigits: 1) } beds
  }
advice =
    Water early.
      Mulch *well*.

    md "Rest"
sow = Sow { $beds ->
    [one] it
   *[other] them
      all
  } in { -app(case: "owner") } rows
field =
    .placeholder = Find a "plant"
    .title = { -app.gender ->
        [neuter] It says: { advice }
       *[other] They say nothing
      }
signs = {"{"}a{"}"} \\n {"\\u00A0"}{ 1.50 } { field.placeholder }
blank = {""}
`;

test.each(['beds', 'advice', 'sow', 'field.placeholder', 'field.title', 'signs', 'blank'])(
  '%s has the text that @fluent/bundle gives',
  (id) => {
    const { text, notes } = importTexts('fluent', { 'en.ftl': CATALOG });
    for (const beds of [0, 1, 2, 1234.5]) expect(text(id, { beds })).toBe(original(CATALOG, id, { beds }));
    expect(notes).toEqual([]);
  },
);

test('comments, terms, attributes and selectors are kept', () => {
  expect(importTexts('fluent', { 'en.ftl': CATALOG }).written.en).toMatchInlineSnapshot(`
    "### The garden planner

    ## Beds

    -app =
        { $case ->
           *[plain] "Plotter"
            [owner] "Plotter's"
        }
        .gender = "neuter"

    # $beds (Number) - how many there are
    beds =
        { $beds ->
            [0] "No beds"
            [one] "One bed"
           *[other] "{ NUMBER($beds, minimumFractionDigits: 1) } beds"
        }

    advice = "Water early.{"\\u000A"}  Mulch *well*.{"\\u000A\\u000A"}md "Rest""

    sow =
        "Sow { $beds ->
            [one] it
           *[other] them{"\\u000A"}all
        } in { -app(case: "owner") } rows"

    field =
        .placeholder = "Find a "plant""
        .title =
            { -app.gender ->
                [neuter] "It says: { advice }"
               *[other] "They say nothing"
            }

    signs = "{"{"}a{"}"} \\n  { 1.50 } { field.placeholder }"
    blank = ""
    "
  `);
});

test('any text, alone or in a variant, is what @fluent/bundle gives', async () => {
  const signs = [
    'a',
    ' ',
    '"',
    '\\',
    '*',
    '[',
    '#',
    '.',
    'md ',
    '--',
    '\t',
    '\u00a0',
    '{" "}',
    '{ $n }',
    '\n    b',
    '\n\n      c',
  ];
  const run = fc.array(fc.constantFrom(...signs), { minLength: 1 }).map((it) => it.join(''));
  const value = run.filter((it) => /[^ ]/.test(it));
  await fc.assert(
    fc.property(value, value, fc.constantFrom('', 'x ', '"'), (one, other, around) => {
      const source = `a = ${one}\nb = ${around}{ $n ->\n  [one] ${one}\n *[other] ${other}\n }${around}\n`;
      const { text } = importTexts('fluent', { 'en.ftl': source });
      for (const id of ['a', 'b']) for (const n of [1, 2]) expect(text(id, { n })).toBe(original(source, id, { n }));
    }),
    { numRuns: 300 },
  );
});

test('HTML stays text, with one note for all locales', () => {
  const { html, notes } = importTexts('fluent', { 'en.ftl': 'a = <b>Hi</b>', 'es.ftl': 'a = <b>Hola</b>' });
  expect(html('a')).toBe('&lt;b&gt;Hi&lt;/b&gt;');
  expect(notes).toEqual(['import-html en.ftl:1']);
});

test('an option or a variant that @fluent/bundle never acts on is left out, with a warning', () => {
  const source = 'a = { NUMBER($n, style: "percent") }\nb = { $n ->\n [one] un\n [0] zéro\n *[other] des\n}\n';
  const { text, notes, written } = importTexts('fluent', { 'fr.ftl': source });
  for (const id of ['a', 'b']) expect(text(id, { n: 0 })).toBe(original(source, id, { n: 0 }, 'fr'));
  expect(notes).toEqual(['import-no-effect fr.ftl:1', 'import-no-effect fr.ftl:2']);
  expect(written.fr).toContain('#  [0] zéro');
});

test('a function that takes no value becomes a variable', () => {
  const { text, notes } = importTexts('fluent', { 'en.ftl': 'a = { PLATFORM() ->\n [macos] Cmd\n *[other] Ctrl\n}' });
  expect([text('a', { platform: 'macos' }), text('a')]).toEqual(['Cmd', 'Ctrl']);
  expect(notes).toEqual(['import-renamed en.ftl:1']);
});

test('junk, repeats and what the compiler refuses are kept as comments', () => {
  const source = 'a = First\na = Second\nb = { SHOUT($x) }\nc = { b }\nd = { oops\n';
  const { written, notes } = importTexts('fluent', { 'en.ftl': source });
  expect(notes).toEqual([2, 3, 4, 5].map((line) => `import-left-out en.ftl:${line}`));
  expect(written.en).toMatchInlineSnapshot(`
    "a = "First"

    # "a" is not imported. It is defined already, at en.ftl:1:1.
    # a = Second

    # "b" is not imported. There is no function SHOUT.
    # b = { SHOUT($x) }

    # "c" is not imported. There is no message "b".
    # c = { b }

    # "d" is not imported. It is not valid Fluent: Expected token: "}".
    # d = { oops
    "
  `);
});
