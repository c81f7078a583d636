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
