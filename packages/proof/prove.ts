// Proves that moving texts leaves a site as it was, and puts back the moves that do not. There are two tests:
//
//   1. The edited site has to give the same pages as the untouched one.
//   2. With probes in the place of the moved texts, only text may differ. Otherwise that text was a key, markup or code.
//
// Each round builds both, and puts back what it can blame. The last round has no fault, so what stays has passed as a whole.
import type { Candidate } from '../extract/extract.ts';
import { groupBy } from '../runtime/group.ts';
import type { Crash, Outcome, Probed } from './build.ts';
import { locateProbes, type Standard } from './compare.ts';
import { Baseline, type Fault, isSameFault, pageOf } from './faults.ts';
import { probesIn } from './probe.ts';
import { searchBuilds, searchPage } from './search.ts';
import { rankSuspects, type Sightings } from './suspects.ts';

/** Builds a site in each of its states. A probed build can render again until the next probed one starts. */
export interface Builder {
  /** Each seed gives other random numbers. The edited and the probed builds have those of the first. */
  untouched(seed: 'first' | 'second'): Promise<Outcome>;
  edited(moves: Candidate[]): Promise<Outcome>;
  probed(moves: Candidate[]): Promise<Outcome<Probed>>;
  /** Some moves with the ids that they get. */
  name(moves: Candidate[]): (Candidate & { id: string })[];
}

/** A move that failed a test. */
export interface PutBack {
  candidate: Candidate;
  standard: Standard;
  fault: Fault;
}

export interface Proof {
  kept: Candidate[];
  putBack: PutBack[];
  /** How many pages and endpoints were compared. */
  pages: number;
  /** The kept moves that none of them showed. A link has no probe, and is never among them. */
  unseen: Candidate[];
  /** Faults that stay with every move put back, so that nothing is known of those places. */
  unexplained: Fault[];
}

/** Runs the proof, unless the untouched site does not build. */
export async function prove(
  candidates: Candidate[],
  builder: Builder,
): Promise<Proof | { failure: Crash; path?: string }> {
  const tests = new Tests(builder);
  const [before] = await Promise.all([builder.untouched('first'), tests.buildEdited(candidates)]);
  if ('failure' in before) return before;
  for (const [path, output] of before.outputs) if (output.format === 'crash') return { failure: output.crash, path };
  return tests.run(candidates, new Baseline(before, () => builder.untouched('second')));
}

/** The outcome of both tests, for one set of moves. */
interface Round {
  probed: Outcome<Probed>;
  faults: Record<Standard, Fault[]>;
}

class Tests {
  readonly #builder: Builder;
  readonly #putBack = new Map<number, PutBack>();
  readonly #unexplained: Fault[] = [];
  /** A search often ends with the very build that the next round needs. */
  #lastEdited: { key: string; outcome: Promise<Outcome> } | undefined;

  constructor(builder: Builder) {
    this.#builder = builder;
  }

