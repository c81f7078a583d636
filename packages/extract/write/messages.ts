import { hasMarkup, type Part } from '../../catalogs/model/parts.ts';
import type { Marks } from '../../catalogs/write/inline.ts';
import { writeLiteral } from '../../catalogs/write/literal.ts';
import type { Module } from '../analyze/modules.ts';
import type { Move } from '../find/findings.ts';
import { describe } from './comments.ts';
import { proposeIds } from './ids.ts';

/** By locale, the default one first: each id with its value, as `normalizeValue` gives it. */
export type Catalogs = Map<string, Map<string, string>>;

/** A move's message. */
export interface NamedMessage {
  id: string;
  /** Its value in the default locale, as Fluent. */
  literal: string;
  /** What each locale's catalog gains, as Fluent. */
  entries: [tag: string, entry: string][];
}

/** A value without its indentation, so that two can be compared. */
export function normalizeValue(literal: string): string {
  return literal.replace(/\s*\n\s*/g, '\n').trim();
}

/**
 * Gives a move its id, and notes it in the catalogs. An id that has the same texts already is used again, so a run that
 * was cut short leaves no duplicates behind.
 */
export function nameMessage(move: Move, module: Module, catalogs: Catalogs, marks: Marks): NamedMessage {
  const [defaultLocale] = catalogs.keys();
  const write = (parts: Part[]): string => writeLiteral(parts, hasMarkup(parts) ? 'markdown' : 'string', marks);
  const versions = [{ tag: defaultLocale as string, parts: move.parts }, ...(move.translations ?? [])].map(
    ({ tag, parts }) => {
      const literal = write(parts);
      return { tag, literal, value: normalizeValue(literal), catalog: catalogs.get(tag) as Map<string, string> };
    },
  );

  let id = '';
  for (id of proposeIds(module.file, move))
    if (versions.every(({ catalog, value }) => (catalog.get(id) ?? value) === value)) break;

  const added = versions.filter(({ catalog }) => !catalog.has(id));
  for (const { catalog, value } of added) catalog.set(id, value);
  const entries = added.map(({ tag, literal }): [string, string] => {
    const comment = tag === defaultLocale ? describe(move, module).map((line) => `# ${line}\n`) : [];
    return [tag, `${comment.join('')}${id} =${literal.startsWith('\n') ? '' : ' '}${literal}`];
  });
  return { id, literal: versions[0]?.literal ?? '', entries };
}
