import { match } from 'node:assert/strict';
import path from 'node:path';
import { outputOf, startNode } from '../harness/child.ts';
import { type Files, remove, repository, writeFiles } from '../harness/files.ts';
import type { Measure } from '../harness/measure.ts';
import { figure } from '../harness/report.ts';
import { interleave, timed } from '../harness/rounds.ts';
import { runCold } from '../sites/astro.ts';
import { configFile } from '../sites/site.ts';
import { createLanguage, SOURCE } from '../workload/languages.ts';
import { createRandom } from '../workload/random.ts';

/** The rules do not follow a value into a function of another file, so only the proof finds what these do with it. */
const HELPERS = `export const tidy = (text) => text.toLowerCase().replace(/\\W+/g, '-');
export const isSpecial = (text) => text.length === 'Green tea'.length;
export const priceOf = (text) => new Map([[['Black', 'tea'].join(' '), { amount: 3 }]]).get(text).amount;
export const toCode = (text) => \`window.choice = '\${text}'\`;
export const bold = (text) => \`<b title="\${text}"></b>\`;`;

/** A text that is also an id, a condition, a key, code and markup. Each is its page's tenth text. */
const BAD_MOVES = [
  "const label = 'Our history'; const anchor = tidy(label);\n---\n<h3 id={anchor}>{label}</h3>",
  "const label = 'Green tea'; const isOn = isSpecial(label);\n---\n<h3 class={isOn ? 'on' : 'off'}>{label}</h3>",
  "const label = 'Black tea'; const price = priceOf(label);\n---\n<h3>{label}</h3><data>{price}</data>",
  "const label = 'White tea'; const code = toCode(label);\n---\n<h3>{label}</h3><script is:inline set:html={code} />",
  "const label = 'Herbal tea'; const mark = bold(label);\n---\n<h3>{label}</h3><div set:html={mark} />",
];

/** `extract --write` with its proof, against one build of the same site. */
export const proof: Measure = {
  async run(folder, quick) {
    const [pages, rounds] = quick ? [10, 1] : [100, 3];
    const medianOf = await interleave(rounds, [0, BAD_MOVES.length], async (bad) => {
      const root = path.join(folder, 'site');
      remove(root, '.');
      writeFiles(root, createFiles(pages, bad));
      const buildMs = (await runCold(root, 'build')).ms;
      const command = [path.join(repository, 'lib/cli/bin.js'), 'extract', '--write'];
      const [ms, output] = await timed(() => outputOf(startNode(command, root)));
      match(
        output,
        new RegExp(`Moved ${pages * 10 - bad} texts.*Compared ${pages} pages.* ${bad} texts had to be put back`, 's'),
      );
      return { ms, buildMs };
    });
    const cases = [
      { name: 'with nothing to put back', atMost: 4, ...medianOf(0) },
      { name: 'with five bad moves', atMost: 10, ...medianOf(BAD_MOVES.length) },
    ];
    return {
      title: 'The proof of `extract --write`',
      method: `A site of ${pages} pages in two locales, with ten texts on each page. The whole command, against a cold
        \`astro build\` of the site before it. Medians of ${rounds} runs each.`,
      figures: [
        ['Case', 'Time (ms)', 'One build (ms)'],
        ...cases.map(({ name, ms, buildMs }) => [name, figure(ms), figure(buildMs)]),
      ],
      targets: cases.map(({ name, ms, buildMs, atMost }) => ({
        name: `The proof ${name}`,
        figure: ms / buildMs,
        atMost,
        unit: '×',
      })),
    };
  },
};

function createFiles(pages: number, bad: number): Files {
  const { words } = createLanguage(SOURCE);
  const files: Files = {
    'astro.config.mjs': configFile("import vi18n from 'astro-vi18n';", 'vi18n({ auto: true })'),
    [`messages/${SOURCE}.ftl`]: '',
    'messages/es.ftl': '',
    'src/helpers.js': HELPERS,
    'src/Layout.astro':
      '<html><head><meta charset="utf-8" /></head><body><slot /></body></html><style>body { margin: 0 }</style>',
  };
  for (let number = 0; number < pages; number++) {
    const random = createRandom(`page ${number}`);
    const paragraphs = (count: number): string =>
      random.several(count, count, () => `<p>${words(random, 3, 9)}</p>`).join('\n');
    const place = (number * bad) / pages;
    const [script, tenth] = (Number.isInteger(place) && bad > 0 ? BAD_MOVES[place] : undefined)?.split('\n---\n') ?? [
      '',
      paragraphs(1),
    ];
    files[`src/pages/page${number}.astro`] = `---
import Layout from '../Layout.astro';
import { bold, isSpecial, priceOf, tidy, toCode } from '../helpers.js';
${script}
---
<Layout>${paragraphs(9)}${tenth}</Layout>`;
  }
  return files;
}
