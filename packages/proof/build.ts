// What the proof needs of a build. cli/trial makes these with Astro.

/** An error that stopped a page, or a whole build. */
export interface Crash {
  message: string;
  /** The code around the places in its stack, with the names of their files. */
  trace: string;
}

/** What a page or an endpoint gave. For `binary`, the body is a hash. */
export type Output =
  | { format: 'html' | 'xml' | 'json' | 'text' | 'binary'; body: string; redirect: string | undefined }
  | { format: 'crash'; crash: Crash };

/** What the bundler made for browsers, by file name without a folder. */
export interface Assets {
  styles: Map<string, string>;
  scripts: Map<string, string>;
  /** The files that the scripts were made from, as paths from the project's root. */
  modules: Set<string>;
}

/** A build that came as far as rendering. */
export interface Built {
  /** By the path of its URL. */
  outputs: Map<string, Output>;
  /** For each of those paths, the file of its page or endpoint, as a path from the project's root. */
  files: Map<string, string>;
  assets: Assets;
}

/** A build in which the moved texts are probes. */
export interface Probed extends Built {
  /** Renders a page again, with each of these messages read from another in its place. */
  render(path: string, replacements: Record<string, string>): Promise<Output>;
}

/** A build, or why there is none. */
export type Outcome<Result = Built> = Result | { failure: Crash };
