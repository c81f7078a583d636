// Reads the date that some text of a page shows, whichever library wrote it.

/** The hours, in UTC, of which one falls on the same day in any time zone. */
const HOURS = [12, 0];
const LONGEST_DATE = 60;

/**
 * The date that `write` gives some text for. The order of its parts does not count, nor do the signs between them, so
 * "05 Mar 2024" and "Mar 5th, 2024" are alike. It needs a year and a word: numbers alone could be day or month.
 */
export function readDate(text: string, write: (date: Date) => string): Date | undefined {
  const [year] = (text.length <= LONGEST_DATE && /(?<!\d)\d{4}(?!\d)/.exec(text)) || [];
  if (year === undefined || !/\p{L}/u.test(text)) return undefined;
  const parts = partsOf(text);
  const days = parts.filter((it) => /^\d\d?$/.test(it));
  const wanted = parts.join();
  for (const hour of HOURS)
    for (let month = 0; month < 12; month++)
      for (const day of days.length > 0 ? days : ['15']) {
        const date = new Date(Date.UTC(Number(year), month, Number(day), hour));
        if (partsOf(write(date)).join() === wanted) return date;
      }
  return undefined;
}

function partsOf(text: string): string[] {
  const plain = text.toLowerCase().replace(/\b0(?=\d\b)|(?<=\d)(?:st|nd|rd|th)\b/g, '');
  return (plain.match(/\d+|[\p{L}\p{M}]+/gu) ?? []).sort();
}
