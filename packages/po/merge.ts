import { isAboutCoverage } from '../compiler/breakages.ts';
import type { Compilation } from '../compiler/compiler.ts';
import type { Entry } from '../compiler/parse/draft.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { DiagnosticsError } from '../diagnostics/error.ts';
import { diagnose } from '../diagnostics/table.ts';
import { SLIP_PROBLEMS } from '../diagnostics/tables/slips.ts';
import { groupBy } from '../runtime/group.ts';
import type { Change } from './changes.ts';
import { type CatalogLine, editCatalog } from './edit-catalog.ts';
import type { PoLocale, PoSource } from './message/layout.ts';

/** A catalog file of a locale, which need not exist yet. */
export interface Target {
  file: string;
  locale: PoLocale;
  text: string;
  /** Its messages by id, those with errors among them. */
  entries: ReadonlyMap<string, Entry>;
}

/** The project that is merged into. */
export interface Catalogs {
  source: PoSource;
  /** The errors that translations have before the merge. They do not stand in its way. */
  faults: Diagnostic[];
  /** The file in which a message lives, or will. */
  targetOf(change: Change): Target;
  /** The project with these texts in the place of its files'. */
  compile(texts: Map<Target, string>): Compilation;
}

/** The changes that compile, and the files that they give. */
export interface Merged {
  changes: Change[];
  texts: Map<Target, string>;
  compilation: Compilation;
}

/** Where the usual fix speaks of .ftl files. */
const HINTS: Record<string, string | undefined> = {
  'unknown-variable': 'copy each placeholder from the source exactly.',
  'variable-type': 'copy each placeholder from the source exactly.',
  'unknown-reference': 'copy each placeholder from the source exactly.',
  'unbraced-variable': 'copy the placeholder from the source, with its braces.',
  'bad-link': "write the link's number from the source, or a full address that starts with https://.",
  'dropped-link': 'write the link as the source does, [its name](1), and translate its name.',
  'changed-link': "if that is not meant, write the link's number from the source.",
  'inner-quotes': 'start a new line for each paragraph, without quotes.',
  'missing-plural': 'fill in every plural form.',
};

/**
 * Compiles the changes, and leaves out each that does not compile. What there is to say of one is said where it was typed.
 * @throws {DiagnosticsError} If an error is left that no change accounts for.
 */
export function mergeChanges(all: Change[], catalogs: Catalogs, diagnostics: Diagnostic[]): Merged {
  const keyOf = ({ file, code, excerpt }: Diagnostic): string => `${file} ${code} ${excerpt}`;
  const known = new Set(catalogs.faults.map(keyOf));
  for (let changes = all; ; ) {
    const edited = editFiles(changes, catalogs);
    const texts = new Map(Array.from(edited, ([target, lines]) => [target, lines.map(({ text }) => text).join('\n')]));
    const compilation = catalogs.compile(texts);
    const byFile = new Map(Array.from(edited, ([{ file }, lines]) => [file, lines]));
    const found = compilation.diagnostics
      .filter((it) => !isAboutCoverage(it))
      .filter((it) => !known.has(keyOf(it)) || byFile.get(it.file ?? '')?.[(it.line ?? 0) - 1]?.change)
      .map((diagnostic) => ({ diagnostic, at: trace(diagnostic, byFile, changes) }));

    const errors = found.filter(({ diagnostic }) => diagnostic.severity === 'error');
    const told = errors.length > 0 ? errors : found;
    for (const { diagnostic, at } of told) if (at?.change) diagnostics.push(atOrigin(diagnostic, at.change, at));
    if (errors.length === 0) return { changes, texts, compilation };
    const refused = new Set(errors.flatMap(({ at }) => at?.change ?? []));
    if (refused.size === 0) throw new DiagnosticsError(errors.map(({ diagnostic }) => diagnostic));
    changes = changes.filter((it) => !refused.has(it));
  }
}

function editFiles(changes: Change[], { source, targetOf }: Catalogs): Map<Target, CatalogLine[]> {
  const byTarget = groupBy(
    changes.filter(({ lines }) => lines),
    targetOf,
  );
  return new Map(
    Array.from(byTarget, ([target, own]) => {
      return [target, editCatalog(target.text, own, { entries: [...target.entries.values()], originals: source.own })];
    }),
  );
}

/** The changed line that a diagnostic is about. An error elsewhere comes from a change that its line refers to. */
function trace(
  { file = '', line = 0, severity, excerpt = '' }: Diagnostic,
  byFile: Map<string, CatalogLine[]>,
  changes: Change[],
): CatalogLine | undefined {
  const own = byFile.get(file)?.[line - 1];
  if (own?.change || severity !== 'error') return own;
  const referred = new Set(Array.from(excerpt.matchAll(/\{\s*([\w.-]+)/g), ([, id]) => id));
  const change = changes.find(({ id, lines }) => lines && referred.has(id));
  return change && { text: '', change };
}

function atOrigin(
  { code, severity, message, hint }: Diagnostic,
  { origins }: Change,
  { unit }: CatalogLine,
): Diagnostic {
  const place = (unit && origins.get(unit)) ?? [...origins.values()][0];
  const fix =
    HINTS[code] ??
    (code in SLIP_PROBLEMS ? hint.replace(/ If it is meant.*/, '').replace(/\{ (\S+) \}/, '{$1}') : hint);
  return { ...diagnose('po-entry', place, message, fix), code, severity };
}
