import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Sighting } from '../diagnostics/tables/audit.ts';
import { withoutProbes } from '../proof/probe.ts';
import { decodePart } from '../runtime/url-paths.ts';

/** What was found, with each cause once, however many pages show it. */
export class Findings {
  readonly #found = new Map<unknown, { describe(seen: Sighting): Diagnostic; where: string; pages: Set<string> }>();

  /** Notes that a page shows a cause. The first page's `describe` words the finding. */
  add(cause: unknown, page: string, where: string, describe: (seen: Sighting) => Diagnostic): void {
    const finding = this.#found.get(cause) ?? { describe, where, pages: new Set() };
    finding.pages.add(page);
    this.#found.set(cause, finding);
  }

  has(cause: unknown): boolean {
    return this.#found.has(cause);
  }

  get diagnostics(): Diagnostic[] {
    return Array.from(this.#found.values(), ({ describe, where, pages }) =>
      describe({ where, pages: Array.from(pages, (it) => withoutProbes(decodePart(it))) }),
    );
  }
}
