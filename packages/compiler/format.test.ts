import { describe, expect, test } from 'vitest';
import { refused, rendered } from '../../test/fixtures/message-cases.mjs';
import { compileTexts } from '../../test/support/catalogs.ts';

const one = (value, options) => compileTexts({ en: `m = ${value}\n` }, options);

describe('the cases of the format', () => {
  test.each(Object.entries(rendered))('%s renders', (_, { value, more = '', args, html }) => {
    const result = one(`${value}\n${more}`);
    expect(result.problems).toEqual([]);
    expect(result.html('m', args).replace(/&quot;/g, '"')).toBe(html);
  });

  test.each(Object.entries(refused))('%s is refused at its line', (_, { value, line }) => {
    expect(one(value).diagnostics[0]).toMatchObject({ severity: 'error', file: 'en.ftl', line });
  });
});

describe('markup', () => {
  test.each([
    ['*a***b**', '<em>a</em><strong>b</strong>'],
    ['**a***b*', '<strong>a</strong><em>b</em>'],
    ['**a****b**', '<strong>a</strong><strong>b</strong>'],
    ['***a* b**', '<strong><em>a</em> b</strong>'],
    ['*a **b***', '<em>a <strong>b</strong></em>'],
    ['{"*"}a{"*"} {"<b>"}', '*a* &lt;b&gt;'],
    ['a](b)', 'a](b)'],
    ['a *{""}*', 'a <em></em>'],
    ['[a ] b](internal.replace:/)', '<a href="/">a ] b</a>'],
    ['[ ](internal.replace:/a?b=1#c)', '<a href="/a?b=1#c">/a?b=1#c</a>'],
    ['[a](external.replace:https://example.com/\\))', '<a href="https://example.com/)">a</a>'],
    ['[a](external.replace:https://example.com/*_<x>)', '<a href="https://example.com/*_&lt;x&gt;">a</a>'],
  ])('%s', (line, html) => {
    expect(one(`md "${line}"`).html('m')).toBe(`<p>${html}</p>`);
  });

  test('list items join across a selector', () => {
    const result = one('md\n  "- a"\n  { $n ->\n    [0] --\n   *[other] "- b"\n  }\n  "- c"');
    expect(result.html('m', { n: 1 })).toBe('<ul><li>a</li><li>b</li><li>c</li></ul>');
    expect(result.html('m', { n: 0 })).toBe('<ul><li>a</li><li>c</li></ul>');
  });

  test('headers take the level asked for, and inline keeps several lines apart without blocks', () => {
    const result = one('md\n  "# a"\n  "- b"');
    expect(result.html('m', {}, 'en', { headingLevel: 4 })).toBe('<h4>a</h4><ul><li>b</li></ul>');
    expect(result.html('m', {}, 'en', { inline: true })).toBe('a<br>b');
  });

  test('plain text drops the markup and keeps every word', () => {
    expect(one('md\n  "# A *b*"\n  "- [c](internal.new:/) <key>"').text('m')).toBe('A b\nc <key>');
  });

  test('marks add inline elements, and code is verbatim', () => {
    const marks = { '~~': 'del', '~': 'sub', '`': 'code' };
    expect(one('md "~~a *b*~~ ~c~ `*<d> { $x }` \\~"', { marks }).html('m', { x: 'y' })).toBe(
      '<p><del>a <em>b</em></del> <sub>c</sub> <code>*&lt;d&gt; y</code> ~</p>',
    );
  });
});

describe('links', () => {
  test('a term can be the destination', () => {
    const result = one('md "[a](external.replace:{ -invite }/{ $n })"\n-invite = "https://example.com"');
    expect(result.html('m', { n: 12345 })).toBe('<p><a href="https://example.com/12345">a</a></p>');
  });

  test('empty variables cannot make a link to another host', () => {
    expect(one('md "[a](internal.replace:/{ $a }/{ $b })"').html('m', { a: '', b: 'example.com' })).toContain(
      'href="/example.com"',
    );
  });

  test('a right-to-left value leaves no marks in a URL, shown or not', () => {
    expect(one('md "[](external.replace:https://example.com/{ $a })"').html('m', { a: 'ع' })).toBe(
      '<p><a href="https://example.com/%D8%B9">https://example.com/%D8%B9</a></p>',
    );
  });
});

describe('values', () => {
  test.each([
    ['en', 'Ana', 'Ana'],
    ['en', '❤️ 1', '❤️ 1'],
    ['en', 'علي', '\u2068علي\u2069'],
    ['ar', 'علي بن', 'علي بن'],
    ['ar', 'Ana', '\u2068Ana\u2069'],
    ['ar', 'علي Ali', '\u2068علي Ali\u2069'],
  ])('in %s, %s is isolated only if its direction may differ', (tag, name, expected) => {
    expect(compileTexts({ [tag]: 'm = "{ $name }"' }).text('m', { name })).toBe(expected);
  });

  test('an exact key wins over a category, also as the default', () => {
    const result = one('{ $n ->\n  [one] "category"\n *[1] "exact"\n}');
    expect(result.text('m', { n: 1 })).toBe('exact');
  });

  test('the digits shown decide the plural', () => {
    expect(
      one('{ NUMBER($n, minimumFractionDigits: 1) ->\n  [one] "one"\n *[other] "other"\n}').text('m', { n: 1 }),
    ).toBe('other');
  });

  test('dates are in UTC unless a zone is configured', () => {
    const value = '"{ DATETIME($at, dateStyle: "long") } / { $at }"';
    const at = new Date('2026-03-01T23:30:00Z');
    expect(one(value).text('m', { at })).toBe('March 1, 2026 / 3/1/2026');
    expect(one(value, { timeZone: 'Asia/Tokyo' }).text('m', { at })).toBe('March 2, 2026 / 3/2/2026');
  });

  test('booleans are written as text', () => {
    expect(one('"{ NUMBER($n, useGrouping: "false") }"').text('m', { n: 2026 })).toBe('2026');
  });

  test.each([
    [-1, 'low'],
    [1.5, 'else'],
    [2, 'two'],
    [1e9, 'high'],
  ])('RANGE puts %d in %s', (n, expected) => {
    const value =
      '{ RANGE($n, low: "..1", two: 2, high: "2..") ->\n [low] "low"\n [two] "two"\n [high] "high"\n *[other] "else"\n}';
    expect(one(value).text('m', { n })).toBe(expected);
  });

  test("a user's function gets the value, the options and the language", () => {
    const functions = { ECHO: (...args) => JSON.stringify(args) };
    expect(one('md "{ ECHO($x, a: 1) }"', { functions }).text('m', { x: '*' })).toBe('["*",{"a":1},"en"]');
  });

  test('a missing argument is an error that names it and the message', () => {
    expect(() => one('"{ $constructor }"').text('m', {})).toThrow('missing m $constructor');
  });
});