  buildEdited(moves: Candidate[]): Promise<Outcome> {
    const key = moves.map(({ number }) => number).join();
    if (this.#lastEdited?.key !== key) this.#lastEdited = { key, outcome: this.#builder.edited(moves) };
    return this.#lastEdited.outcome;
  }

  async run(candidates: Candidate[], baseline: Baseline): Promise<Proof> {
    const keep = (): Candidate[] => candidates.filter(({ number }) => !this.#putBack.has(number));
    let shown = new Set<number>();
    for (let kept = candidates; kept.length > 0; kept = keep()) {
      const [same, probed] = await Promise.all([this.#test('same', kept, baseline), this.#builder.probed(kept)]);
      const round = { probed, faults: { same, 'text-only': await this.#faultsOf(probed, 'text-only', baseline) } };
      if (same.length + round.faults['text-only'].length === 0) {
        shown = findShown(probed);
        break;
      }
      await this.#blameAtSight(round, kept, baseline);
      if (keep().length === kept.length) await this.#blameByBuilding(round, keep, baseline);
    }
    return {
      kept: keep(),
      putBack: [...this.#putBack.values()].sort((a, b) => a.candidate.number - b.candidate.number),
      pages: baseline.built.outputs.size,
      unseen: keep().filter(({ number, move }) => !shown.has(number) && move.edit?.kind !== 'link'),
      unexplained: this.#unexplained,
    };
  }

  /** Puts back the moves that can be told without another build. */
  async #blameAtSight({ probed, faults }: Round, kept: Candidate[], baseline: Baseline): Promise<void> {
    const byNumber = new Map(kept.map((it) => [it.number, it]));
    /** A value that has changed, and in which just one text stands. Once the structure differs, values may be mispaired. */
    const blameValues = (
      onPage: Fault[],
      standard: Standard,
      probesAt: (fault: Fault & { at: number }) => number[],
    ): void => {
      for (const fault of onPage.some(({ type }) => type === 'structure') ? [] : onPage) {
        const [only, second] = fault.type === 'value' ? probesAt(fault) : [];
        if (second === undefined) this.#blame([byNumber.get(only ?? -1) ?? []].flat(), standard, fault);
      }
    };

    const changed = groupBy(faults.same, ({ path }) => path);
    for (const [path, onPage] of changed) {
      const sightings = sight(path, baseline, probed);
      blameValues(onPage, 'same', (fault) => sightings.flatMap(({ at, probes }) => (at === fault.at ? probes : [])));
    }
    if ('failure' in probed) return;
    for (const [path, onPage] of groupBy(faults['text-only'], ({ path }) => path)) {
      const probes = onPage.map((it) => (it.type === 'value' ? it.probes : []));
      const isExplained = probes.every((it) => it.length > 0 && it.every((number) => this.#putBack.has(number)));
      if (isExplained || !probed.outputs.has(path)) continue;
      const { true: blamed = [], false: suspects = [] } = Object.fromEntries(
        groupBy(kept, (it) => this.#putBack.has(it.number)),
      );
      const found = await searchPage(probed, path, suspects, blamed);
      for (const [candidate, fault] of found) this.#blame([candidate], 'text-only', fault);
      if (found.size === 0) blameValues(onPage, 'text-only', (fault) => ('probes' in fault ? fault.probes : []));
    }
  }

  /** Settles all the faults of the first test, since the second has each of them too. Otherwise it settles one. */
  async #blameByBuilding({ probed, faults }: Round, keep: () => Candidate[], baseline: Baseline): Promise<void> {
    const standard = faults.same.length > 0 ? 'same' : 'text-only';
    for (let [fault] = faults[standard]; fault; ) {
      const [sought, kept] = [fault, keep()];
      const suspects = rankSuspects(sought, this.#builder.name(kept), sight(sought.path, baseline, probed));
      const cause = await searchBuilds(suspects, async (moves) => {
        const numbers = new Set(moves.map(({ number }) => number));
        const now = await this.#test(
          standard,
          kept.filter(({ number }) => !numbers.has(number)),
          baseline,
        );
        // A crash that takes its place hides it.
        const hides = (it: Fault): boolean =>
          it.type === 'crash' && sought.type !== 'crash' && ['', sought.path].includes(it.path);
        return !now.some((it) => isSameFault(it, sought) || hides(it));
      });
      if (cause) this.#blame(cause, standard, sought);
      else this.#unexplained.push(sought);
      [fault] = standard === 'same' ? await this.#test('same', keep(), baseline) : [];
    }
  }

  async #test(standard: Standard, moves: Candidate[], baseline: Baseline): Promise<Fault[]> {
    const outcome = await (standard === 'same' ? this.buildEdited(moves) : this.#builder.probed(moves));
    return this.#faultsOf(outcome, standard, baseline);
  }

  async #faultsOf(outcome: Outcome, standard: Standard, baseline: Baseline): Promise<Fault[]> {
    const faults = await baseline.findFaults(outcome, standard);
    return faults.filter((fault) => !this.#unexplained.some((it) => it.path === fault.path));
  }

  #blame(candidates: Candidate[], standard: Standard, fault: Fault): void {
    for (const candidate of candidates)
      if (!this.#putBack.has(candidate.number)) this.#putBack.set(candidate.number, { candidate, standard, fault });
  }
}

function sight(path: string, baseline: Baseline, probed: Outcome): Sightings {
  const [before, after] = [baseline.pageAt(path), 'failure' in probed ? undefined : pageOf(probed, path)];
  return before && after ? locateProbes(before, after) : [];
}

function findShown(probed: Outcome): Set<number> {
  const pages = 'failure' in probed ? [] : [...probed.outputs.keys()].flatMap((path) => pageOf(probed, path) ?? []);
  return new Set(pages.flatMap(({ tokens }) => probesIn(tokens.map(({ value }) => value).join())));
}
