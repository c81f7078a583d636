import { hasMarkup, type Part } from '../../catalogs/model/parts.ts';
import type { Marks } from '../../catalogs/write/inline.ts';
import { writeLiteral } from '../../catalogs/write/literal.ts';
import type { Module } from '../analyze/modules.ts';
import type { Move } from '../find/findings.ts';
import { describe } from './comments.ts';
import { type IdChoices, proposeIds } from './ids.ts';

/** A message as it is written in a catalog. */
export interface Written {
  /** Its value, as Fluent. */
  literal: string;
  /** The comment above it, with the `#` of each line. */
  comment: string;
}

/** By locale, the default one first: the messages by id. */
export type Catalogs = Map<string, Map<string, Written>>;

/** A move's message. */
export interface NamedMessage {
  id: string;
  /** Its value in the default locale, as Fluent. */
  literal: string;
  /** What each locale's catalog gains, as Fluent. */
  entries: [tag: string, entry: string][];
}

/**
 * Gives moves their ids. A text that has the same note as one in the catalog, and so plays the same role, gets that one's
 * id. So "Open" on a button and in a cell are two messages, and a run that was cut short leaves no duplicates behind.
 */
export class Namer {
  readonly #catalogs: Catalogs;
  readonly #defaultLocale: string;
  readonly #marks: Marks;
  /** By text and note, the ids that the default locale has. */
  readonly #ids = new Map<string, string[]>();
  /** By stem, the last number that was tried. */
  readonly #numbers = new Map<string, number>();

  constructor(existing: Catalogs, marks: Marks) {
    this.#catalogs = new Map(Array.from(existing, ([tag, messages]) => [tag, new Map(messages)]));
    [this.#defaultLocale = ''] = existing.keys();
    this.#marks = marks;
    for (const [id, written] of existing.get(this.#defaultLocale) ?? []) this.#note(id, written);
  }

  name(move: Move, module: Module): NamedMessage {
    const comment = describe(move, module)
      .map((line) => `# ${line}\n`)
      .join('');
    const original = { tag: this.#defaultLocale, literal: writeValue(move.parts, this.#marks), comment };
    const translations = (move.translations ?? []).map(({ tag, parts }) => ({
      tag,
      literal: writeValue(parts, this.#marks),
      comment: '',
    }));
    const versions = [original, ...translations];

    const agrees = (id: string): boolean =>
      translations.every(
        ({ tag, literal }) => normalize(this.#catalogs.get(tag)?.get(id)?.literal ?? literal) === normalize(literal),
      );
    const choices = proposeIds(module.file, move);
    const id =
      this.#ids.get(keyOf(original))?.find((it) => isAmong(it, choices) && agrees(it)) ??
      this.#findFree(choices, agrees);

    const added = versions.filter(({ tag }) => !this.#catalogs.get(tag)?.has(id));
    for (const version of added) this.#catalogs.get(version.tag)?.set(id, version);
    if (added.includes(original)) this.#note(id, original);
    return { id, literal: original.literal, entries: added.map((it) => [it.tag, writeEntry(id, it)]) };
  }

  #findFree({ ids, stem }: IdChoices, agrees: (id: string) => boolean): string {
    const isFree = (id: string): boolean => !this.#catalogs.get(this.#defaultLocale)?.has(id) && agrees(id);
    let id = ids.find(isFree);
    for (let number = this.#numbers.get(stem) ?? 2; id === undefined; number++) {
      this.#numbers.set(stem, number);
      if (isFree(`${stem}-${number}`)) id = `${stem}-${number}`;
    }
    return id;
  }

  #note(id: string, written: Written): void {
    if (!this.#ids.get(keyOf(written))?.push(id)) this.#ids.set(keyOf(written), [id]);
  }
}

/** Some content as the value of a message. */
export function writeValue(parts: Part[], marks: Marks): string {
  return writeLiteral(parts, hasMarkup(parts) ? 'markdown' : 'string', marks);
}

/** A message with its comment, as Fluent. */
export function writeEntry(id: string, { literal, comment }: Written): string {
  return `${comment}${id} =${literal.startsWith('\n') ? '' : ' '}${literal}`;
}

function isAmong(id: string, { ids, stem }: IdChoices): boolean {
  return ids.includes(id) || id.replace(/-\d+$/, '') === stem;
}

function keyOf({ literal, comment }: Written): string {
  return `${normalize(comment)}\n${normalize(literal)}`;
}

/** Fluent without its indentation, so that two pieces can be compared. */
function normalize(fluent: string): string {
  return fluent.replace(/\s*\n\s*/g, '\n').trim();
}
