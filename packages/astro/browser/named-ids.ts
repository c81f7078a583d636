/** Under `astro dev`: the ids, and patterns of ids, that the modules loaded so far name. */
export const namedIds = new Set<string>();

/** Called by each module, before its own code. */
export function nameIds(patterns: string[]): void {
  for (const pattern of patterns) namedIds.add(pattern);
}
