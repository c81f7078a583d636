import type { CompiledLocale } from '../../compiler/assemble.ts';
import { findBreakages } from '../../compiler/breakages.ts';
import type { Compilation } from '../../compiler/compiler.ts';
import { pluralRulesOf } from '../../compiler/locales/describe.ts';
import { readCatalogFiles } from '../../compiler/read/catalog-files.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { DiagnosticsError } from '../../diagnostics/error.ts';
import type { Receiving } from '../../po/changes.ts';
import type { PoLocale, PoSource } from '../../po/message/layout.ts';
import type { Project } from '../project/project.ts';

/** A project's locales, as their translators see them. */
export interface PoLocales {
  source: PoSource & Receiving;
  translations: Receiving[];
  /** The errors in translations. They stop nothing, since what is typed may be what mends them. */
  faults: Diagnostic[];
}

/** @throws {DiagnosticsError} If anything but a translation is broken. */
export function readPoLocales({ compilation, folders }: Project): PoLocales {
  const faults = findBreakages(compilation);
  const files = faults.length > 0 ? readCatalogFiles(folders, []) : [];
  const translated = new Set(
    files.flatMap(({ tag, file }) => (tag === compilation.locales[0]?.catalog.tag ? [] : file)),
  );
  if (compilation.locales.length === 0 || faults.some(({ file = '' }) => !translated.has(file)))
    throw new DiagnosticsError(faults);
  return { ...toPoLocales(compilation), faults };
}

/** The locales of a compilation. */
export function toPoLocales(compilation: Compilation): Omit<PoLocales, 'faults'> {
  const written = compilation.locales.filter(({ isPseudo }) => !isPseudo);
  const [source, ...translations] = written.map((it) => toPoLocale(it, compilation)) as [Receiving, ...Receiving[]];
  return { source: { ...source, schema: compilation.schema }, translations };
}

/** A locale with nothing in it: a new one, or that of a template. */
export function createEmptyLocale(tag: string, source: PoLocale): Receiving {
  const rules = Intl.PluralRules.supportedLocalesOf(tag)[0] ?? source.rules;
  return { tag, rules, own: new Map(), stale: new Set(), drafts: new Set(), lines: new Map(), unfit: new Map() };
}

/** Errors that a command goes on in spite of. */
export function asWarnings(faults: Diagnostic[]): Diagnostic[] {
  return faults.map((it) => ({ ...it, severity: 'warning' }));
}

function toPoLocale(
  { catalog, own, stale, drafts, inherits, unfit }: CompiledLocale,
  { locales, record }: Compilation,
): Receiving {
  const ids = stale.flatMap(({ entry }) => (own.get(entry.id)?.entry === entry ? entry.id : []));
  const parents = inherits.slice(1).flatMap((tag) => locales.find((it) => it.catalog.tag === tag) ?? []);
  return {
    tag: catalog.tag,
    rules: pluralRulesOf(catalog),
    own,
    stale: new Set(ids),
    drafts: new Set(drafts.filter((id) => own.has(id))),
    inherited: new Map(parents.toReversed().flatMap((it) => [...it.own])),
    lines: record.get(catalog.tag) ?? new Map(),
    unfit: new Map(unfit),
  };
}
