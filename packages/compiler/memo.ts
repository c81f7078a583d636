/** Gives the last result for a key while its inputs are the same, and otherwise computes it anew, told of the last. */
export type Memo = <Result>(key: string, inputs: readonly unknown[], compute: Compute<Result>) => Result;

type Compute<Result> = (last: Result | undefined, lastInputs: readonly unknown[]) => Result;

/** Makes a memo. Inputs are compared by identity, and bytes by content. */
export function createMemo(): Memo {
  const results = new Map<string, { inputs: readonly unknown[]; result: unknown }>();
  return <Result>(key: string, inputs: readonly unknown[], compute: Compute<Result>): Result => {
    const last = results.get(key);
    if (last?.inputs.length === inputs.length && inputs.every((input, index) => isSame(input, last.inputs[index]))) {
      return last.result as Result;
    }
    const result = compute(last?.result as Result | undefined, last?.inputs ?? []);
    results.set(key, { inputs, result });
    return result;
  };
}

function isSame(a: unknown, b: unknown): boolean {
  return a === b || (a instanceof Uint8Array && b instanceof Uint8Array && Buffer.compare(a, b) === 0);
}
