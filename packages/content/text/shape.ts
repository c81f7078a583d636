// Parsing every translation of a large blog takes a twentieth of its build, and most give no warning. A look at their
// lines tells that of most. It errs only towards parsing.
import { bodyOf, type TextFile } from './text-file.ts';

const FENCED = /^(```|~~~).*\n[\s\S]*?^\1.*/gm;
/** What makes a line a block of some kind, and all that can make, break or hide a link. */
const SIGNS =
  /^[ \t#>*+=|~:\d.)-]+|\]\s*[(（][^)]*\)?|\]:.*|(?:https?:|www\.|@)\S*|[[\]【】［］`<>\\$\n]|(?<=\S)(?=\n)/gm;

const shapes = new WeakMap<TextFile, { signs: string; lines: Set<string> }>();

/** Whether a translation has its source's signs and links, line by line, and none of its lines of prose. */
export function isPlainlyTranslated(source: TextFile, translation: TextFile): boolean {
  const [theirs, ours] = [shapeOf(source), shapeOf(translation)];
  return theirs.signs === ours.signs && ![...ours.lines].some((it) => theirs.lines.has(it));
}

function shapeOf(file: TextFile): { signs: string; lines: Set<string> } {
  let shape = shapes.get(file);
  if (!shape) {
    const prose = bodyOf(file).replace(FENCED, '$1').trim();
    const lines = new Set(prose.split('\n').filter((it) => /\p{L}/u.test(it)));
    shape = { signs: prose.match(SIGNS)?.join('\0') ?? '', lines };
    shapes.set(file, shape);
  }
  return shape;
}
