/** One image of a `srcset`: a URL, which may hold commas but not end in one, and then its size up to the next comma. */
const CANDIDATE = /[\s,]*(\S*[^\s,])(?:,|[^,]*)/g;

/** The URLs of a `srcset`, each with its offset. */
export function findSourceSetUrls(srcset: string): { url: string; start: number }[] {
  return Array.from(srcset.matchAll(CANDIDATE), ({ 0: whole, 1: url = '', index }) => ({
    url,
    start: index + whole.indexOf(url),
  }));
}
