import type { Files } from '../harness/files.ts';
import type { Args, Workload } from '../workload/workload.ts';

/** The folder in which a compiler leaves its output. */
export const OUTPUT = 'compiled';

/** A way of translating. Its library is imported only on demand, so that the import can be timed. */
export interface Contender {
  label: string;
  /** The workload in this contender's own format. */
  sources(workload: Workload): Files;
  /** Absent when the sources are read at run time. */
  importCompiler?(): Promise<(project: Project) => unknown>;
  importRuntime(): Promise<(project: Project) => Translator | Promise<Translator>>;
}

/** A folder that holds a contender's sources. */
export interface Project {
  folder: string;
  tags: string[];
}

/** A contender with every locale loaded. */
export interface Translator {
  t(id: string, args: Args): string;
  /** Runs some work with a locale as the current one. */
  inLocale<Result>(tag: string, work: () => Result): Result;
}

/** A translator that keeps the current locale's state in a variable. */
export function switchLocales<State>(
  byTag: Map<string, State>,
  createT: (current: () => State) => Translator['t'],
): Translator {
  let state: State;
  return {
    t: createT(() => state),
    inLocale(tag, work) {
      state = byTag.get(tag) as State;
      return work();
    },
  };
}

/** Loads something for each locale. */
export function byLocale<State>(tags: string[], load: (tag: string) => State): Map<string, State> {
  return new Map(tags.map((tag) => [tag, load(tag)]));
}
