import { parse } from '@fluent/syntax';
import * as fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { compileTexts } from '../../test/support/catalogs.ts';
import { toTree } from '../../test/support/dom.ts';
import { hasErrors } from '../diagnostics/diagnostic.ts';
import { LocaleProvider, Message } from '../react/index.ts';
import { toScriptJson } from '../runtime/html.ts';
import { localizeUrl } from '../runtime/url.ts';
import { canonicalTag } from './locales/tag.ts';
import { parseEntries, parseFluent } from './parse/fluent.ts';

fc.configureGlobal({ seed: 18, numRuns: 1500 });

const joined = (piece, maxLength = 12) => fc.array(piece, { maxLength }).map((pieces) => pieces.join(''));
const SIGNS = [...'"*[]()<>{}\\#-.$=:/&\'% \t', '**', '\n', '\n  ', '\r', '\u2028', 'é', '語', 'ع', '😀'];
const SYNTAX = [
  'md ',
  ' --',
  '{ $x }',
  '{ $n ->\n',
  '\n *[other] ',
  '\n [one] ',
  '\n }',
  '{ m }',
  '{ -t }',
  '\n-t = ',
  '\n .a = ',
  'NUMBER(',
  '<key>',
  '](internal.new:/',
  '](external.new:https://a.example/',
];
const hostile = joined(
  fc.constantFrom(
    ...SIGNS,
    '<script>',
    '</p>',
    '" onclick="',
    'javascript:',
    '//evil.example',
    '..',
    '@',
    '\ud800',
    '\0',
  ),
);

/** Markdown that is valid by construction, with variables in every place that takes one. */
const { line } = fc.letrec((tie) => ({
  text: fc.constantFrom('a', ' b ', '{ $x }', '<key>', '&amp;', '\\<i>', '{"<u>"}', '"', '{ NUMBER($n) }'),
  line: joined(
    fc.oneof(
      { maxDepth: 2 },
      tie('text'),
      tie('text').map((text) => ` *${text}**${text}*** `),
      fc
        .tuple(
          tie('text'),
          fc.constantFrom(
            'internal.new:/',
            'internal.replace:/{ $x }/',
            'internal.new:#',
            'internal.new:/a?b=',
            'external.new:https://a.example/',
          ),
        )
        .map(([name, start]) => `[${name}](${start}{ $x })`),
      fc.tuple(tie('line'), tie('line')).map(([one, other]) => `{ $n ->\n [one] (${one})\n *[other] (${other})\n }`),
    ),
    4,
  ),
}));
const markdown = fc
  .array(fc.tuple(fc.constantFrom('', '# ', '- '), line), { minLength: 1, maxLength: 4 })
  .map((lines) => `m = md\n${lines.map(([marker, text]) => `  "${marker}${text}"\n`).join('')}`);
const args = fc.record({ x: hostile, n: fc.nat(2) });

test('the compiler never throws, and places every fault in the file', () => {
  const text = joined(fc.constantFrom(...SIGNS, ...SYNTAX), 30).map((value) => `m = ${value}`);
  fc.assert(
    fc.property(fc.oneof(text, text, fc.string({ unit: 'binary' }), fc.uint8Array()), text, (en, es) => {
      for (const { file, line, column, excerpt, hint } of compileTexts({ en, es }).diagnostics.filter(
        (it) => it.file,
      )) {
        expect([line >= 1, column >= 1 && column <= excerpt.length + 1, hint.length > 0], file).toEqual([
          true,
          true,
          true,
        ]);
      }
    }),
  );
});

test("our shortcuts through Fluent's parser give the tree that it gives, spans and all", () => {
  const value = joined(
    fc.constantFrom(
      ...SIGNS.filter((it) => it !== '\r'),
      ...SYNTAX,
      ' '.repeat(250),
      '"',
      '"',
      'a',
      'a',
      '{ $x }',
      '{ $x }',
    ),
    6,
  );
  const entries = fc
    .array(
      fc.oneof(
        value,
        value.map((it) => `"${it}"`),
        value.map((it) => `{ $n ->\n [one] "${it}"\n *[other] "${it}"\n}`),
      ),
      { maxLength: 3 },
    )
    .map((values) => values.map((it) => `m = ${it}\n`).join(''));
  fc.assert(fc.property(entries, (text) => void expect(parseFluent(text)).toEqual(parse(text, { withSpans: true }))));
});

test('a plain message that is read without a tree has the text and the spans that its tree would give', () => {
  const text = joined(fc.constantFrom('a', ' ', '"', '\\', '#', '{ $x }', 'é'), 4);
  const line = fc.oneof(
    { weight: 4, arbitrary: text.map((it) => `m = "${it}"`) },
    fc.constantFrom('', '# note', '## group', '  .a = "b"', '  "more"', '-t = "term"', 'junk', '}'),
  );
  const withoutTree = (entry) => {
    const [only, more] = entry.value.elements;
    const spanOf = ({ span: { start, end } }) => ({ start, end });
    expect([entry.comment, entry.attributes, more]).toEqual([null, [], undefined]);
    const spans = { span: spanOf(entry.id), valueSpan: spanOf(entry.value) };
    return { type: 'PlainMessage', name: entry.id.name, text: only.value.slice(1, -1), ...spans };
  };
  let plain = 0;
  fc.assert(
    fc.property(fc.array(line, { maxLength: 6 }), (lines) => {
      const ours = parseEntries(lines.join('\n'));
      const isPlain = (index) => ours[index]?.type === 'PlainMessage' && ++plain;
      const { body } = parse(lines.join('\n'), { withSpans: true });
      expect(ours).toEqual(body.map((entry, index) => (isPlain(index) ? withoutTree(entry) : entry)));
    }),
  );
  expect(plain).toBeGreaterThan(10);
});

