import type { Catalog } from './catalog.ts';

/** The value for the first locale of the fallback chain that has one. `fr_ca` is as good a key as `fr-CA`. */
export function pickLocalized<Item>({ chain }: Catalog, byLocale: Readonly<Record<string, Item>>): Item | undefined {
  const entries = Object.entries(byLocale);
  for (const tag of chain) {
    const found = entries.find(
      ([key, item]) => item != null && key.replaceAll('_', '-').toLowerCase() === tag.toLowerCase(),
    );
    if (found) return found[1];
  }
  return undefined;
}
