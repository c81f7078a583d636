/** One benchmark. It works in `folder`, which is empty and is removed afterwards. `quick` asks for small sizes. */
export interface Measure {
  needsPeers?: boolean;
  run(folder: string, quick: boolean): Promise<Report>;
}

/** What a benchmark found. */
export interface Report {
  title: string;
  /** What was measured, and how: enough to read the figures by. */
  method: string;
  /** The first row holds the headings. */
  figures: string[][];
  targets: Target[];
}

/** A figure, and the most that it should be. */
export interface Target {
  name: string;
  figure: number;
  atMost: number;
  unit: '×' | ' MB';
}
