// What an engine is asked for one entry: a text for each of its fields, cut into lines.
import type { Dialect } from './dialects.ts';
import { type Part, readParts, textOf } from './parts.ts';

/** The number with which a plural form is asked for. */
export interface Sample {
  /** The variable that counts, as in `$count`. */
  variable: string;
  number: number;
  /** The form is for no other number, so a translation may spell it out. */
  isOnly: boolean;
}

/** A text that an engine translates as a whole. */
export interface Line {
  parts: Part[];
  dialect: Dialect;
  samples: Sample[];
}

/** A field's text: its lines, and between them the strings that stay as they are. */
export type Text = (Line | string)[];

/** One entry, as it is put to an engine. */
export interface Question {
  /** By plural category. */
  fields: Map<string, Text>;
  notes: string[];
}

/** Cuts a text into lines. What has no letter is not worth asking for. */
export function cutText(source: string, dialect: Dialect, samples: Sample[] = []): Text {
  return source.split(dialect.gaps).map((piece, index) => {
    const parts = index % 2 === 0 ? readParts(piece, dialect) : [];
    return /\p{L}/u.test(textOf(parts)) ? { parts, dialect, samples } : piece;
  });
}

/** All the lines of some questions. */
export function listLines(questions: Question[]): Line[] {
  return questions.flatMap(({ fields }) => [...fields.values()].flat().filter((it) => typeof it !== 'string'));
}

/** The sample that stands in for a placeholder, such as `{$count}`. */
export function sampleFor(form: string, { samples }: Line): Sample | undefined {
  return samples.find(({ variable }) => form.replace(/:\d+/, '') === `{${variable}}`);
}

/** How many words an engine gets for some questions, without their notes. */
export function countWords(questions: Question[], tag: string): number {
  const segmenter = new Intl.Segmenter(tag, { granularity: 'word' });
  const countIn = ({ parts }: Line): number =>
    [...segmenter.segment(textOf(parts))].filter((it) => it.isWordLike).length;
  return listLines(questions).reduce((sum, line) => sum + countIn(line), 0);
}
