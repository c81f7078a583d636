// The phrases that diagnostics share.

const LONGEST_QUOTE = 80;

/** The user's own text, cut to a length that fits in a sentence. */
export function clip(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).toWellFormed()}…` : text;
}

/** The user's own text in quotes. */
export function quote(text: string): string {
  return `"${clip(text)}"`;
}

/** `a, b, c and 7 more`. */
export function list(items: readonly string[], most = 5): string {
  const rest = items.length - most;
  return items.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** `1 page`, `2 pages`. */
export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** A hint that opens with the likely intent, when there is one. */
export function suggest(guess: string | undefined, advice: string): string {
  return guess === undefined
    ? advice.charAt(0).toLowerCase() + advice.slice(1)
    : `did you mean ${quote(guess)}? ${advice}`;
}

/** `U+00A0`. */
export function codePoint(character: string): string {
  return `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}
