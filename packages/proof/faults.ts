// Holds whole builds against the untouched site.
import { quote } from '../diagnostics/wording.ts';
import type { Built, Crash, Outcome, Output } from './build.ts';
import { comparePages, type Difference, type Standard, withoutNoise } from './compare.ts';
import { type Page, readPage } from './page.ts';
import { probesIn, withoutProbes } from './probe.ts';

/** What is wrong with a build. `path` is the page that it is on, and is empty if there are no pages at all. */
export type Fault = { path: string } & (Difference | { type: 'crash'; change: string; crash: Crash });

/** The untouched site. */
export class Baseline {
  readonly built: Built;
  readonly #buildAgain: () => Promise<Outcome>;
  readonly #pages = new Map<string, Page>();
  #again: Promise<Outcome> | undefined;

  /** @param buildAgain Makes a second build of it, which is needed only once some page differs. */
  constructor(built: Built, buildAgain: () => Promise<Outcome>) {
    this.built = built;
    this.#buildAgain = buildAgain;
  }

  pageAt(path: string): Page | undefined {
    const page = this.#pages.get(path) ?? pageOf(this.built, path);
    if (page) this.#pages.set(path, page);
    return page;
  }

  /** What is wrong with a build, but for what differs between two builds of the untouched site too. */
  async findFaults(other: Outcome, standard: Standard): Promise<Fault[]> {
    if ('failure' in other) return [toFault('', other.failure)];
    const faults: Fault[] = [];
    for (const path of new Set([...this.built.outputs.keys(), ...other.outputs.keys()])) {
      const output = other.outputs.get(path);
      if (output?.format === 'crash') faults.push(toFault(path, output.crash));
      else faults.push(...(await this.#compare(path, other, standard)).map((it) => ({ ...it, path })));
    }
    return faults;
  }

  async #compare(path: string, other: Built, standard: Standard): Promise<Difference[]> {
    const [before, after] = [this.pageAt(path), pageOf(other, path)];
    if (!before || !after) {
      const { outputs } = await this.#second();
      const isByChance = before ? !outputs.has(path) : [...outputs.keys()].some((it) => !this.built.outputs.has(it));
      const change = before ? 'the page is lost' : 'the page is added';
      return isByChance ? [] : [{ type: 'structure', at: 0, change, probes: probesIn(path), names: [] }];
    }
    const differences = comparePages(before, after, standard);
    if (differences.every((it) => 'probes' in it && it.probes.length > 0)) return differences;
    const second = pageOf(await this.#second(), path);
    return second ? withoutNoise(differences, comparePages(before, second, 'same')) : [];
  }

  /** If the second build fails, nothing is known to be chance. */
  async #second(): Promise<Built> {
    this.#again ??= this.#buildAgain();
    const again = await this.#again;
    return 'failure' in again ? this.built : again;
  }
}

/** One page of a build, if it is there and did not crash. */
export function pageOf({ outputs, assets }: Built, path: string): Page | undefined {
  return toPage(outputs.get(path), assets);
}

/** An output as a page, unless it is a crash. */
export function toPage(output: Output | undefined, assets: Built['assets']): Page | undefined {
  return output && output.format !== 'crash' ? readPage(output, assets) : undefined;
}

/** A crash as a fault. */
export function toFault(path: string, crash: Crash): Fault {
  const [reason = ''] = withoutProbes(crash.message).split('\n');
  return { type: 'crash', path, crash, change: `the ${path ? 'page' : 'build'} fails with ${quote(reason)}` };
}

/** Whether two builds have one fault. */
export function isSameFault(first: Fault, second: Fault): boolean {
  const placeOf = (it: Fault): string | number => ('at' in it ? it.at : it.change);
  return first.path === second.path && placeOf(first) === placeOf(second);
}
