import { type CollectionEntry, getCollection } from 'astro:content';

/** The letters in the current locale, the newest first. */
export async function getLetters(): Promise<CollectionEntry<'letters'>[]> {
  const letters = await getCollection('letters');
  return letters.sort((a, b) => b.data.date.getTime() - a.data.date.getTime());
}
