import { expect, test } from 'vitest';
import { compileTexts } from '../../../test/support/catalogs.ts';
import { select, variable } from '../model/parts.ts';
import { writeLiteral } from './literal.ts';

const MARKS = { _: 'i', __: 'b' };
const element = (tag, ...children) => ({ type: 'element', tag, children });

function render(parts) {
  const { html, problems } = compileTexts({ en: `a = ${writeLiteral(parts, 'markdown', MARKS)}` }, { marks: MARKS });
  expect(problems).toEqual([]);
  return html('a', { n: 1 });
}

test.each(['# a', '## a', '- a', '*a* _b_ [c](d)', '\\*', 'a\\', '"', '--', '{ $n }', ' a '])(
  'the text %j stays text, in a line and in a variant inside one',
  (text) => {
    const escaped = text.replaceAll('"', '&quot;');
    const variants = select(variable('n'), [
      ['1', [text]],
      ['other', [text]],
    ]);
    expect(render([text])).toBe(`<p>${escaped}</p>`);
    expect(render([...variants, '!'])).toBe(`<p>${escaped}!</p>`);
  },
);

test('neighbouring delimiters do not run together', () => {
  const parts = [element('em', 'a'), element('em', 'b'), element('i', element('b', 'c'))];
  expect(render(parts)).toBe('<p><em>a</em><em>b</em><i><b>c</b></i></p>');
});

test('text that is split over parts is escaped as a whole', () => {
  expect(render(['<', 'b>'])).toBe('<p>&lt;b&gt;</p>');
});
