/** Work that is over sooner than this shows no progress. */
const QUIET_MS = 500;
const EVERY_MS = 100;

/** Goes through some items, and in a terminal shows how far it has got, on one line that it clears at the end. */
export function* withProgress<Item>(
  label: string,
  items: readonly Item[],
  terminal: Pick<NodeJS.WriteStream, 'isTTY' | 'write'> = process.stderr,
): Generator<Item> {
  let next = performance.now() + QUIET_MS;
  let hasShown = false;
  try {
    for (const [index, item] of items.entries()) {
      if (terminal.isTTY && performance.now() >= next) {
        terminal.write(`\r${label}: ${index} of ${items.length}\x1b[K`);
        [hasShown, next] = [true, performance.now() + EVERY_MS];
      }
      yield item;
    }
  } finally {
    if (hasShown) terminal.write('\r\x1b[K');
  }
}

/** Says that a long step has begun. In a terminal, the seconds then count up below that until it is done. */
export async function showStep<Result>(
  label: string,
  work: Promise<Result>,
  terminal: Pick<NodeJS.WriteStream, 'isTTY' | 'write'> = process.stderr,
): Promise<Result> {
  const [clear, start] = [terminal.isTTY ? '\r\x1b[K' : '', performance.now()];
  terminal.write(`${clear}${label}…\n`);
  const tick = (): boolean => terminal.write(`${clear}${Math.round((performance.now() - start) / 1000)} s`);
  const timer = terminal.isTTY ? setInterval(tick, 1000) : undefined;
  try {
    return await work;
  } finally {
    clearInterval(timer);
    terminal.write(clear);
  }
}
