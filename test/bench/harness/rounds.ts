/**
 * Samples each contender once a round, and gives a look-up of each one's medians. Taking turns spreads the machine's
 * slow spells over all of them, and each round starts one further on, so that none always goes first.
 */
export async function interleave<Contender, Sample extends Record<string, number>>(
  rounds: number,
  contenders: readonly Contender[],
  takeSample: (contender: Contender) => Promise<Sample>,
): Promise<(contender: Contender) => Sample> {
  const samples = new Map(contenders.map((contender) => [contender, [] as Sample[]]));
  for (let round = 0; round < rounds; round++) {
    const first = round % contenders.length;
    for (const contender of [...contenders.slice(first), ...contenders.slice(0, first)]) {
      samples.get(contender)?.push(await takeSample(contender));
    }
  }
  return (contender) => medians(samples.get(contender) ?? []);
}

/** The middle value, or the mean of the middle two. */
export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] as number) + (sorted[Math.ceil(middle)] as number)) / 2;
}

/** The result of some work, and the milliseconds that it took. */
export async function timed<Result>(work: () => Result | Promise<Result>): Promise<[ms: number, result: Result]> {
  const start = performance.now();
  const result = await work();
  return [performance.now() - start, result];
}

function medians<Sample extends Record<string, number>>(samples: Sample[]): Sample {
  const keys = Object.keys(samples[0] ?? {});
  return Object.fromEntries(keys.map((key) => [key, median(samples.map((it) => it[key] as number))])) as Sample;
}
