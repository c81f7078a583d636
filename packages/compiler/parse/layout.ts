import { MARKS, ODD_SPACES } from './lookalikes.ts';

const ANY = new RegExp(`[\\t${ODD_SPACES}${MARKS}]`);
const GAP = `[ \\t${ODD_SPACES}${MARKS}]*`;
/** A line's indentation, and the gaps around its `=` if it has an id. */
const START = new RegExp(`^${GAP}(?:[-.\\w]+${GAP}=${GAP})?`);
const SPACE = new RegExp(`[\\t${ODD_SPACES}]`, 'g');
const EVERY_MARK = new RegExp(`[${MARKS}]`, 'g');

/**
 * Fluent lays out a file with plain spaces alone. Where a tab or another space is layout it becomes one of those, and
 * the direction marks that editors add there go. No text of a message is touched, since that is between quotes.
 */
export function normalizeLayout(text: string): string {
  if (!ANY.test(text)) return text;
  const toSpaces = (layout: string): string => layout.replace(SPACE, ' ').replace(EVERY_MARK, '');
  return text
    .split('\n')
    .map((line) => {
      const content = line.trimEnd();
      return content.replace(START, toSpaces) + toSpaces(line.slice(content.length));
    })
    .join('\n');
}
