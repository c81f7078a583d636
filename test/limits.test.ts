import { expect, test } from 'vitest';
import { run } from './support/processes.ts';
import { createSite } from './support/site.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const nested = (depth) => `m = "${'{ $n ->\n *[other] '.repeat(depth)}{ NUMBER($n) }${'\n }'.repeat(depth)}"`;
const chain = (length) => `${times(length, (i) => `m${i} = "{ m${i + 1} }"\n`)}m${length} = "a"`;
const bomb = (prefix, leaf, call = '') =>
  `${prefix}m0 = "${leaf}"\n${times(40, (i) => `${prefix}m${i + 1} = "${`{ ${prefix}m${i}${call} }`.repeat(10)}"\n`)}`;

// Each runs in a process of its own under a memory cap. The time is the processor's, which a busy machine does not stretch.
const SCRIPT = `import { compile } from 'astro-vi18n/compiler';
const before = process.cpuUsage();
let codes = [];
try { JSON.stringify(compile('messages').catalogs); } catch (error) { codes = [...new Set(error.diagnostics.map(({ code }) => code))]; }
console.log(JSON.stringify({ codes, seconds: process.cpuUsage(before).user / 1e6 }));`;

test.each([
  ['a file past 16 MiB', () => `m = "${'a'.repeat(16 * 2 ** 20)}"`, ['file-too-large']],
  ['a file just under 16 MiB', () => times(16, (i) => `m${i} = "${'a'.repeat(1e6)}"\n`), []],
  ['a message past a million characters', () => `m = "${'a'.repeat(1e6 + 1)}"`, ['too-long']],
  ['selectors 64 deep', () => nested(64), []],
  ['selectors 65 deep', () => nested(65), ['too-deep']],
  ['selectors 10,000 deep', () => nested(10_000), ['too-deep']],
  ['calls 10,000 deep', () => `m = "{ ${'NUMBER('.repeat(10_000)}$n${')'.repeat(10_000)} }"`, ['too-deep']],
  ['references 64 deep', () => chain(64), []],
  ['references 10,000 deep', () => chain(10_000), ['too-deep']],
  ['a reference bomb', () => bomb('', 'lol'), ['too-long']],
  ['a bomb of empty text', () => bomb('', ''), ['too-long']],
  ['a bomb of terms with arguments', () => bomb('-', '{ $x }', '(x: 1)'), ['too-long']],
  [
    'a bomb in a link',
    () => `${bomb('', '{ $x }')}link = md "[a](internal.new:/${'{ m5 }'.repeat(5000)})"`,
    ['too-long'],
  ],
  [
    'many copies of one long message',
    () => `long = "${'a'.repeat(9e5)}"\n${times(10_000, (i) => `m${i} = "{ long }"\n`)}`,
    ['too-many-references'],
  ],
  ['40 selectors in one message', () => `m = "${times(40, (i) => `{ $n${i} ->\n [one] a\n *[other] b\n }`)}"`, []],
  ['a line of 100,000 *', () => `m = md "${'*'.repeat(1e5)}"`, ['unclosed-markup']],
  ['a line of 100,000 [', () => `m = md "${'['.repeat(1e5)}"`, ['too-deep']],
  ['a line of 100,000 ](', () => `m = md "${']('.repeat(1e5)}"`, []],
  ['a line of 30,000 emphases', () => `m = md "${'*a* '.repeat(3e4)}"`, []],
  ['a line of 10,000 links', () => `m = md "${'[a](internal.new:/) '.repeat(1e4)}"`, []],
  ['long runs of spaces and blank lines', () => `m = md\n "a${' '.repeat(3e5)}b"${'\n'.repeat(3e5)} "\tc"`, []],
  ['50,000 lines in one message', () => `m = md\n${' "a"\n'.repeat(5e4)}`, []],
  [
    '10,000 unknown references',
    () => times(10_000, (i) => `message-${i} = "{ unknown-${i} }"\n`),
    ['unknown-reference'],
  ],
  ['20,000 broken lines', () => 'oops\n'.repeat(20_000), ['syntax']],
])('%s is settled quickly, in little memory', async (_, text, expected) => {
  const { root } = createSite({ 'messages/en.ftl': text(), 'compile.mjs': SCRIPT });
  const { stdout, output } = await run(process.execPath, ['--max-old-space-size=256', 'compile.mjs'], { cwd: root });
  expect(stdout, output).not.toBe('');
  const { codes, seconds } = JSON.parse(stdout);
  expect(codes).toEqual(expected);
  expect(seconds).toBeLessThan(3);
});
