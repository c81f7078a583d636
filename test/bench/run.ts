// Prints the benchmarks as Markdown: `node test/bench/run.ts [measure…] [--quick]`. Progress goes to standard error.
// A slow figure is reported, and is no failure. Wrong text is one.
import { parseArgs } from 'node:util';
import { createScratchFolder } from './harness/files.ts';
import type { Measure } from './harness/measure.ts';
import { installPeers } from './harness/peers.ts';
import { describeMachine, formatReport } from './harness/report.ts';
import { build } from './measures/build.ts';
import { calls } from './measures/calls.ts';
import { check } from './measures/check.ts';
import { commands } from './measures/commands.ts';
import { compile } from './measures/compile.ts';
import { content } from './measures/content.ts';
import { dev } from './measures/dev.ts';
import { exchange } from './measures/exchange.ts';
import { markdown } from './measures/markdown.ts';
import { proof } from './measures/proof.ts';
import { recompile } from './measures/recompile.ts';
import { scaling } from './measures/scaling.ts';

const MEASURES: Record<string, Measure> = {
  compile,
  recompile,
  calls,
  markdown,
  build,
  content,
  commands,
  exchange,
  proof,
  scaling,
  dev,
  check,
};

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean', default: false } },
});
const unknown = positionals.find((name) => !Object.hasOwn(MEASURES, name));
if (unknown !== undefined) {
  console.error(`There is no measure "${unknown}". The measures are ${Object.keys(MEASURES).join(', ')}.`);
  process.exit(2);
}

// Left to itself, a signal would skip the exit listeners that stop the child processes and remove their files.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

console.log(describeMachine());
if (values.quick) console.log('\nA quick run: its sizes are too small to judge the targets by.');

for (const [name, measure] of Object.entries(MEASURES)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  if (measure.needsPeers) installPeers();
  const start = performance.now();
  using scratch = createScratchFolder(`bench-${name}`);
  console.log(`\n${formatReport(await measure.run(scratch.path, values.quick))}`);
  console.error(`\n${name} took ${Math.round((performance.now() - start) / 1000)} s`);
}
