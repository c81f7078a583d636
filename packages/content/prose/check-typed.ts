// What can be told of a translator's text before it is written, by comparing it with its source.
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { findLinkSlip } from './link-slips.ts';
import { isHeld, type Passage, type Piece } from './passage.ts';
import { findTypedSlip } from './typed-slips.ts';

/** In data or in a prop, what a page could read as a tag, an image or a link's definition. */
const LIVE_IN_PLAIN = /<[a-z/!?]|!\[|\]:|\]\(/gi;

/** Why a text cannot be taken, or else what its translator may not have meant. `shown` are the two as that person sees them. */
export function checkTyped(
  pieces: Piece[],
  source: Passage,
  own: Passage | undefined,
  shown: { typed: string; source: string },
): Diagnostic | undefined {
  const slip = findTypedSlip(withoutCode(shown.typed), shown.source);
  if (slip) return diagnose('typed-slip', undefined, slip.message, slip.hint);
  const known = [...source.pieces, ...(own?.pieces ?? [])];
  const [text, knownText] = [textOf(pieces), textOf(known)];
  if (pieces.length === 0) return diagnose('unsafe-text', undefined, 'structure');
  if (shown.typed.trim().includes('\n') && !knownText.includes('\n'))
    return diagnose('unsafe-text', undefined, 'line-break');

  if (source.syntax === 'data' || source.syntax === 'attribute') {
    const count = (it: string, sign: string): number => it.split(sign).length;
    const added = text.match(LIVE_IN_PLAIN)?.find((sign) => count(text, sign) > count(knownText, sign));
    if (added) return diagnose('unsafe-text', undefined, 'html');
  }
  // Code is safe only while every plugin of the site takes it for code.
  const isNewCode = (it: Piece): boolean =>
    typeof it !== 'string' && it.type === 'code' && /[{<]/.test(it.text) && !knownText.includes(it.text);
  if (source.source.file.endsWith('.mdx') && pieces.some(isNewCode)) return diagnose('unsafe-text', undefined, 'code');

  const dropped = source.pieces
    .filter(isHeld)
    .find(
      (it) =>
        (it.type === 'value' || it.type === 'open') && !pieces.some((used) => isHeld(used) && used.name === it.name),
    );
  if (dropped)
    return diagnose('dropped-part', undefined, dropped.type === 'value' ? `{$${dropped.name}}` : `<${dropped.name}>`);
  const slipOfLinks = findLinkSlip(urlsOf(pieces), urlsOf(own?.pieces ?? source.pieces));
  return (
    slipOfLinks &&
    findLinkSlip(urlsOf(pieces), urlsOf(source.pieces)) &&
    diagnose('different-links', undefined, slipOfLinks, false)
  );
}

function textOf(pieces: Piece[]): string {
  return pieces
    .map((it) => (typeof it === 'string' ? it : it.type === 'code' || it.type === 'sign' ? it.text : '\0'))
    .join('');
}

function urlsOf(pieces: Piece[]): string[] {
  return pieces.flatMap((it) => {
    if (typeof it === 'string')
      return it.match(/\b(?:https?:\/\/|www\.)[^\s)]+/gi)?.map((url) => url.replace(/^www/i, 'https://www')) ?? [];
    return isHeld(it) && (it.type === 'link' || it.url) ? (it.url ?? it.text) : [];
  });
}

function withoutCode(typed: string): string {
  return typed.replace(/`[^`]*`/g, '');
}
