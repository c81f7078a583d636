import type { Annotation, Junk } from '@fluent/syntax';
import type { Span } from '../../diagnostics/source.ts';
import { quote } from '../../diagnostics/wording.ts';
import { type ParseContext, spanOf } from './draft.ts';
import { TOO_DEEP } from './fluent.ts';
import { reportLookalike } from './lookalikes.ts';

/** Fluent takes a line that starts with `*`, `[` or `.` for a variant or an attribute. These cannot be either. */
const UNQUOTED_LINE = /^ +(?:\*(?!\[)|\*?\[(?![^\]]*\](?!\())|\.(?![\w-]+ *=))/;

type Explanation = [message: string, hint: string];

const BRACES = 'A brace that should show as text is written {"{"} or {"}"}.';
const SELECTOR = 'write each variant on its own line as [key] text, and the default one as *[other] text.';
const PLACEABLE: Explanation = [
  'These braces do not hold a variable, a reference or a call.',
  `a variable is written { $name }, in Latin letters. ${BRACES}`,
];
const ENTRY: Explanation = [
  'This line is not a message, a comment, or an indented part of the message above.',
  'write id = "Text", with an id of Latin letters, digits, - and _; or indent the line; or start a comment with "# ".',
];
const CALL: Explanation = [
  'This call is not well formed.',
  'write it like { NUMBER($n, style: "percent") }: a name in capitals, the value, then each option once.',
];
const SELECTS: Explanation = [
  'This cannot choose between variants.',
  "select on a variable, a call, or a term's attribute.",
];

/** Fluent's errors in words that a translator can act on. */
const EXPLANATIONS: Record<string, Explanation> = {
  E0002: ENTRY,
  E0005: ['This message has no value.', 'write its text in quotes after the =, or indented on the next line.'],
  E0006: ['This term has no value.', 'write its text in quotes after the =.'],
  E0008: CALL,
  E0009: CALL,
  E0010: ['This selector has no default variant.', 'put * before one variant, usually *[other].'],
  E0011: ['This selector has no variants.', SELECTOR],
  E0012: ['This has no value.', 'write its text after it. An empty variant inside a line is written {""}.'],
  E0013: ['This variant has no key.', SELECTOR],
  E0014: CALL,
  E0015: ['This selector has two default variants.', 'keep the * on only one of them.'],
  E0016: SELECTS,
  E0017: SELECTS,
  E0018: SELECTS,
  E0019: ["A term's attribute can choose a variant, but cannot be shown.", 'make it a term of its own.'],
  E0020: ['This text in braces has no closing quote.', BRACES],
  E0021: CALL,
  E0022: CALL,
  E0025: [
    'This backslash starts no escape that Fluent knows.',
    'inside {"…"}, write \\\\ for a backslash and \\" for a quote.',
  ],
  E0026: ['This \\u is not followed by four hexadecimal digits.', 'write it like \\u00A0.'],
  E0027: ['This } closes nothing.', BRACES],
  E0029: SELECTS,
};

const EXPECTED: Record<string, Explanation> = {
  '=': ENTRY,
  ' ': ['A comment needs a space after its #.', 'write "# " before the comment.'],
  '}': ['A { is not closed here.', `add the }. A selector ends with } on a line of its own. ${BRACES}`],
  ']': ["A variant's key is one word of Latin letters, or a number.", `keys are never translated; ${SELECTOR}`],
  ')': CALL,
  '\u2424': ['The line should end here.', SELECTOR],
};

/** Reports why Fluent could not read a stretch of a file. */
export function reportJunk(junk: Junk, context: ParseContext): void {
  const { text, report } = context;
  const annotation = junk.annotations[0] as Annotation;
  const first = spanOf(junk).start;
  // An unclosed brace is noticed only at the next entry, which is not at fault.
  const start = Math.max(first, Math.min(spanOf(annotation).start, first + junk.content.trimEnd().length));
  const lineStart = start === 0 ? 0 : text.lastIndexOf('\n', start - 1) + 1;
  const lineEnd = text.indexOf('\n', start);
  const line = text.slice(lineStart, lineEnd < 0 ? undefined : lineEnd);
  const content = line.trim();
  const span = { start, end: start + 1 };

  if (findSuspects(junk, span).some((suspect) => reportLookalike(suspect, context))) return;
  if (annotation.code === TOO_DEEP) {
    report('too-deep', span);
  } else if (UNQUOTED_LINE.test(line) || (lineStart === first && /^ +[*[]/.test(line))) {
    const indent = lineStart + line.length - line.trimStart().length;
    report('missing-quotes', { start: indent, end: indent + content.length }, content);
  } else if (/^(?:<{7}|={7}|>{7})/.test(line)) {
    report(
      'syntax',
      span,
      'This is a marker of a merge conflict.',
      'keep the lines that are right, and delete the markers.',
    );
  } else if (annotation.code === 'E0004' && /\[ *$/.test(text.slice(lineStart, start))) {
    report('syntax', span, ...(EXPECTED[']'] as Explanation));
  } else if (line.startsWith('"')) {
    report('syntax', span, `The line ${quote(content)} is not indented.`, 'put spaces before each line of a message.');
  } else {
    report('syntax', span, ...explain(annotation, lineStart === first && !line.includes('=')));
  }
}

/** Where a mistyped sign would have stopped Fluent: at that spot, or at the start of a variant that it took for text. */
function findSuspects(junk: Junk, stop: Span): Span[] {
  const variant = /^ +(?=[＊［])/m.exec(junk.content);
  const start = variant ? spanOf(junk).start + variant.index + variant[0].length : undefined;
  return start === undefined ? [stop] : [stop, { start, end: start + 1 }];
}

function explain({ code, arguments: [expected] }: Annotation, isStrayLine: boolean): Explanation {
  return (code === 'E0003' ? EXPECTED[String(expected)] : EXPLANATIONS[code]) ?? (isStrayLine ? ENTRY : PLACEABLE);
}
