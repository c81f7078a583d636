import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { markdownWith, PLAIN, PROSE, STRING } from './dialects.ts';
import { countWords, cutText } from './question.ts';
import { ask } from './round.ts';

const MARKDOWN = markdownWith({ '`': 'code', '~~': 'del' });
const toQuestion = (source, dialect, samples = [], notes = []) => ({
  fields: new Map([['other', cutText(source, dialect, samples)]]),
  notes,
});

/** What becomes of a text when an engine answers so. A string is what it writes into the first line's element. */
async function draft(source, answer, dialect = PROSE, samples = []) {
  const question = toQuestion(source, dialect, samples);
  const engine = async (html) => (typeof answer === 'string' ? `<p id="t1">${answer}</p>` : answer(html));
  return (await ask([question], [], engine))(question).get('other');
}

async function requestFor(questions, terms = []) {
  let request = '';
  await ask(questions, terms, async (html) => {
    request = html;
    return '';
  });
  return request;
}

describe('a request', () => {
  test('holds no placeholder, code, address or tag as text', async () => {
    const source =
      'Run `npm test`, {$name}, and read [the **rules**](1) at https://example.com/a. <kbd>Esc</kbd> & 1 < 2';
    expect((await requestFor([toQuestion(source, PROSE)])).replace(/<!--.*?-->\n/s, '')).toBe(
      '<p id="t1">Run <var id="t1-1" translate="no">X1</var>, <var id="t1-2" translate="no">X2</var>, and read ' +
        '<a id="t1-4">the <strong id="t1-3">rules</strong></a> at <var id="t1-5" translate="no">X5</var>. ' +
        '<span id="t1-6">Esc</span> &amp; 1 &lt; 2</p>\n',
    );
  });

  test('has notes and terms in comments, which no note can end', async () => {
    const terms = [{ form: '{-club}', source: 'Pigeon Post', translation: 'Correo' }];
    const questions = [
      toQuestion('Join {-club}', STRING, [], ['A button --> <b>', 'Be brief.']),
      toQuestion('About Pigeon Post', STRING, [], ['Be brief.']),
    ];
    expect((await requestFor(questions, terms)).match(/<!--.*?-->/gs)).toEqual([
      '<!-- Be brief.\nTranslate “Pigeon Post” as “Correo”. -->',
      '<!-- A button - -&gt; &lt;b&gt;\nX1 stands for “Correo”. -->',
    ]);
  });

  test('is not made for a text without words', async () => {
    expect(await draft('{$a} · {$b}', () => Promise.reject(new Error('asked')), STRING)).toBe('{$a} · {$b}');
  });

  test('is measured in words, in any script', () => {
    expect(countWords([toQuestion("Don't read `a b c` [twice](1)", PROSE)], 'en')).toBe(3);
    expect(countWords([toQuestion('お茶を飲む', PROSE)], 'ja')).toBe(3);
  });
});

test.each([
  [PROSE, '***a* b** and **c *d*** and ***e*** ~~f~~ \\* 2 ``a`b`` <img> [](1) [<img2> g](2)\nh'],
  [PROSE, '*[a](1)* <b>c <i>d</i></b> {e} a@example.com'],
  [PLAIN, '[a] [b](1) 5* **c**\n\n- d\n- e \\<f> <b>g\n\nh</b>'],
  [STRING, ' a {{b}} <a href="/c">d</a> *e* [f] &amp; {$g:2} {"}"} '],
  [MARKDOWN, '# a\nb `c *d*` ~~e~~ \\[f\\] <slot>\n\n- g [h {$i}](1)\n\\- j'],
])('an engine that changes nothing gives the source back: %#', async (dialect, source) => {
  expect(await draft(source, (html) => html, dialect)).toBe(source);
});

