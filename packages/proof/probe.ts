// A probe is a text that has been changed as a translation may change it, and that can be recognized on a page.
// For the text with the number 7, "Tea" becomes "T̰ḛa̰zq7qz", followed by signs that matter in HTML, scripts and Markdown.
import { type Part, replaceParts } from '../catalogs/model/parts.ts';
import type { StandIns } from '../extract/extract.ts';

/** It follows each letter. No part of the text stays the same, yet a sorted list keeps its order. */
const ACCENT = '\u0330';
const SIGNS = `'"\`&*x*\\.`;
const TAGS = '<x></script></title>';

/** Being letters and digits, it lasts through a change of case, and into a slug. */
const LABEL = /zq(\d+)qz/gi;

/** The id of a text's probe. */
export function probeId(number: number): string {
  return `vi18n-probe-${number}`;
}

/** The id under which the same build has that text unchanged. */
export function plainId(number: number): string {
  return `vi18n-plain-${number}`;
}

/** The two messages that a text has in a probe build. One that is marked to take no tags is not tried with any. */
export const probeMessages: StandIns = ({ number, move }) => {
  const ending = `zq${number}qz${SIGNS}${move.mayReachHtml ? '' : TAGS}`;
  const change = (parts: Part[]): Part[] =>
    parts.map((part) =>
      typeof part === 'string' && /\p{L}/u.test(part)
        ? part.replace(/\p{L}/gu, `$&${ACCENT}`).replace(/(?<=\S)(?=\s*$)/, ending)
        : part,
    );
  const inner = replaceParts(move.parts, (part) => {
    if (part.type === 'selection')
      return { ...part, variants: part.variants.map((it) => ({ ...it, parts: change(it.parts) })) };
    return 'children' in part ? { ...part, children: change(part.children) } : part;
  });
  return [
    [probeId(number), change(inner)],
    [plainId(number), move.parts],
  ];
};

/** The numbers of the probes that can be recognized in some text. */
export function probesIn(text: string): number[] {
  return [...new Set(Array.from(text.matchAll(LABEL), ([, number]) => Number(number)))];
}

/** Whether some text has any part of a probe. */
export function hasProbe(text: string): boolean {
  return text.normalize('NFD').includes(ACCENT) || probesIn(text).length > 0;
}

/** Text for a report, with an ellipsis for what makes a probe of it. */
export function withoutProbes(text: string): string {
  return text.replaceAll(ACCENT, '').replaceAll(SIGNS, '').replaceAll(TAGS, '').replace(LABEL, '…');
}
