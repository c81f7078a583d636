// Finds front matter that Astro would publish as text or pass over, and names the slip behind a parser's complaint.
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import type { Cause } from '../../diagnostics/tables/content.ts';
import { bodyOf, MARKDOWN, type TextFile } from '../text/text-file.ts';

type Found = Cause & { line: number };

/** What word processors, keyboards and chat programs make of `---`. */
const LIKE_FENCE = /^[\s\p{Cf}]*(?:(?:\\?[\p{Pd}−ー─_+][\s\p{Cf}]*){2,}|[–—―]\s*)$/u;
const FENCE = /^(?:---|\+\+\+)\s*$/;
const KEY = /^[\s\p{Cf}\p{Pd}]*([\p{L}_][\p{L}\p{M}\p{N}_-]*)\s*[:：=]/u;

/** How far down a file its front matter may have been pushed. */
const HEAD = { characters: 2000, lines: 30 };

/**
 * Why a translation cannot be shown. It is an error only if no parser can read the file, since Astro builds with
 * any other.
 */
export function findUnreadable(translation: TextFile, source: TextFile | undefined): Diagnostic | undefined {
  const { problem, isShapeless } = translation;
  const { file } = translation.source;
  const isMarkdown = MARKDOWN.test(file);
  const describe = (found: Found): Diagnostic =>
    diagnose('bad-front-matter', { file, line: found.line }, found, isMarkdown, problem ? 'error' : 'warning');

  if (problem && problem.code !== 'bad-front-matter') return problem;
  if (problem || isShapeless) {
    const found = findTypingSlip(translation);
    return found
      ? describe(found)
      : (problem ?? describe({ kind: 'other', text: 'no key in it has a value', line: 1 }));
  }
  if (!isMarkdown) return undefined;
  if (translation.hasOnlyReturns && translation.bodyStart > 0) return describe({ kind: 'returns', text: '', line: 1 });
  const keys = Object.keys(source?.data ?? {});
  const found = findDataInBody(translation.source.text, translation.bodyStart, keys);
  // A text about front matter may well open with some.
  return found && !(source && findDataInBody(bodyOf(source), 0, keys)) ? describe(found) : undefined;
}

/** The first line of some data that has one of the usual slips. */
function findTypingSlip({ source, bodyStart, problem }: TextFile): Found | undefined {
  const isMarkdown = MARKDOWN.test(source.file);
  const isJson = source.file.endsWith('.json');
  const lines = source.text.slice(0, bodyStart).split('\n');
  const opening = isMarkdown ? lines.findIndex((it) => it.trim() !== '') : -1;
  const complaint = (problem?.line ?? 0) - 1 + Math.max(0, opening);

  for (const [index, text] of lines.entries()) {
    const line = index + 1;
    if (isMarkdown && LIKE_FENCE.test(text) && !FENCE.test(text)) return { kind: 'fence', text: text.trim(), line };
    if (!isMarkdown && text.startsWith('```')) return { kind: 'code-fence', text, line };
    // A slip at some distance from the parser's complaint may be none, as in a text of several lines.
    if (problem && Math.abs(index - complaint) > 1) continue;
    const [, key, colon] = (!isJson && /^[ -]*([\p{L}_][\p{L}\p{N}_-]*) ?(：|:(?!\/\/)[^ \t])/u.exec(text)) || [];
    if (key && colon) return { kind: colon === '：' ? 'wide-colon' : 'no-space', text: key, line };
    const unquoted = text.replace(/"(?:[^"\\]|\\.)*"(?![\p{L}\p{N}])/gu, '');
    const marks = isJson ? /[“”„‘’＂：，、｛｝［］\u00a0\u3000]/ : /^\s*[\u00a0\u3000]|(?<=:\s+["'“„‘].*)[”“’]\s*$/;
    const [mark] = marks.exec(unquoted) ?? [];
    if (mark) return { kind: 'mark', text: mark.trim() || mark.slice(-1), line };
    const isProse = isMarkdown && lines[index - 1] === '' && /^\p{L}[^:=]*$/u.test(text);
    if (isProse) return { kind: 'unclosed', text: '', line: opening + 1 };
  }
  return undefined;
}

/**
 * Finds front matter at the top of what Astro takes for Markdown.
 * @param keys Those of the source's front matter.
 */
function findDataInBody(text: string, bodyStart: number, keys: string[]): Found | undefined {
  const isOwnKey = (line: string): boolean => keys.includes(KEY.exec(line)?.[1] ?? '');
  if (bodyStart > 0) {
    const [start = '', fence = '', next = ''] = /^\s*(---\n)?(.*)/.exec(text.slice(bodyStart, bodyStart + 200)) ?? [];
    if (!isOwnKey(next) || next.startsWith('-')) return undefined;
    const line = text.slice(0, bodyStart + start.length).split('\n').length;
    return { kind: fence ? 'twice' : 'outside', text: next, line };
  }

  const lines = text
    .slice(0, HEAD.characters)
    .split('\n', HEAD.lines)
    .map((it, index) => ({ text: it, line: index + 1 }))
    .filter((it) => it.text.trim() !== '');
  const [first] = lines;
  if (!first) return undefined;
  if (isOwnKey(first.text) && !first.text.startsWith('- ')) return { ...first, kind: 'outside' };

  const opening = lines.findIndex((it) => LIKE_FENCE.test(it.text));
  const [fence, ...below] = opening < 0 ? [] : lines.slice(opening);
  if (!fence || !KEY.test(below[0]?.text ?? '')) return undefined;
  const closing = below.find((it) => LIKE_FENCE.test(it.text));
  // A rule above "Note: …" is ordinary Markdown.
  const isData =
    below.slice(0, 3).some((it) => isOwnKey(it.text)) ||
    (below[0]?.line === fence.line + 1 && (opening === 0 || (closing !== undefined && /^\p{Ll}/u.test(below[0].text))));
  if (!isData) return undefined;
  if (opening > 0) return { ...first, kind: 'above' };
  const damaged = [fence, closing].find((it) => it && !FENCE.test(it.text));
  return damaged ? { ...damaged, kind: 'fence' } : { ...fence, kind: 'unclosed' };
}
