// A probe is a text that has been changed as a translation may change it, and that can be recognized on a page.
// For the text with the number 7, "Tea" becomes "T̰ḛa̰zq7qz", followed by signs that matter in HTML, scripts and Markdown.
import { type Part, replaceParts } from '../catalogs/model/parts.ts';
import { markLetters, PROBE_MARK } from '../compiler/pseudo.ts';
import type { Candidate, StandIn } from '../extract/extract.ts';
import type { Move } from '../extract/find/findings.ts';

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
export function probeMessages({ number, move }: Candidate): StandIn {
  // No build runs a script.
  if (move.edit)
    return move.edit.kind === 'format' && !move.script ? probeFormat(number, move.edit.node) : { messages: [] };
  const ending = `zq${number}qz${SIGNS}${move.mayReachHtml ? '' : TAGS}`;
  const change = (parts: Part[]): Part[] =>
    parts.map((part) =>
      typeof part === 'string' && /\p{L}/u.test(part) ? markLetters(part).replace(/(?<=\S)(?=\s*$)/, ending) : part,
    );
  const inner = replaceParts(move.parts, (part) => {
    if (part.type === 'selection')
      return { ...part, variants: part.variants.map((it) => ({ ...it, parts: change(it.parts) })) };
    return 'children' in part ? { ...part, children: change(part.children) } : part;
  });
  return { messages: toMessages(number, change(inner), move.parts) };
}

/** The numbers of the probes that can be recognized in some text. */
export function probesIn(text: string): number[] {
  return [...new Set(Array.from(text.matchAll(LABEL), ([, number]) => Number(number)))];
}

/** Whether some text has any part of a probe. */
export function hasProbe(text: string): boolean {
  return text.normalize('NFD').includes(PROBE_MARK) || probesIn(text).length > 0;
}

/** Text for a report, with an ellipsis for what makes a probe of it. */
export function withoutProbes(text: string): string {
  return text.replaceAll(PROBE_MARK, '').replaceAll(SIGNS, '').replaceAll(TAGS, '').replace(LABEL, '…');
}

function toMessages(number: number, probe: Part[], plain: Part[]): StandIn['messages'] {
  return [
    [probeId(number), probe],
    [plainId(number), plain],
  ];
}

/**
 * What a call formats is made a probe as the page runs, so that a date which is really a key or is parsed again shows
 * as a text would. The accent and the label come from a message, which lets a page be rendered again without them.
 */
function probeFormat(number: number, call: Move['span']): StandIn {
  const patch: Move['patch'] = ({ slice, quote, imports }, id) => {
    const change = `(text) => [...text, ${quote('')}].join(mark.slice(0, 1)) + mark.slice(1)`;
    const formatter = `Object.defineProperty(it, ${quote('format')}, { value: (...all) => change(format.apply(it, all)) })`;
    const wrap = `(it, mark, change = ${change}, format = it && it.format) => format ? ${formatter} : it && change(it)`;
    return `(${wrap})(${slice(call)}, ${imports.t}(${quote(id)}))`;
  };
  return {
    messages: toMessages(number, [`${PROBE_MARK}zq${number}qz`], []),
    reader: { parts: [], args: [], fills: [], owner: {}, span: call, form: 'expression', patch },
  };
}
