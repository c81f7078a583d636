import { hasLines, type Part, type Selection } from '../model/parts.ts';

/** A line of a markdown message, or a selection between lines. */
export type Line = { type: 'paragraph' | 'header'; children: Part[] } | Selection;

/** Breaks parts into lines. Emphasis that runs over several is repeated in each, since markup closes in its line. */
export function toLines(parts: Part[]): Line[] {
  const lines: Line[] = [];
  let open: Part[] = [];
  const endLine = (): void => {
    if (open.some((part) => typeof part !== 'string' || part.trim())) lines.push({ type: 'paragraph', children: open });
    open = [];
  };

  if (!hasLines(parts)) return parts.some(Boolean) ? [{ type: 'paragraph', children: parts }] : [];
  for (const part of parts) {
    if (typeof part === 'string' || !hasLines([part])) {
      open.push(part);
      continue;
    }
    endLine();
    if (part.type === 'selection') lines.push(part);
    else if ('children' in part) lines.push(...toLines(part.children).map((line) => within(part, line)));
  }
  endLine();
  return lines;
}

function within(outer: Extract<Part, { children: Part[] }>, line: Line): Line {
  if (line.type === 'selection') {
    const variants = line.variants.map((variant) => ({ ...variant, parts: [{ ...outer, children: variant.parts }] }));
    return { ...line, variants };
  }
  if (outer.type === 'header') return { type: 'header', children: line.children };
  return { type: line.type, children: [{ ...outer, children: line.children }] };
}