test('no word of a message is lost in silence', () => {
  let compiled = 0;
  const pieces = fc.array(
    fc.constantFrom(
      'WORD',
      'WORD',
      'WORD',
      '"\n  "',
      '\n  ',
      '*',
      '**',
      '[',
      ']',
      '.',
      '"',
      '\\',
      '# ',
      '- ',
      '<',
      '>',
      '](internal.new:/)',
    ),
    { maxLength: 8 },
  );
  fc.assert(
    fc.property(fc.constantFrom('', 'md ', 'md\n  '), pieces, (prefix, parts) => {
      const written = parts.map((part, index) => part.replace('WORD', `w${index}w`));
      const result = compileTexts({ en: `m = ${prefix}"${written.join('')}"` });
      if (hasErrors(result.diagnostics)) return;
      compiled++;
      expect(result.text('m').match(/w\d+w/g)).toEqual(written.join('').match(/w\d+w/g));
    }),
  );
  expect(compiled).toBeGreaterThan(300);
});

test('escaped text comes back as written', () => {
  const text = fc
    .oneof(joined(fc.constantFrom(...SIGNS)), fc.string({ unit: 'grapheme' }))
    .map((it) => it.replace(/[\r\n\0]/g, ''));
  const braces = (it) => it.replace(/[{}]/g, '{"$&"}');
  fc.assert(
    fc.property(text, (written) => {
      const result = compileTexts({
        en: `plain = "${braces(written)}"\nrich = md "${braces(written.replace(/(?![{}])[!-/:-@[-`{-~]/g, '\\$&'))}"`,
      });
      expect([result.problems, result.text('plain'), result.text('rich')]).toEqual([[], written, written]);
    }),
  );
});

test('Astro and React render the same DOM', () => {
  fc.assert(
    fc.property(markdown, args, fc.constantFrom('en', 'ar'), fc.boolean(), (en, values, locale, inline) => {
      const result = compileTexts({ en, ar: '' });
      const react = renderToStaticMarkup(
        <LocaleProvider catalogs={result.catalogs} locale={locale}>
          <Message id="m" args={values} inline={inline} slots={{ key: <b>key</b> }} />
        </LocaleProvider>,
      );
      expect(toTree(react)).toEqual(toTree(result.html('m', values, locale, { inline })));
    }),
    { numRuns: 400 },
  );
});

test('no variable creates an element or an attribute, or leads a link to another scheme or host', () => {
  const skeleton = (tree) =>
    tree
      .filter(Array.isArray)
      .map(([tag, attributes, ...children]) => [tag, Object.keys(attributes), skeleton(children)]);
  const links = (tree) =>
    tree.filter(Array.isArray).flatMap(([, { href }, ...children]) => [href ?? [], links(children)].flat());
  fc.assert(
    fc.property(markdown, args, (en, values) => {
      const result = compileTexts({ en });
      const [tree, harmless] = [values, { ...values, x: 'a' }].map((it) => toTree(result.html('m', it)));
      expect(skeleton(tree)).toEqual(skeleton(harmless));
      const origins = (it) => links(it).map((href) => new URL(href, 'https://site.example').origin);
      expect(origins(tree)).toEqual(origins(harmless));
    }),
    { numRuns: 400 },
  );
});

test('no catalog text makes a link that is not to the web, or an internal link that leaves the site', () => {
  fc.assert(
    fc.property(
      fc.constantFrom('internal', 'external'),
      fc.constantFrom('', '/', '#', 'https://'),
      hostile,
      (type, start, rest) => {
        const result = compileTexts({ en: `m = md "[a](${type}.new:${start}${rest})"` });
        if (hasErrors(result.diagnostics)) return;
        const [[, , [tag, { href }]]] = toTree(result.html('m'));
        const url = new URL(href, 'https://site.example');
        expect([tag, url.protocol, type === 'external' || url.host === 'site.example']).toEqual(['a', 'https:', true]);
      },
    ),
  );
});

test('no path leaves the base or the locale', () => {
  const routing = { base: '/base', home: '/base/', ending: '/', rules: [] };
  fc.assert(
    fc.property(hostile, (path) => {
      expect(new URL(localizeUrl(routing, `/${path}`, 'es'), 'https://site.example').href).toMatch(
        /^https:\/\/site\.example\/base\//,
      );
    }),
  );
});

test('a locale name is letters, digits and hyphens, so it is safe in a path and in an attribute', () => {
  fc.assert(
    fc.property(fc.constantFrom('', 'en', 'en-', 'en-x-'), hostile, (start, rest) =>
      /^[a-z\d-]+$/i.test(canonicalTag(start + rest) ?? 'none'),
    ),
  );
});

test('embedded data cannot end its element', () => {
  fc.assert(
    fc.property(hostile, (text) => !toScriptJson(text).includes('<') && JSON.parse(toScriptJson(text)) === text),
  );
});
