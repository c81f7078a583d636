import { expect, test } from 'vitest';
import { compileTexts } from '../../../test/support/catalogs.ts';
import { readDocument } from '../../html/document.ts';
import { applyEdits } from '../../html/edits.ts';
import { translateFeed } from '../../html/localize/feed.ts';
import { translateWords } from '../../html/localize/words.ts';
import { isReadableOnPage } from '../../source/prose.ts';
import { TextMessages } from './text-messages.ts';

const plural = (one, other) => `{ $n ->\n    [one] "${one}"\n   *[other] "${other}"\n  }`;
const PAIRS = {
  notes: ['"Footnotes"', '"Notas"'],
  back: ['"Back to reference { $n }"', '"Volver a la referencia { $n }"'],
  link: ['"Link to { $name }"', '"Enlace a { $name }"'],
  top: ['"Link to the top of { $name }"', '"Al principio de { $name }"'],
  page: ['"Page { $a } of { $b } in all"', '"De { $b }, la página { $a }"'],
  signs: ['"Q & A"', '"P & R <3"'],
  bold: ['md "**Read** on"', 'md "Sigue **leyendo**"'],
  words: [plural('One word', '{ $n } words'), plural('{ $n } palabra', '{ $n } palabras')],
  day: Array(2).fill('"{ DATETIME($date, year: "numeric", month: "short", day: "numeric") }"'),
  month: Array(2).fill('"{ DATETIME($date, year: "numeric", month: "long") }"'),
  cups: [plural('A cup', 'Some cups'), plural('Una taza', '{ $n } tazas')],
};
const catalog = (side) =>
  Object.entries(PAIRS)
    .map(([name, pair]) => `vi18n-text-${name} = ${pair[side]}\n`)
    .join('');
const { catalogs, diagnostics } = compileTexts({
  en: `${catalog(0)}vi18n-text-new = "Not yet"\nother = "Other"`,
  es: `${catalog(1)}other = "Otro"`,
});
const messages = new TextMessages(catalogs.en);

function translate(html, failed = []) {
  const words = {
    isReadable: isReadableOnPage,
    translate: (text) => messages.translate(text, catalogs.es, (id) => failed.push(id)),
  };
  return applyEdits(html, translateWords(readDocument(html), words));
}

test('the messages compile', () => expect(diagnostics.filter((it) => it.severity === 'error')).toEqual([]));

test.each([
  ['\n Footnotes ', '\n Notas '],
  ['Back  to\nreference 2-3', 'Volver a la referencia 2-3'],
  ['Link to Footnotes', 'Enlace a Notas'],
  ['Link to &lt;b&gt;', 'Enlace a &lt;b&gt;'],
  ['Link to the top of it', 'Al principio de it'],
  ['Page 007 of 20000 in all', 'De 20000, la página 007'],
  ['Q &#38; A', 'P &amp; R &lt;3'],
  ['Read on', 'Sigue leyendo'],
  ['One word', '1 palabra'],
  ['12,345 words', '12.345 palabras'],
  ['Many words', 'Many palabras'],
  ['A cup', 'Una taza'],
  ['Jul 10, 2025', '10 jul 2025'],
  ['05 Mar 2024', '5 mar 2024'],
  ['Dec 31st, 2024', '31 dic 2024'],
  ['August 2021', 'agosto de 2021'],
  ['Link to Jul 10, 2025', 'Enlace a 10 jul 2025'],
])('%j becomes %j', (before, after) =>
  expect(translate(`<p title="${before}">${before}</p>`)).toBe(`<p title="${after}">${after}</p>`),
);

test.each([
  'Footnotes:',
  'footnotes',
  'Back to reference',
  'Page 1 of in all',
  'Other',
  'Not  yet',
  'Feb 30, 2024',
  '3/5/2024',
  'Tea 2024',
  'Since Jul 10, 2025',
])('%j stays', (text) => expect(translate(`<p>${text}</p>`)).toBe(`<p>${text}</p>`));

test('a translation that needs a value which the text lacks is reported, and the text stays', () => {
  const failed = [];
  expect([translate('Some cups', failed), failed]).toEqual(['Some cups', ['vi18n-text-cups']]);
});

// `@` is translated, and `#` stays.
test.each([
  '@<b>@</b>@<!-- # -->@<br>@',
  '<title>@</title><meta name="description" content="@"><meta name="author" content="#">',
  '<a id="#" aria-label="@" data-tooltip="@" data-key="#"></a>',
  '<input type="submit" value="@"><input type="submit" name="do" value="#"><input value="#">',
  '<script title="#">#<!--</script>@<style>#</style><textarea placeholder="@">#</textarea>@',
  '<pre title="@"><code>#<span title="#">#</span></code><button title="@">#</button></pre>@',
  '<div translate="no" title="#">#<p>#</p><p translate="yes">@</p>#</div>@<img translate="no" alt="#">@',
  '<ul><li translate="no">#</ul>@',
  '<astro-island>#<p title="#">#</p><astro-slot><p title="@">@</p></astro-slot>#</astro-island>@',
])('in %s, only what readers meet is translated', (html) =>
  expect(translate(html.replace(/[@#]/g, 'Footnotes'))).toBe(
    html.replaceAll('@', 'Notas').replaceAll('#', 'Footnotes'),
  ),
);

test("a feed's plain titles and descriptions are translated, and stay text", () => {
  const feed = (title, description) =>
    `<rss><title>${title}</title><description>${description}</description><item><title><![CDATA[<b>Footnotes</b>]]></title><category>Footnotes</category></item></rss>`;
  const xml = feed('<![CDATA[Footnotes]]>', 'Q &amp; A');
  const edits = translateFeed(readDocument(xml, 'xml'), (text) => messages.translate(text, catalogs.es, () => {}));
  expect(applyEdits(xml, edits)).toBe(feed('Notas', 'P &amp; R &amp;lt;3'));
});

test('a form sends what it did', () =>
  expect(translate('<option>Footnotes</option>')).toBe('<option value="Footnotes">Notas</option>'));

test('a megabyte that nearly matches is soon passed over', () => {
  const html = `<p>Page ${'1 of '.repeat(200_000)}</p><p>Page ${'1 o '.repeat(200_000)}in all</p>`;
  expect(translate(html) === html).toBe(true);
}, 10_000);
