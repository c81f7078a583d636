// A script often builds HTML from a string: `<p class="error">Try again later.</p>`. The markup stays in the script.
import { hasWords } from '../../source/prose.ts';
import { is, type Node, parentOf } from '../../source/tree.ts';
import { piecesOf } from './expressions.ts';
import type { Move, Search } from './findings.ts';
import { findBundledScript } from './script-text.ts';

/** An element with nothing but words in it, and no words beside it. */
const WORDED_ELEMENT =
  /(?<=(?:^.|[>}])\s*)(<(?!code|kbd|option|pre|script|style)([a-z]\w*)(?![^<>]*translate=)[^<>]*>\s*)([^<>&\\`${}\s][^<>&\\`${}]*?)\s*<\/\2>(?=\s*(?:[<$]|.$))/g;

/** Moves the texts of a string of HTML in a bundled script, and says whether the string has no others. */
export function moveTextsOfMarkup(node: Node, { module, moves }: Search): boolean {
  const script = findBundledScript(node);
  // `'<p>Tea</p>'.repeat(2)` would mean something else once its string is a sum.
  if (
    !script ||
    !is(node, 'Literal', 'TemplateLiteral') ||
    is(parentOf(node), 'MemberExpression', 'TaggedTemplateExpression')
  )
    return false;
  const code = module.text.slice(node.start, node.end);
  const [quote] = code;
  const stretches: Node[] = is(node, 'TemplateLiteral') ? node.quasis : [node];
  const moved: string[] = [];

  for (const { 1: opening = '', 2: tag, 3: text = '', index } of code.matchAll(WORDED_ELEMENT)) {
    const start = node.start + index + opening.length;
    const span = { start, end: start + text.length };
    // A template inside this one has its own turn.
    if (!hasWords(text) || !stretches.some((it) => it.start <= span.start && span.end <= it.end)) continue;
    const patch: Move['patch'] = (writer, id) => {
      const call = `${writer.imports.t}(${writer.quote(id)})`;
      return quote === '`' ? `\${${call}}` : `${quote} + ${call} + ${quote}`;
    };
    const content = { parts: [text.replace(/\s+/g, ' ')], args: [], fills: [] };
    moves.push({ ...content, span, form: 'expression', owner: { tag }, script, mayReachHtml: true, patch });
    moved.push(text);
  }
  const html = (piecesOf(node) ?? []).filter((it) => typeof it === 'string').join(' ');
  const rest = moved.reduce((sum, text) => sum.replace(text, ''), html.replace(/<[^>]*>/g, '\n'));
  return moved.length > 0 && !hasWords(rest);
}
