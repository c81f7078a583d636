// Which moves may have caused a fault. A good guess saves builds, and a bad one only costs some.
import { hasMarkup } from '../catalogs/model/parts.ts';
import type { Candidate } from '../extract/extract.ts';
import { groupBy } from '../runtime/group.ts';
import { nameOf } from '../source/tree.ts';
import type { Fault } from './faults.ts';
import { probeId, probesIn } from './probe.ts';

/** Where the probed build shows each text on a page, as `locateProbes` gives it. */
export type Sightings = { at: number; probes: number[] }[];

/** Every move, in groups that are put back together. */
export interface Suspects {
  likely: Candidate[][];
  others: Candidate[][];
}

/** The moves that something points to, the likeliest first, and then the rest. */
export function rankSuspects(fault: Fault, moves: (Candidate & { id: string })[], sightings: Sightings): Suspects {
  const groups = fault.type === 'styles' ? groupByImport(moves) : moves.map((it) => [it]);
  const distanceOf = measureFrom(fault, sightings);
  const measured = groups.map((group) => ({ group, distance: distanceOf(group[0] as (typeof moves)[number]) }));
  const likely = measured.filter(({ distance }) => distance < Infinity).sort((a, b) => a.distance - b.distance);
  return {
    likely: likely.map(({ group }) => group),
    others: measured.flatMap(({ group, distance }) => (distance < Infinity ? [] : [group])),
  };
}

/** Astro orders styles by their places among a file's imports. So the cause is an import, which several moves share. */
function groupByImport<Move extends Candidate>(moves: Move[]): Move[][] {
  const importOf = ({ module, move }: Move): string =>
    `${move.form === 'child' && hasMarkup(move.parts)} ${module.file}`;
  return [...groupBy(moves, importOf).values()];
}

function measureFrom(fault: Fault, sightings: Sightings): (move: Candidate & { id: string }) => number {
  if (fault.type === 'styles') {
    const words = [...new Set(fault.styles.join().match(/[\w-]{2,}/g))];
    return ({ module: { text } }) => {
      const styles = /<style.*/s.exec(text)?.[0];
      return styles ? -words.filter((word) => styles.includes(word)).length : Infinity;
    };
  }

  const distances = new Map<number, number>();
  const place = fault.type === 'crash' ? 0 : fault.at;
  for (const { at, probes } of sightings)
    for (const probe of probes) distances.set(probe, Math.min(Math.abs(at - place), distances.get(probe) ?? Infinity));
  if (fault.type !== 'crash')
    return ({ number }) => (fault.probes.includes(number) ? -1 : (distances.get(number) ?? Infinity));

  const { message, trace } = fault.crash;
  const named = probesIn(message);
  return ({ id, number, module, move: { getter } }) => {
    if (named.includes(number)) return -4;
    if ([id, probeId(number)].some((it) => it && trace.includes(`"${it}"`))) return -3;
    if (getter && message.includes(` ${nameOf(getter)} `)) return -2;
    return (message + trace).includes(module.file) ? -1 : (distances.get(number) ?? Infinity);
  };
}
