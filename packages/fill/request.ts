// Writes the HTML that an engine reads. Only the words are in it for translating:
//
//   <!-- The title of the browser's tab. X1 stands for {$page}. -->
//   <p id="t1"><var id="t1-1" translate="no">X1</var> · read <a id="t1-2">the rules</a></p>
//
// No attribute is ever read back but `id`, and nothing inside a <var> is, since engines ignore `translate`.
import { escapeText } from 'entities/escape';
import { clip } from '../diagnostics/wording.ts';
import { isSpan, listLeaves, type Part, textOf, type Value } from './parts.ts';
import { type Line, listLines, type Question, sampleFor } from './question.ts';

/** A name that the site always translates in one way. */
export interface Term {
  /** As a message refers to it: `{-club}`. */
  form: string;
  source: string;
  translation: string | undefined;
}

/** The HTML for some questions. Each line's id is `t` and its place among their lines, counted from 1. */
export function writeRequest(questions: Question[], terms: Term[]): string {
  const ids = new Map(listLines(questions).map((line, index) => [line, `t${index + 1}`]));
  const words = Array.from(ids.keys(), ({ parts }) => textOf(parts).toLowerCase()).join('\n');
  const glossary = terms
    .filter(({ source, translation }) => translation && words.includes(source.toLowerCase()))
    .map(({ source, translation }) => `Translate “${source}” as “${translation}”.`);
  // A note on a whole catalog comes with each of its entries, and engines charge for it each time.
  const allNotes = questions.map(({ notes }) => notes);
  const common =
    allNotes.length > 1 ? (allNotes[0] ?? []).filter((it) => allNotes.every((own) => own.includes(it))) : [];
  const blocks = questions.flatMap((question) =>
    listLines([question]).flatMap((line, index) => {
      const notes = index === 0 ? question.notes.filter((it) => !common.includes(it)) : [];
      const id = ids.get(line) as string;
      return [
        ...toComment([...notes, ...explainValues(line, terms)]),
        `<p id="${id}">${toHtml(line.parts, line, id)}</p>`,
      ];
    }),
  );
  return `${[...toComment([...common, ...glossary]), ...blocks].join('\n')}\n`;
}

/** What an engine sees of a value: a number for a count, and otherwise a word that no language has. */
export function showValue({ id, form }: Value, line: Line): string {
  return String(sampleFor(form, line)?.number ?? `X${id}`);
}

function toHtml(parts: Part[], line: Line, lineId: string): string {
  const written = parts.map((part) => {
    if (typeof part === 'string') return escapeText(part);
    const id = `id="${lineId}-${part.id}"`;
    if (isSpan(part)) return `<${part.element} ${id}>${toHtml(part.children, line, lineId)}</${part.element}>`;
    return isBreak(part) ? `<br ${id}>` : `<var ${id} translate="no">${showValue(part, line)}</var>`;
  });
  return written.join('');
}

/** Whether a value is a line break. */
export function isBreak({ form }: Value): boolean {
  return /^(?:\n|<br\d*\s*\/?>)$/.test(form);
}

function explainValues(line: Line, terms: Term[]): string[] {
  return listLeaves(line.parts).flatMap((part) => {
    if (typeof part === 'string' || isBreak(part) || sampleFor(part.form, line)) return [];
    const term = terms.find(({ form }) => form === part.form);
    return `X${part.id} stands for ${term ? `“${term.translation ?? term.source}”` : clip(part.form)}.`;
  });
}

function toComment(notes: string[]): string[] {
  return notes.length > 0 ? [`<!-- ${escapeText(notes.join('\n')).replace(/-(?=-)/g, '- ')} -->`] : [];
}
