import type { Span } from '../../diagnostics/source.ts';
import type { ParseContext } from './draft.ts';

/** The invisible marks that editors put around right-to-left text, as the inside of a character class. */
export const MARKS = '\\u061c\\u200b\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069\\ufeff';

/** Spaces other than U+0020, as the inside of a character class. */
export const ODD_SPACES = '\\u00a0\\u2000-\\u200a\\u202f\\u3000';

/** Finds one of `MARKS`. */
export const MARK = new RegExp(`[${MARKS}]`);
const LOOKALIKE = new RegExp(`[${MARKS}${ODD_SPACES}\\u2010-\\u2015\\u2212→【】\\uff01-\\uff5e]`);
const MEANT: Record<string, string> = { '→': '->', '【': '[', '】': ']' };

/**
 * Reports the first character in a span that keyboards and word processors put in the place of a sign, or that cannot
 * be seen at all. Says whether there was one.
 */
export function reportLookalike(
  { start, end }: Span,
  { text, report }: ParseContext,
  severity: 'error' | 'warning' = 'error',
): boolean {
  const match = LOOKALIKE.exec(text.slice(start, end));
  if (!match) return false;
  const [found] = match;
  const meant = MARK.test(found) ? '' : (MEANT[found] ?? found.normalize('NFKC').replace(/[^ -~]/, '-'));
  report('lookalike', { start: start + match.index, end: start + match.index + 1 }, found, meant, severity);
  return true;
}
