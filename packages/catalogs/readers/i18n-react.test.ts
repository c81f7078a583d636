import * as fc from 'fast-check';
import { MDText } from 'i18n-react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { importTexts } from '../fixtures/import-texts.ts';

const INLINE = { inline: true };

function original(texts, key, args, MDFlavor = 0) {
  return renderToStaticMarkup(new MDText(texts, { MDFlavor }).translate(key, args))
    .replaceAll('<br/>', '<br>')
    .replaceAll('strike>', 'del>')
    .replaceAll('&#x27;', "'");
}

/** Each character with the elements around it, since `<em><strong>` and `<strong><em>` look alike. */
function styled(html) {
  const open = [];
  return html.split(/(<\/?\w+>)/).flatMap((piece) => {
    if (piece.startsWith('</')) open.pop();
    else if (piece.startsWith('<')) open.push(piece);
    else return [...piece].map((character) => [...new Set(open)].sort().join('') + character);
    return [];
  });
}

test.each([0, 1])('any line in flavour %i looks as it does in i18n-react', async (flavor) => {
  const signs = ['a', 'é', ' ', '*', '**', '_', '__', '~', '~~', '`', '``', '\\', '<b', '# ', '- ', '"', '{who}', ']('];
  const line = fc.array(fc.constantFrom(...signs), { minLength: 1, maxLength: 14, size: 'max' });
  await fc.assert(
    fc.property(line, (pieces) => {
      const texts = { a: pieces.join('') };
      const { html } = importTexts('i18n-react', { 'en.json': texts }, { flavor });
      const args = { who: '*Ana*' };
      expect(styled(html('a', args, 'en', INLINE))).toEqual(styled(original(texts, 'a', args, flavor)));
    }),
    { numRuns: 1000 },
  );
});

test.each([
  ['exact keys, ranges and a default', { 0: 'none', '2..4': 'few', 3: 'three', '-9..-1': 'owed', _: '{context} left' }],
  ['the first key as the default', { '5..9': 'some', 2: 'two', 1: 'one' }],
  ['a range as the default', { '5..9': 'some', '10..20': 'lots' }],
  ['words', { wet: 'mud', true: 'yes', _: 'unknown' }],
])('a context object with %s chooses as i18n-react does', (_, variants) => {
  const texts = { seeds: { left: variants } };
  const { text } = importTexts('i18n-react', { 'en.json': texts });
  for (const context of [-3, 0, 1, 2, 3, 4, 5, 11, 99, 'wet', 'true'])
    expect(text('seeds-left', { context })).toBe(original(texts, 'seeds.left', { context }));
});

test('__ names the variable of each level', () => {
  const texts = { a: { __: 'crop.n', bean: { 1: 'a bean', _: '{context.n} beans' }, _: '{context.n} plants' } };
  const { text } = importTexts('i18n-react', { 'en.json': texts });
  for (const crop of ['bean', 'pea'])
    for (const n of [1, 2]) expect(text('a', { crop, n })).toBe(original(texts, 'a', { context: { crop, n } }));
});

test('an object of words is nested keys, unless --context names it', () => {
  const files = { 'en.json': { hi: { formal: 'Good day', 'laid back': 'Yo' } } };
  expect(importTexts('i18n-react', files).text('hi-formal')).toBe('Good day');
  const { text, notes } = importTexts('i18n-react', files, { contexts: ['hi'] });
  expect([text('hi', { context: 'laid-back' }), text('hi', { context: 'x' })]).toEqual(['Yo', 'Good day']);
  expect(notes).toEqual(['import-renamed en.json:2']);
});

test('paragraphs, line breaks and references render as they did', () => {
  const texts = { two: '[*Dig* {n}][{{name}}]', name: '_Plot_', lines: 'a \n  b\n{{name}}', outer: '{{two}}[End]' };
  const { html } = importTexts('i18n-react', { 'en.json': texts });
  for (const id of ['two', 'outer']) expect(html(id, { n: 2 })).toBe(original(texts, id, { n: 2 }));
  expect(html('lines', {}, 'en', INLINE)).toBe(original(texts, 'lines'));
});

test('a YAML catalog becomes clean Fluent', () => {
  const yaml = `
garden:
  title: Hello, {user.name}!
  intro: |
    # Welcome
    Sow *now*, 2 * 3 rows.
  note: >
    Folded
    text
  days:
    0: Today
    2..6: This week
    _: "[In {context} days][{{garden.note}}]"
`;
  expect(importTexts('i18n-react', { 'texts-en.yml': yaml }).written.en).toMatchInlineSnapshot(`
    "garden-title = "Hello, { $user-name }!"

    garden-intro = md
        "# Welcome"
        "Sow **now**, 2 \\* 3 rows."

    garden-note = "Folded text"

    garden-days =
        { $context ->
            [0] md "Today"
           *[other]
                { RANGE($context, from2-to6: "2..6") ->
                    [from2-to6] md "This week"
                   *[other] md
                        "In { $context } days"
                        "{ garden-note }"
                }
        }
    "
  `);
});

test('a subheader becomes a header, is reported, and is kept as a comment', () => {
  const { html, written, diagnostics } = importTexts('i18n-react', { 'en.json': { a: '## Tools\nSpade' } });
  expect(html('a')).toBe('<h2>Tools</h2><p>Spade</p>');
  expect(written.en).toContain('# "a": "## Tools\\nSpade"');
  expect(diagnostics).toContainEqual(expect.objectContaining({ code: 'import-simplified', severity: 'error' }));
});

test('flavour 1 is told from its markup, and its marks are given', () => {
  const { html, settings, notes } = importTexts('i18n-react', { 'en.json': { a: '*a* ~~b~~ ~c~' } });
  expect(html('a')).toBe('<p><em>a</em> <del>b</del> <u>c</u></p>');
  expect(settings).toEqual({ marks: { '~~': 'del', '~': 'u' } });
  expect(notes).toEqual(['import-reading']);
});
