// Compares one page of two builds. Tokens are paired by their names, as a diff pairs lines, and then their values are
// held to one of two standards: `same` for the edited site, and `text-only` for the one with probes.
import { diffArrays } from 'diff';
import { quote } from '../diagnostics/wording.ts';
import { parseTree } from '../source/parse.ts';
import { is, listNodes, nameOf } from '../source/tree.ts';
import type { Page } from './page.ts';
import { hasProbe, probesIn, withoutProbes } from './probe.ts';
import { compareStyles } from './styles.ts';
import type { Token } from './tokens.ts';

export type Standard = 'same' | 'text-only';

/** One way in which a page falls short of a standard. */
export type Difference = { change: string } & (
  | { type: 'value' /** The index of the first page's token. */; at: number; probes: number[] }
  | { type: 'structure'; at: number; probes: number[]; names: string[] }
  | { type: 'styles'; styles: string[] }
);

/** Past this many tokens added or lost, pairing them would take long and say little. */
const MOST_EDITS = 2000;
const NO_VALUE = /\bundefined\b|\bNaN\b|\[object /g;

/** Every difference between two pages, in the order of the first. */
export function comparePages(before: Page, after: Page, standard: Standard): Difference[] {
  const differences: Difference[] = [];
  for (const { at, old, now } of pairTokens(before.tokens, after.tokens)) {
    const [first, second] = [old[0], now[0]];
    if (!first || !second) {
      const change = `${(first ?? second)?.name} ${first ? 'is lost' : 'is added'}`;
      const probes = probesIn(now.map(({ name, value }) => name + value).join());
      differences.push({ type: 'structure', at, change, probes, names: [...old, ...now].map(({ name }) => name) });
    } else if (first.value !== second.value && (standard === 'same' || !differsInTextOnly(first, second))) {
      const change = `${first.name} changes from ${excerpts(first.value, second.value).join(' to ')}`;
      differences.push({ type: 'value', at, change, probes: probesIn(second.value) });
    }
  }
  const styles = compareStyles(before, after);
  return styles ? [...differences, { type: 'styles', ...styles }] : differences;
}

/** The differences that two renderings of the same code do not explain. One that shows a probe is never chance. */
export function withoutNoise(differences: Difference[], noise: Difference[]): Difference[] {
  const names = new Set(noise.flatMap((it) => (it.type === 'structure' ? it.names : [])));
  const places = new Set(noise.map((it) => (it.type === 'styles' ? 'styles' : it.at)));
  return differences.filter((it) => {
    if (it.type === 'styles') return !places.has('styles');
    if (it.type === 'value') return it.probes.length > 0 || !places.has(it.at);
    return !it.names.every((name) => names.has(name));
  });
}

/** For each token of a page that has any, the probes that stand in its place on the probed page. */
export function locateProbes(before: Page, probed: Page): { at: number; probes: number[] }[] {
  return pairTokens(before.tokens, probed.tokens)
    .map(({ at, now }) => ({ at, probes: probesIn(now.map(({ value }) => value).join()) }))
    .filter(({ probes }) => probes.length > 0);
}

/** Each result is a token of both lists, or a run of tokens that only one has. */
function pairTokens(before: Token[], after: Token[]): { at: number; old: Token[]; now: Token[] }[] {
  const namesOf = (tokens: Token[]): string[] => tokens.map(({ name }) => name);
  const runs = diffArrays(namesOf(before), namesOf(after), { maxEditLength: MOST_EDITS });
  if (!runs) return [{ at: 0, old: before, now: [] }];
  let [at, other] = [0, 0];
  return runs.flatMap(({ added, removed, count }) => {
    const [start, old, now] = [
      at,
      added ? [] : before.slice(at, at + count),
      removed ? [] : after.slice(other, other + count),
    ];
    at += old.length;
    other += now.length;
    if (added || removed) return { at: start, old, now };
    return old.map((token, index) => ({ at: start + index, old: [token], now: now.slice(index, index + 1) }));
  });
}

function differsInTextOnly({ name, value: old, kind }: Token, { value: now }: Token): boolean {
  if (kind === 'code') return false;
  if (kind === 'script') return outlineScript(old) !== undefined && outlineScript(old) === outlineScript(now);
  // A picture may have the text drawn in it.
  if (name === 'the bytes') return true;
  // Text that changes and shows no probe was looked up by one. A number may be a length or a reading time.
  if (!hasProbe(now)) return old.replace(/\d+/g, '') === now.replace(/\d+/g, '') && /\d/.test(now);
  return (now.match(NO_VALUE) ?? []).length <= (old.match(NO_VALUE) ?? []).length;
}

/** A script without its strings, if it can be parsed. */
function outlineScript(text: string): string | undefined {
  const tree = parseTree({ file: 'inline.js', text });
  if ('reason' in tree) return undefined;
  return listNodes(tree)
    .map((it) => (is(it, 'Identifier', 'Property') ? nameOf(it) : it.type))
    .join();
}

/** Two values in quotes, from shortly before where they part. */
function excerpts(old: string, probed: string): string[] {
  const now = withoutProbes(probed);
  let parting = 0;
  while (parting < old.length && old[parting] === now[parting]) parting++;
  return [old, now].map((it) => quote(parting > 40 ? `…${it.slice(parting - 20)}` : it));
}