describe('an answer is put up with', () => {
  const LINK = 'Read the [house rules](1), {$name}.';
  const name = '<var id="t1-2">X2</var>';
  test.each([
    [
      'a split link',
      `Lee las <a id="t1-1">reglas</a> de <a id="t1-1">casa</a>, ${name}.`,
      'Lee las [reglas de casa](1), {$name}.',
    ],
    ['added spaces', `\n Lee  las<a id="t1-1"> reglas </a> , ${name} . `, 'Lee las [reglas](1), {$name}.'],
    [
      'a translated placeholder',
      '<var id="t1-2">el</var> <var id="t1-2">nombre</var>: <a id="t1-1">reglas</a>',
      '{$name} : [reglas](1)',
    ],
    ['a placeholder without its element', '¡X2, <a id="t1-1">reglas</a>!', '¡{$name}, [reglas](1)!'],
    [
      'new attributes and looks',
      `<font><a id="t1-1" href="https://x.example" onclick="x()">r</a></font> ${name}`,
      '[r](1) {$name}',
    ],
    ['brackets', `[es] <a id="t1-1">r</a> ${name}`, '\\[es\\] [r](1) {$name}'],
  ])('with %s', async (_, answer, expected) => {
    expect(await draft(LINK, answer)).toBe(expected);
  });

  test('with a remark, a fence and its own source around it', async () => {
    const answer = (html) => `You wrote ${html}. In Spanish:\n\`\`\`html\n<body><p id=t1>Té</p></body>\n\`\`\`\nEnjoy!`;
    expect(await draft('Tea', answer)).toBe('Té');
  });

  test('with two spans that are mixed up, or an emphasis that is gone', async () => {
    const answer = '<a id="t1-1">a</a> <a id="t1-2">b</a> <a id="t1-1">c d</a> e';
    expect(await draft('[a](1) [b](2) *c*', answer)).toBe('a [b](2) [c d](1) e');
  });

  test('with a count that is spelled out, if its form is for that number alone', async () => {
    const sample = { variable: '$n', number: 1, isOnly: true };
    expect(await draft('{$n} cup', 'Una taza', STRING, [sample])).toBe('Una taza');
    await expect(draft('{$n} cup', 'Одна чашка', STRING, [{ ...sample, isOnly: false }])).rejects.toThrow('{$n}');
  });
});

test.each([
  ['Té <script>alert(1)</script>', 'adds the element <script>'],
  ['<a href="https://x.example">Té</a>', 'adds the element <a>'],
  ['Té <var id="t2-1">X1</var>', 'adds the element <var>'],
  ['Té &lt;img src=x&gt;', 'adds "<i"'],
  ['Té {process.exit()}', 'adds "{"'],
  ['**Té**', 'adds "*"'],
  ['[Té](/x)', 'adds "]("'],
  ['Té www.example.com', 'adds "www.example.com"'],
  [' -- ', 'has no words'],
  [() => '<p id="t1">Un té que se', 'leaves it out'],
  [() => '<p id="t1">Té</p><p id="t1">Infusión</p>', 'has two translations'],
])('an answer is refused: %s', async (answer, reason) => {
  await expect(draft('Tea', answer)).rejects.toThrow(reason);
});

test('whatever an engine writes, a draft has just the links, tags and values of its source', async () => {
  const source = '[a {$b}](1) <x>c *d*</x> `e`';
  const tag = fc
    .integer({ min: 1, max: 6 })
    .chain((id) => fc.constantFrom(...['a', 'var', 'span'].map((it) => `<${it} id="t1-${id}">`)));
  const piece = fc.oneof(
    tag,
    fc.constantFrom('</a>', '</var>', '</span>', ' ', 'w', '[', ']', '\\', '(1)', '~~', '\n'),
  );
  const start = [
    '<a id="t1-2">',
    'w',
    '<var id="t1-1"></var>',
    '</a>',
    '<span id="t1-4">',
    'w',
    '</span>',
    '<var id="t1-5"></var>',
  ];
  const signsOf = (text) =>
    [...text.matchAll(PROSE.signs)]
      .flatMap(({ 0: sign, groups }) => (groups.escape || groups.stars ? [] : sign))
      .sort();
  let taken = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(fc.nat(start.length), piece), { maxLength: 6 }), async (additions) => {
      const answer = additions.reduce((pieces, [at, added]) => pieces.toSpliced(at, 0, added), start).join('');
      const text = await draft(source, answer).catch(() => undefined);
      if (text === undefined) return;
      taken++;
      expect(signsOf(text)).toEqual(signsOf(source));
    }),
    { numRuns: 2000 },
  );
  expect(taken).toBeGreaterThan(200);
});
