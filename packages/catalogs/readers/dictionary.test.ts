import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import Text from 'react-text';
import { expect, test } from 'vitest';
import { importTexts } from '../fixtures/import-texts.ts';

test('text is what react-text renders, whatever signs it holds', () => {
  const dictionary = { sow: { ja: '*種* {n} [a](b)', es: ' "Siembra"\n\\ & {{n}} ' }, blank: { ja: '空', es: '' } };
  const { html, settings } = importTexts('react-text', { 'dictionary.json': dictionary });
  for (const id of ['sow', 'blank'])
    for (const language of ['ja', 'es']) {
      const original = createElement(Text, { language, dictionary }, createElement(Text, { id }));
      expect(html(id, {}, language)).toBe(renderToStaticMarkup(original));
    }
  expect(settings).toEqual({ defaultLocale: 'ja' });
});

test('a function and a locale that is not a tag are reported and kept as comments', () => {
  const module = `export default {
  hi: {
    en: 'Hi',
    pirate: 'Ahoy',
  },
  bye: {
    en: ({ name }) =>
      \`Bye \${name}\`,
  },
};`;
  const { written, notes } = importTexts('react-text', { 'dictionary.js': module });
  expect(notes).toEqual(['import-bad-locale dictionary.js:4', 'import-left-out dictionary.js:7']);
  expect(written.en).toMatchInlineSnapshot(`
    "hi = "Hi"

    # "bye" is not imported. It is a JS function.
    # en: ({ name }) =>
    #   \`Bye \${name}\`

    # Not imported from dictionary.js, because "pirate" is not a language tag:
    # [hi]
    # pirate: 'Ahoy'
    "
  `);
});

test('usetranslate messages are read from components, under the name of each', () => {
  const { text, written, notes } = importTexts('usetranslate', {
    'Exit.jsx': `export default function Exit() { return <p>{useTranslate(Messages).Title}</p>; }
const styles = { box: { top: 0 } };
const Messages = { Brand: 'Plotter' };
Messages.Title = { name: 'The heading', en: \`Leave?\`, frCA: 'Quitter?' };`,
    'Menu.jsx': `const Messages = { Title: { en: 'Menu', frCA: '' } };`,
  });
  expect(['Exit-Title', 'Exit-Brand', 'Menu-Title'].map((id) => text(id, {}, 'fr-CA'))).toEqual([
    'Quitter?',
    'Plotter',
    'Menu',
  ]);
  expect(written.en).toContain('# The heading\nExit-Title = "Leave?"');
  expect(notes).toEqual(['import-skipped Exit.jsx:2', 'import-reading Menu.jsx:1']);
});
