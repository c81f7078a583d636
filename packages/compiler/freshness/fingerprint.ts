import { createHash } from 'node:crypto';
import { type Expression, type Message, type Pattern, serializeExpression, serializeVariantKey } from '@fluent/syntax';
import type { Entry } from '../parse/draft.ts';
import { parseFluent } from '../parse/fluent.ts';

const fingerprints = new WeakMap<Entry, string>();

/**
 * A short hash of what an entry says, which comments and layout do not change. Users store these, so the result for a
 * given entry must stay the same for as long as the record's version does.
 */
export function fingerprint(entry: Entry): string {
  let hash = fingerprints.get(entry);
  if (hash === undefined) {
    const written = entry.source.text.slice(entry.valueSpan.start, entry.valueSpan.end);
    const text = written.includes('{') ? canonicalPattern(reparse(written)) : joinLines(written);
    hash = createHash('sha256')
      .update(
        text
          .trim()
          .replace(/^md\s*/, 'md ')
          .normalize(),
      )
      .digest('hex')
      .slice(0, 10);
    fingerprints.set(entry, hash);
  }
  return hash;
}

function reparse(value: string): Pattern {
  return (parseFluent(`m = ${value}`).body[0] as Message).value as Pattern;
}

function canonicalPattern({ elements }: Pattern): string {
  return elements
    .map((element) => (element.type === 'TextElement' ? joinLines(element.value) : canonicalExpression(element)))
    .join('');
}

function canonicalExpression(expression: Expression): string {
  if (expression.type === 'Placeable') return `{${canonicalExpression(expression.expression)}}`;
  if (expression.type !== 'SelectExpression') return serializeExpression(expression);
  const variants = expression.variants.map(
    (variant) =>
      `${variant.default ? '*' : ''}[${serializeVariantKey(variant.key)}]${canonicalPattern(variant.value).trim()}`,
  );
  return `${serializeExpression(expression.selector)}->${variants.join('\n')}`;
}

/** Each line break, with the white space around it, becomes one space. */
function joinLines(text: string): string {
  return text.replace(/\s+/g, (space) => (space.includes('\n') ? ' ' : space));
}