describe('terms', () => {
  const club = '-club = { $case ->\n  [genitive] "of { $owner }"\n *[plain] "club"\n}\n  .gender = "feminine"';

  test('take arguments, and see no others', () => {
    const result = one(`"{ -club } { -club(case: "genitive", owner: "us") }"\n${club}`);
    expect(result.text('m', { case: 'genitive' })).toBe('club of us');
    expect(one(`"{ -club(case: "genitive") }"\n${club}`).problems).toEqual(['missing-term-argument en.ftl:1']);
  });

  test('choose variants by their attributes', () => {
    expect(one(`{ -club.gender ->\n  [feminine] "she"\n *[other] "it"\n}\n${club}`).text('m')).toBe('she');
  });
});

describe('faults', () => {
  test.each([
    ['Hello { $name }', 'missing-quotes', 'write "Hello { $name }"'],
    ['"Hello”', 'curly-quotes', 'smart quotes'],
    ['md “Hello”', 'curly-quotes', 'smart quotes'],
    ['md\n  "a"\n  [b](internal.new:/)', 'missing-quotes', 'write "[b](internal.new:/)"'],
    ['md\n  "a"\n  ...and more', 'missing-quotes', 'write "...and more"'],
    ['md\n  "a"\n  .NET is here', 'missing-quotes', 'write ".NET is here"'],
    ['md\n  "a"\n  [x] done', 'missing-quotes', 'write "[x] done"'],
    ['md\n  "a"\n"b"', 'syntax', 'spaces before'],
    ['md "a"\n  "b"', 'extra-line', 'md alone'],
    ['md "a *b"', 'unclosed-markup', 'write \\* to'],
    ['md "a [b"', 'unclosed-markup', 'write \\[ to'],
    ['md "a <my-key"', 'unclosed-markup', 'write \\<my-key to'],
    ['md "[a](/rules)"', 'bad-link', '(internal.replace:/rules)'],
    ['md "[a](external.new:https://example.com{ $x })"', 'bad-link', 'end the host'],
    ['md "[a](internal.new:/\\\\example.com)"', 'bad-link', 'a route'],
    ['md "[{ n }](internal.new:/)"\nn = md "[b](internal.new:/)"', 'link-in-link', 'close the first'],
    ['md "*{ $n ->\n *[other] a*\n }*"', 'unclosed-markup', 'close it'],
    ['"{ $n ->\n *[other] a\n b\n }"', 'broken-line', 'one line'],
    ['"{ $n ->\n *[other] "a"\n }"', 'quoted-fragment', 'remove them'],
    ['{ $n ->\n [1] "a"\n *[1.0] "b"\n}', 'duplicate-variant', 'remove one'],
    ['{ $n ->\n [one] "a"\n}', 'syntax', '*[other]'],
    ['"a { $b"', 'syntax', 'add the }'],
    ['"{ n }"\nn = md "a"', 'markdown-reference', 'a string'],
    ['md "{ n }"\nn = md "- a"', 'markdown-reference', 'one-paragraph'],
    ['"{ n }"\nn = "{ m }"', 'reference-cycle', 'write the text out'],
    ['"{ -clb }"\n-club = "a"', 'unknown-reference', 'did you mean "-club"?'],
    ['"{ NUMBER($n, styel: "percent") }"', 'bad-call', 'did you mean "style"?'],
    ['"{ NUMBER($n, style: "currency") }"', 'bad-call', 'Intl.NumberFormat'],
    ['"{ DATETIME($n, timeZone: "Mars") }"', 'bad-call', 'Intl.DateTimeFormat'],
    ['{ RANGE($n, a: "4..2") ->\n *[a] "a"\n}', 'bad-call', '"2..4"'],
    ['{ RANGE($n, few: "2..4") ->\n [fwe] "a"\n *[other] "b"\n}', 'bad-call', 'few'],
    ['"{ NUMBER($n) } { DATETIME($n) }"', 'variable-type', '# $n'],
  ])('%j is %s', (value, code, hint) => {
    expect(one(value).diagnostics).toMatchObject([{ code, hint: expect.stringContaining(hint) }]);
  });

  test('all broken entries are reported in one run, and the good ones compile', () => {
    const result = compileTexts({
      en: 'a = oops\nb = "fine"\nc = "{ $x"\nd = md\n  "*"\n  "## x"\ne = "{ a } { c }"\nf = "{ b }"\n',
    });
    expect(result.problems).toEqual([
      'missing-quotes en.ftl:1',
      'syntax en.ftl:3',
      'unclosed-markup en.ftl:5',
      'subheader en.ftl:6',
    ]);
    expect(result.text('f')).toBe('fine');
  });
});
