import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as fc from 'fast-check';
import { markdownToHtml, mdxToMdast } from 'satteri';
import { describe, expect, onTestFinished, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { z } from 'zod';
import { acceptWhole } from '../prose/acceptance.ts';
import { acceptText } from '../text/fingerprint.ts';
import { toSchema } from '../text/schemas.ts';
import { compareFile } from './compare-file.ts';
import { FileExchange } from './exchange.ts';
import { SiteContent } from './site-content.ts';

/** One source file with its Spanish translation and its record, in a folder of its own. */
function createText(name, text, { isNamed = false, schema = undefined } = {}) {
  const root = mkdtempSync(path.join(os.tmpdir(), 'prose-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const lines = new Map();
  const record = new Map([['es', lines]]);
  let [source, folder] = [name, 0];
  const files = new Map([[name, text]]);
  const own = () => source.replace(/(?=\.\w+$)/, '.es');
  // Files are cached by their time, so each look gets a folder of its own.
  const read = () => {
    const base = path.join(root, String(++folder));
    mkdirSync(base);
    for (const [file, content] of files) writeFileSync(path.join(base, file), content);
    const content = new SiteContent({
      ...{ config: { root: base, srcDir: base }, isDev: false, settings: { stale: 'warn', missing: 'warn' } },
      ...{ tags: ['en', 'es'], prefixes: { en: 'en', es: 'es' }, chains: { en: ['en'], es: ['es', 'en'] } },
      ...{ pickingLocales: [], catalogs: { outline: { record, locales: [] } } },
    });
    if (isNamed) content.readFile('texts', source);
    else content.readCollection('texts', { base, patterns: ['*'] });
    if (schema) content.schemas.set('texts', toSchema(schema, false));
    return { content, version: content.find(source).version };
  };
  const keep = (added) => {
    for (const [id, acceptances] of added) lines.set(id, acceptances);
  };
  const open = () => {
    const { content, version } = read();
    return new FileExchange(content, version, 'es', record);
  };
  return {
    lines,
    read,
    open,
    get own() {
      return files.get(own());
    },
    set own(content) {
      files.set(own(), content);
    },
    set source(content) {
      files.set(source, content);
    },
    rename(to) {
      const contents = [...files.values()];
      files.clear();
      source = to;
      files.set(source, contents[0]).set(own(), contents[1]);
    },
    list: () => open().entries.map(({ source, translation, state }) => `${state}: ${source} = ${translation}`),
    /** Types texts by their source, or makes each with a function. Gives the problems. */
    type(texts) {
      const exchange = open();
      const textOf = typeof texts === 'function' ? texts : (it) => texts[it];
      const typed = exchange.entries.flatMap((it) => (textOf(it.source) ? [[it, { text: textOf(it.source) }]] : []));
      const written = exchange.write(new Map(typed));
      if (written.text !== undefined) files.set(own(), written.text);
      keep(written.lines);
      return [...written.problems.values()].map(({ code, severity }) => `${severity} ${code}`);
    },
    accept() {
      const { content, version } = read();
      keep(acceptWhole(compareFile(content, version, 'es', record).comparison));
    },
    status() {
      const [{ status, gaps }] = read().content.measure('es');
      return [status, ...gaps.map((it) => `${it.status} ${it.place.file}:${it.place.line}`)];
    },
    warnings: () => read().content.diagnostics.map(({ code, line }) => `${code}${line ? `:${line}` : ''}`),
  };
}

const shout = (text) =>
  text.replace(/`.*?`|<.*?>|\{.*?\}|(\p{L}+)/gu, (all, word) => (word ? word.toUpperCase() : all));
const paragraphs = (...texts) => `${texts.join('\n\n')}\n`;

const POST = `---
title: Making tea
date: 2024-03-05
cover: ./pot.png
tags: [Green Tea]
---
import Note from './Note.astro';

## Warm the pot {/* first */}

Read [the _short_
rules](/rules "House rules"), press <kbd>Esc</kbd> and run \`brew *\`.[^1] Hello {props.name}!

- One ![A cup](cup.png)
- Two

> [!TIP]
> Take care

| Kind | Price |
|---|---|
| Green | 3 |

<Note type="tip" title="Good to know" count={a > 1}>
  Milk comes last.
</Note>

:::note[Mind the steam]
It costs $5 or $10, and $x_1^*$ more.
:::

\`\`\`sh
echo "stays out"
\`\`\`

[^1]: With water.
`;

describe('out and back', () => {
  test('each piece of prose is an entry, in reading order, and looks as a message does', () => {
    expect(
      createText('tea.mdx', POST)
        .open()
        .entries.map(({ source, line }) => `${line} ${source}`),
    ).toMatchInlineSnapshot(`
      [
        "2 Making tea",
        "9 Warm the pot {$value}",
        "11 Read [the *short* rules](1), press <kbd>Esc</kbd> and run \`brew *\`.<footnote> Hello {$name}!",
        "12 House rules",
        "14 One <image>",
        "14 A cup",
        "15 Two",
        "18 Take care",
        "20 Kind",
        "20 Price",
        "22 Green",
        "24 Good to know",
        "25 Milk comes last.",
        "28 Mind the steam",
        "29 It costs $5 or $10, and <formula> more.",
        "36 With water.",
      ]
    `);
  });

  test('the translation has the structure of its source, and only the front matter that differs', () => {
    const tea = createText('tea.mdx', POST);
    expect(tea.type(shout)).toEqual([]);
    expect(tea.own).toMatchInlineSnapshot(`
      "---
      title: "MAKING TEA"
      ---
      import Note from './Note.astro';

      ## WARM THE POT {/* first */}

      READ [THE *SHORT* RULES](/rules "HOUSE RULES"), PRESS <kbd>ESC</kbd> AND RUN \`brew *\`.[^1] HELLO {props.name}!

      - ONE ![A CUP](cup.png)
      - TWO

      > [!TIP]
      > TAKE CARE

      | KIND | PRICE |
      |---|---|
      | GREEN | 3 |

      <Note type="tip" title="GOOD TO KNOW" count={a > 1}>
        MILK COMES LAST.
      </Note>

      :::note[MIND THE STEAM]
      IT COSTS \\$5 OR \\$10, AND $x_1^*$ MORE.
      :::

      \`\`\`sh
      echo "stays out"
      \`\`\`

      [^1]: WITH WATER.
      "
    `);
    expect(tea.status()).toEqual(['translated']);
    expect(tea.open().entries.every((it) => it.translation === shout(it.source))).toBe(true);
    const before = tea.own;
    tea.type(shout);
    expect(tea.own).toBe(before);
  });

  test('a paragraph that is not translated keeps its words, and is not counted as done', () => {
    const tea = createText('tea.md', paragraphs('One', 'Two', 'Astro'));
    tea.type({ One: 'Uno', Astro: 'Astro' });
    expect(tea.own).toBe(paragraphs('Uno', 'Two', 'Astro'));
    tea.accept();
    expect(tea.list()).toEqual(['translated: One = Uno', 'missing: Two = ', 'translated: Astro = Astro']);
    expect(tea.status()).toEqual(['missing', 'missing tea.es.md:3']);
    tea.own = paragraphs('Uno', 'Dos', 'Astro');
    expect(tea.status()).toEqual(['translated']);
  });

  test('what someone wrote by hand is exported, and outlasts a merge', () => {
    const tea = createText(
      'tea.md',
      '---\ntitle: Tea\n---\n## Pot\n\nSee [this](https://en.example/a).\n\n```\n# one\n```\n',
    );
    const own =
      '---\n# mine\nslug: te\n---\n## Tetera <span id="pot"></span>\n\nMira\n[esto](https://es.example/a).\n\n```\n# uno\n```\n';
    tea.own = own;
    expect(tea.list()).toEqual([
      'missing: Tea = ',
      'translated: Pot = Tetera <span></span>',
      'translated: See [this](1). = Mira [esto](1).',
    ]);
    expect(tea.type({ Tea: 'Té', 'See [this](1).': 'Ve [esto](1).' })).toEqual([]);
    expect(tea.own).toBe(own.replace('te\n', 'te\ntitle: "Té"\n').replace('Mira\n', 'Ve '));
  });

  test('a hand-written file with another structure is never overwritten, and the place is named', () => {
    const tea = createText('tea.md', paragraphs('One', '## Two', 'Three'));
    tea.own = paragraphs('Uno', 'Nota del traductor', '## Dos', 'Tres');
    expect(tea.open()).toMatchObject({
      entries: [],
      obstacle: { code: 'different-structure', line: 3, related: { line: 3 } },
    });
  });

  test.each([
    ['a paragraph', paragraphs('Uno', 'Mío', 'Dos', '```\nx\n```')],
    ['no paragraph', paragraphs('Uno', '```\nx\n```')],
  ])('nor is a merged file in which someone has put %s', (_, own) => {
    const tea = createText('tea.md', paragraphs('One', 'Two', '```\nx\n```'));
    tea.type({ One: 'Uno', Two: 'Dos' });
    tea.own = own;
    expect(tea.open().obstacle?.code).toBe('different-structure');
  });

  test('images keep their texts when they change places', () => {
    const tea = createText('tea.md', 'Put ![the cup](a.png) on ![the tray](b.png)\n');
    tea.type({ 'the cup': 'la taza' });
    tea.type({ 'Put <image> on <image2>': 'En <image2> va <image>', 'the tray': 'la bandeja' });
    expect(tea.own).toBe('En ![la bandeja](b.png) va ![la taza](a.png)\n');
    expect(tea.status()).toEqual(['translated']);
  });

  test('emphasis within emphasis keeps its order', () => {
    const tea = createText('tea.md', '**_one_** and _**two**_\n');
    tea.type(shout);
    expect(markdownToHtml(tea.own).html).toBe(
      '<p><strong><em>ONE</em></strong> AND <em><strong>TWO</strong></em></p>\n',
    );
  });

  test('a file with no prose is not counted', () => {
    expect(createText('ana.md', '---\nname: ana\nmail: ana@example.com\n---\n').read().content.measure('es')).toEqual(
      [],
    );
  });

  test('emphasis works beside the punctuation of a language without spaces', () => {
    const tea = createText('tea.md', 'Say **tea** at www.example.com now\n');
    expect(tea.type(() => '今**「茶」**と<address>で')).toEqual([]);
    expect(markdownToHtml(tea.own).html).toBe(
      '<p>今<strong>「茶」</strong>と<a href="http://www.example.com">www.example.com</a>で</p>\n',
    );
  });
});

describe('data', () => {
  const MENU = {
    main: [
      { name: 'Home', url: '/' },
      { name: 'Our teas', url: '/teas' },
    ],
    note: 'Open <b class="x">today</b>',
  };

  test('an imported file gets only what differs, and follows its items when they move', () => {
    const menu = createText('menu.json', JSON.stringify(MENU), { isNamed: true });
    menu.type({ 'Our teas': 'Tés', 'Open <b>today</b>': '<b>Hoy</b> abierto' });
    expect(JSON.parse(menu.own)).toEqual({ main: [{}, { name: 'Tés' }], note: '<b class="x">Hoy</b> abierto' });
    menu.source = JSON.stringify({ ...MENU, main: MENU.main.toReversed() });
    expect(menu.list().slice(0, 2)).toEqual(['stale: Our teas = Tés', 'missing: Home = ']);
    menu.type({ 'Our teas': 'Tés' });
    expect(JSON.parse(menu.own).main).toEqual([{ name: 'Tés' }]);
  });

  test('a list in front matter is written whole, and anew when its source grows', () => {
    const steps = (...texts) => `steps:\n${texts.map((it) => `  - { text: ${it}, icon: cup }\n`).join('')}`;
    const tea = createText('tea.yaml', steps('Boil it', 'Pour it'));
    tea.type({ 'Pour it': 'Sirve' });
    tea.source = steps('Wait', 'Boil it', 'Pour it');
    tea.type({ Wait: 'Espera' });
    expect(parseYaml(tea.own)).toEqual(parseYaml(steps('Espera', 'Boil it', 'Sirve')));
  });

  test("the collection's schema keeps its choices out, and refuses a value that would stop the build", () => {
    const schema = z.object({ title: z.string().max(8), label: z.enum(['Hot drink']) });
    const tea = createText('tea.md', '---\ntitle: Tea\nlabel: Hot drink\n---\n', { schema });
    expect(tea.list()).toEqual(['missing: Tea = ']);
    expect(tea.type({ Tea: 'Una taza de té' })).toEqual(['error refused-value']);
    expect(tea.own).toBeUndefined();
  });
});

describe('what changed', () => {
  const translate = (...texts) => {
    const tea = createText('tea.md', paragraphs(...texts));
    tea.type(shout);
    return tea;
  };

  test('adding, moving, rewording and removing leave the other translations in place', () => {
    const tea = translate('Alpha one', 'Beta two', 'Gamma three', 'Delta four', 'Omega');
    tea.source = paragraphs('Delta four', 'Alpha one', 'Quite new', 'Beta too', 'Gamma three');
    expect(tea.list()).toEqual([
      'translated: Delta four = DELTA FOUR',
      'translated: Alpha one = ALPHA ONE',
      'missing: Quite new = ',
      'stale: Beta too = BETA TWO',
      'translated: Gamma three = GAMMA THREE',
    ]);
    expect(tea.status()).toEqual(['stale', 'new tea.md:5', 'stale tea.es.md:3', 'removed tea.es.md:9']);
    expect(tea.open().dropped).toEqual(['OMEGA']);
    tea.type({ 'Quite new': 'Nuevo' });
    expect(tea.own).toBe(paragraphs('DELTA FOUR', 'ALPHA ONE', 'Nuevo', 'BETA TWO', 'GAMMA THREE'));
    expect(tea.status()).toEqual(['stale', 'stale tea.es.md:7']);
    tea.type({ 'Beta too': 'BETA TWO' });
    expect(tea.status()).toEqual(['translated']);
  });

  test('an edit elsewhere in the translation does not clear a stale paragraph, and one there does', () => {
    const tea = createText('tea.md', paragraphs('One', 'Two', 'Three'));
    tea.own = paragraphs('Unno', 'Dos', 'Tres');
    tea.accept();
    tea.source = paragraphs('One', 'Two', 'Thirty');
    tea.own = paragraphs('Uno', 'Dos', 'Tres');
    expect(tea.warnings()).toEqual(['stale-file', 'stale-passage:5']);
    tea.own = paragraphs('Uno', 'Dos', 'Treinta');
    expect(tea.status()).toEqual(['translated']);
  });

  test("a new destination makes its paragraph stale, and confirming that takes the source's link", () => {
    const tea = translate('See [it](/old)');
    tea.source = 'See [it](/new)\n';
    tea.type({ 'See [it](1)': 'SEE [IT](1)' });
    expect(tea.own).toBe('SEE [IT](/new)\n');
  });

  test('changed code makes the file stale, and the next merge brings it along', () => {
    const tea = translate('One', '```\nold\n```');
    tea.source = paragraphs('One', '```\nnew\n```');
    expect(tea.status()).toEqual(['stale']);
    tea.type({ One: 'Uno' });
    expect([tea.own, ...tea.status()]).toEqual([paragraphs('Uno', '```\nnew\n```'), 'translated']);
  });

  test('a line for the whole file gives the answers that it gave', () => {
    const tea = createText('tea.md', paragraphs('One', 'Two'));
    tea.own = paragraphs('Uno', 'Dos');
    const { content, version } = tea.read();
    tea.lines.set('./tea.md', [
      acceptText(content.contentOf(version), content.contentOf(content.find('tea.es.md').version)),
    ]);
    expect(tea.status()).toEqual(['translated']);
    tea.source = paragraphs('One', 'Three');
    tea.rename('pot.md');
    expect([...tea.status(), ...tea.list()]).toEqual(['stale', 'stale: One = Uno', 'stale: Three = Dos']);
  });

  test('tracking goes on when both files are renamed, and most of the file is still to do', () => {
    const tea = createText('tea.md', paragraphs('One', 'Two', 'Three', 'Four'));
    tea.type({ Two: 'Dos' });
    tea.rename('pot.md');
    tea.source = paragraphs('One', 'Three', 'Four', 'Two');
    tea.own = paragraphs('Uno', 'Dos', 'Three', 'Four');
    expect(tea.list()).toEqual([
      'translated: One = Uno',
      'missing: Three = ',
      'missing: Four = ',
      'translated: Two = Dos',
    ]);
  });

  test('tracking goes on when both files are renamed', () => {
    const tea = translate('One', 'Two');
    tea.rename('pot.md');
    tea.source = paragraphs('One', 'Three');
    expect(tea.status()).toEqual(['stale', 'stale pot.es.md:3']);
  });
});

describe("a translator's slips", () => {
  const BODY = paragraphs(
    '# Tea',
    'Please read all of [the rules](/rules) first.',
    'Then warm the pot with some water.',
  );

  test.each([
    ['# Té\n\nLee [reglas] (/rules).\n\nCalienta.\n', 'parted-link:3'],
    ['# Té\n\nLee las reglas.\n\nCalienta.\n', 'different-links'],
    ['# Té\n\nLee [reglas](https://other.example/).\n\nCalienta.\n', 'different-links:3'],
    ['# Té\n', 'short-translation:1'],
    [BODY, 'unfinished-file:1'],
  ])('%j gives %s', (own, warning) => {
    const tea = createText('tea.md', BODY);
    tea.own = own;
    expect(tea.warnings()).toEqual([warning]);
    tea.accept();
    expect(tea.status()[0]).toBe(own === BODY ? 'missing' : 'translated');
  });

  test.each([
    ['Pulsa <kdb>Esc</kdb> <image> [aquí](1)', 'error unknown-part'],
    ['Pulsa <kbd>Esc <image> [aquí](1)', 'error misused-part'],
    ['Pulsa <kbd>Esc</kbd> [aquí](1)', 'error misused-part'],
    ['Pulsa <kbd>Esc</kbd> <image> [aquí](javascript:x)', 'error unknown-part'],
    ['Pulsa <kbd>Esc</kbd> <image> aquí](1)', 'error unopened-link'],
    ['**Pulsa <kbd>Esc</kbd> <image> [aquí](1)', 'error unsafe-text'],
    ['Pulsa\n\n<kbd>Esc</kbd> <image> [aquí](1)', 'error unsafe-text'],
    ['Pulsa&nbsp;<kbd>Esc</kbd> <image> [aquí](1)', 'error typed-slip'],
    ['Pulsa Esc <image> [aquí](1)', 'warning dropped-part'],
    ['Pulsa <kbd>Esc</kbd> <image> aquí', 'warning different-links'],
  ])('%j gives %s', (typed, problem) => {
    const tea = createText('tea.md', 'Press <kbd>Esc</kbd> ![](a.png) [here](/a)\n');
    expect(tea.type(() => typed)).toEqual([problem]);
    expect(tea.own === undefined).toBe(problem.startsWith('error'));
  });
});

test('no text adds HTML, an expression, an import or a key', async () => {
  const signs = [
    '{',
    '}',
    'x',
    ' ',
    '<',
    '>',
    '<b>',
    '</b>',
    '<A/>',
    '`',
    '``',
    '\\',
    '"',
    "'",
    '\n',
    '---',
    'import ',
    'export ',
    '|',
    '$',
    '[',
    ']',
    '](1)',
    '!',
    '(',
    ')',
    '#',
    ':',
    '*',
    '&',
    '- ',
    'a: ',
    '={',
  ];
  const source =
    '---\ntitle: A title\n---\nOne <b>two</b> [three](/a "Four")  \nfive\n\n# Six ![Seven](a.png)\n\n| Eight |\n|-|\n\n<A title="Nine">Ten</A>\n';
  const listCode = (node) => [
    ...(/^(?:mdx|image|definition)/.test(node.type)
      ? [`${node.type} ${node.name} ${node.attributes?.map((it) => it.name + typeof it.value)}`]
      : []),
    ...(node.children?.flatMap(listCode) ?? []),
  ];
  const allowed = listCode(mdxToMdast(source));
  const exchange = createText('tea.mdx', source).open();
  const typed = fc.array(fc.constantFrom(...signs), { minLength: 1, maxLength: 8 }).map((it) => it.join(''));
  let taken = 0;
  await fc.assert(
    fc.property(fc.constantFrom(...exchange.entries), typed, (entry, text) => {
      const written = exchange.write(new Map([[entry, { text: text + (entry.source.match(/<image>/) ?? '') }]])).text;
      if (written === undefined) return;
      taken++;
      const code = listCode(mdxToMdast(written));
      expect(code).toEqual(allowed.filter((it) => code.includes(it)));
      expect(Object.keys(parseYaml(/^---\n(.*?)^---/ms.exec(written)[1]) ?? {})).toEqual(
        entry.key === 'title' ? ['title'] : [],
      );
    }),
    { numRuns: 1500 },
  );
  expect(taken).toBeGreaterThan(400);
});
