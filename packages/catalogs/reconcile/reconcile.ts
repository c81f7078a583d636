import { isTerm } from '../../compiler/check/schema.ts';
import { type Compilation, createCompiler } from '../../compiler/compiler.ts';
import { compileSettings } from '../../compiler/settings.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { groupBy } from '../../runtime/group.ts';
import { type Catalog, indexMessages, leaveOut, messagesOf, remark } from '../model/catalog.ts';
import { createFileNamer, type OutputFile, writeFiles } from '../write/files.ts';
import type { Marks } from '../write/inline.ts';
import { holdsHtml, readHtml } from './html.ts';
import { assignIds } from './ids.ts';
import { settleKinds } from './kinds.ts';
import { resolveReferences } from './references.ts';
import { leaveOutSlips } from './slips.ts';
import { adoptStray } from './strays.ts';
import { declareVariables } from './variables.ts';

/** Files, and what the compiler makes of them. */
export interface Build {
  files: OutputFile[];
  marks: Marks;
  compilation: Compilation;
}

/** How the catalogs are to be read. */
export interface ReconcileOptions {
  defaultLocale: string;
  markup: boolean;
  meansBlanks: boolean;
}

/**
 * Settles what locales disagree on, and writes them in memory. A message that the compiler still refuses is left out,
 * so the errors that remain in the compilation are those of no one message.
 */
export function reconcile(
  all: Catalog[],
  { defaultLocale, markup, meansBlanks }: ReconcileOptions,
  diagnostics: Diagnostic[],
): Build {
  // The default locale goes first, so that its keys win and a remark on every locale is made of it.
  const catalogs = all
    .filter(({ tag }) => tag !== undefined)
    .sort((a, b) => Number(b.tag === defaultLocale) - Number(a.tag === defaultLocale));
  const home = catalogs[0] as Catalog;
  for (const stray of all.filter(({ tag }) => tag === undefined))
    diagnostics.push(...adoptStray(stray, catalogs, createFileNamer(catalogs)(home)));

  resolveReferences(catalogs, assignIds(catalogs), defaultLocale);
  diagnostics.push(...leaveOutSlips(catalogs, defaultLocale, meansBlanks));
  for (const versions of groupBy(messagesOf(catalogs), ({ id }) => id).values()) {
    const withHtml = versions.find(holdsHtml);
    if (withHtml && markup) readHtml(versions);
    else if (withHtml) remark(withHtml, 'import-html');
  }
  settleKinds(catalogs);
  declareVariables(build(catalogs, defaultLocale).compilation, indexMessages(catalogs).get(defaultLocale) ?? new Map());

  let result = build(catalogs, defaultLocale);
  while (leaveOutRefused(result)) result = build(catalogs, defaultLocale);

  for (const found of [...remarksOn(catalogs), ...findExtraIds(result.compilation)]) diagnostics.push(found);
  return result;
}

function build(catalogs: Catalog[], defaultLocale: string): Build {
  const { files, marks } = writeFiles(catalogs);
  const compile = createCompiler({ ...compileSettings.parse({ defaultLocale, marks }), functionNames: [] });
  const input = files.map(({ name, tag, text }) => ({ file: name, tag, bytes: Buffer.from(text) }));
  return { files, marks, compilation: compile({ files: input, diagnostics: [] }) };
}

/** Says whether it left any out, which can break the messages that refer to them. */
function leaveOutRefused({ files, compilation }: Build): boolean {
  const owners = new Map(files.map((file) => [file.name, file.owners]));
  let hasChanged = false;
  for (const { severity, file = '', line = 0, message: reason } of compilation.diagnostics) {
    const owner = severity === 'error' ? owners.get(file)?.[line - 1] : undefined;
    if (!owner?.values.size) continue;
    leaveOut(owner, reason);
    hasChanged = true;
  }
  return hasChanged;
}

/** A notice that holds for a message in many locales is given for the first. */
function remarksOn(catalogs: Catalog[]): Diagnostic[] {
  const told = new Set<string>();
  return messagesOf(catalogs)
    .flatMap(({ remarks }) => remarks)
    .filter(({ severity, message }) => severity !== 'notice' || told.size < told.add(message).size);
}

function findExtraIds({ locales: [original, ...translations], schema }: Compilation): Diagnostic[] {
  return translations.flatMap(({ catalog: { tag }, own }) => {
    const ids = [...own.keys()].filter((id) => !schema.has(id) && !isTerm(id));
    return original && ids.length > 0 ? diagnose('import-extra-ids', undefined, tag, ids, original.catalog.tag) : [];
  });
}
