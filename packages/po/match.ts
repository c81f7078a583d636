// Finds the entry of the site that each entry of a PO file is for. The site may have changed since the export.
import { distance } from 'fastest-levenshtein';
import { groupBy } from '../runtime/group.ts';
import { type Entry, ownerOf } from './entry.ts';
import type { PoEntry } from './file/read.ts';

/** The site's entry for one of a PO file. */
export interface Match<Kind extends Entry> {
  entry: Kind;
  /** The translation was made from another text, or it fits several entries equally well. */
  isOutdated: boolean;
}

/** Two texts are one paragraph if they have this share of their characters in common. */
const LEAST_LIKENESS = 0.6;

/** Pairs the two lists, by the surest signs first. No entry is in two pairs. */
export function matchEntries<Kind extends Entry>(returned: PoEntry[], entries: Kind[]): Map<PoEntry, Match<Kind>> {
  const matches = new Map<PoEntry, Match<Kind>>();
  const free = new Set(entries);
  const unmatched = (some: PoEntry[]): PoEntry[] => some.filter((it) => !matches.has(it));
  const pair = (some: PoEntry[], find: (it: PoEntry) => Kind | undefined, isGuess = false): void => {
    for (const it of unmatched(some)) {
      const entry = find(it);
      if (entry && free.delete(entry)) matches.set(it, { entry, isOutdated: isGuess || !hasSource(entry, it) });
    }
  };
  const byContext = new Map(entries.map((it) => [it.context, it]));
  pair(returned, (it) => [byContext.get(it.context)].find((entry) => entry && hasSource(entry, it)));
  if (matches.size === returned.length) return matches;

  const owners = new Set(entries.map(({ context }) => ownerOf(context)));
  const byOwner = groupBy(free, ({ context }) => ownerOf(context));
  const bySource = groupBy(free, ({ source }) => source.join('\0'));
  const withSource = (it: PoEntry): Kind[] =>
    bySource.get(it.msgid.join('\0'))?.filter((entry) => free.has(entry)) ?? [];
  const pairWithin = (some: PoEntry[], from: string, to: string, isGuess = false): void => {
    const open = (): Kind[] => byOwner.get(to)?.filter((it) => free.has(it)) ?? [];
    const contextOf = (it: PoEntry): string => to + it.context.slice(from.length);
    pair(some, (it) => [byContext.get(contextOf(it))].find((entry) => entry && hasSource(entry, it)), isGuess);
    pair(some, (it) => withSource(it).find(({ context }) => ownerOf(context) === to), isGuess);
    pair(some, (it) => byContext.get(contextOf(it)));
    pair(some, (it) => open().find((entry) => entry.succeeds?.(contextOf(it))));
    for (const [it, entry] of rankLikenesses(unmatched(some), open())) pair([it], () => entry);
  };

  const groups = [...groupBy(unmatched(returned), ({ context }) => ownerOf(context))].filter(([owner]) => owner);
  for (const [owner, some] of groups) if (owners.has(owner)) pairWithin(some, owner, owner);

  // What is gone has been renamed if an id or a file that the PO file lacks has half of its texts or more.
  const known = new Set(returned.map(({ context }) => ownerOf(context)));
  const gone = groups.filter(([owner]) => !owners.has(owner));
  const ballots = gone.map(([, some]) => {
    const voters = some.flatMap((it) => [...new Set(withSource(it).map(({ context }) => ownerOf(context)))]);
    const votes = [...groupBy(voters, (it) => it)].filter(
      ([it, { length }]) => !known.has(it) && length * 2 >= some.length,
    );
    const most = votes.reduce((best, [, { length }]) => Math.max(best, length), 0);
    return votes.flatMap(([it, { length }]) => (length === most ? it : []));
  });
  const rivals = groupBy(ballots.flat(), (it) => it);
  for (const [index, [owner, some]] of gone.entries()) {
    const heirs = ballots[index] ?? [];
    const heir = heirs.find((it) => !known.has(it));
    if (heir === undefined) continue;
    known.add(heir);
    pairWithin(some, owner, heir, heirs.length > 1 || rivals.get(heir)?.length !== 1);
  }

  // A paragraph may have moved to another file, where it may also mean something else.
  const rest = groups.flatMap(([, some]) => some);
  pair(rest, (it) => withSource(it).find(({ state }) => state === 'missing'), true);
  return matches;
}

function hasSource({ source }: Entry, { msgid }: PoEntry): boolean {
  return source.length === msgid.length && source.every((it, index) => it === msgid[index]);
}

/** The pairs whose sources are alike, the most alike first. */
function rankLikenesses<Kind extends Entry>(returned: PoEntry[], entries: Kind[]): [PoEntry, Kind, number][] {
  const pairs = returned.flatMap((it) =>
    entries.map((entry): [PoEntry, Kind, number] => [it, entry, measureLikeness(it.msgid.join(), entry.source.join())]),
  );
  return pairs.filter(([, , likeness]) => likeness >= LEAST_LIKENESS).sort(([, , a], [, , b]) => b - a);
}

function measureLikeness(a: string, b: string): number {
  const longest = Math.max(a.length, b.length);
  return Math.min(a.length, b.length) < longest * LEAST_LIKENESS ? 0 : 1 - distance(a, b) / longest;
}
