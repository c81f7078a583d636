import { type Diagnostic, tidy } from '../diagnostics/diagnostic.ts';
import { withProgress } from '../diagnostics/progress.ts';
import { locate } from '../diagnostics/source.ts';
import { diagnose } from '../diagnostics/table.ts';
import { assemble, type CompiledLocale, languageOf, type OwnMessages, standsAlone } from './assemble.ts';
import { findChangedIds } from './check/changes.ts';
import { inferSchema, type Schema } from './check/schema.ts';
import { findBlanks } from './check/slips.ts';
import { withOriginalSlots } from './check/slots.ts';
import { checkTranslations, type Faults } from './check/translation.ts';
import { describeTypes, type MessageType } from './declarations.ts';
import { type AcceptedRecord, parseRecord } from './freshness/record.ts';
import { describeStale, findDrafts, findStale } from './freshness/stale.ts';
import { findUnfit, withUnfit } from './freshness/unfit.ts';
import { describeLocales, type LocaleInfo, pluralRulesOf } from './locales/describe.ts';
import { createMemo } from './memo.ts';
import type { Entry } from './parse/draft.ts';
import { type ParsedFile, parseCatalog } from './parse/entries.ts';
import { createMarks } from './parse/inline.ts';
import { createProbeLocale, createPseudoLocales } from './pseudo.ts';
import type { CatalogFile, FileBytes } from './read/catalog-files.ts';
import { decode } from './read/decode.ts';
import type { Message } from './resolve/message.ts';
import { type LocaleEntries, type Resolved, resolveLocale } from './resolve/resolver.ts';
import type { CompileSettings } from './settings.ts';

/** The files of a project, and what went wrong in reading them. */
export interface CompilerInput {
  files: CatalogFile[];
  record?: FileBytes | undefined;
  diagnostics: Diagnostic[];
}

/** Compiled catalogs. With errors among the diagnostics, broken messages are left out. */
export interface Compilation {
  /** The default locale comes first. Empty when there is no default locale. */
  locales: CompiledLocale[];
  schema: Schema;
  types: MessageType[];
  record: AcceptedRecord;
  diagnostics: Diagnostic[];
}

/** The ids that have changed since an earlier schema, if that is known and it had the same ids. */
type ChangedSince = (earlier: unknown) => Set<string> | undefined;

/** Makes a compiler, which reads no files and never throws. Called again, it redoes only what the changed files affect. */
export function createCompiler(settings: CompileSettings): (input: CompilerInput) => Compilation {
  const marks = createMarks(settings.marks);
  const memo = createMemo();
  const ids = new Map<string, string>();

  return (input) => {
    const reports = [input.diagnostics];
    /** One cached step. Its diagnostics are reported again each time that it is reused. */
    const step = <Result>(key: string, inputs: unknown[], run: (diagnostics: Diagnostic[]) => Result): Result => {
      const { result, diagnostics } = memo(key, inputs, () => {
        const found: Diagnostic[] = [];
        return { result: run(found), diagnostics: found };
      });
      reports.push(diagnostics);
      return result;
    };
    const parse = ({ file, bytes }: FileBytes): ParsedFile =>
      memo(`parse ${file}`, [bytes], () => {
        const source = decode(file, bytes);
        return 'text' in source ? parseCatalog(source, marks, ids) : { entries: [], diagnostics: [source] };
      });
    const entriesOf = (tag: string): Map<string, Entry> => {
      const parsed = input.files.filter((file) => file.tag === tag).map(parse);
      for (const { diagnostics } of parsed) reports.push(diagnostics);
      return step(`entries ${tag}`, parsed, (diagnostics) => mergeFiles(parsed, diagnostics));
    };

    const tags = [...new Set(input.files.map(({ tag }) => tag))];
    const entries = new Map(Array.from(withProgress('Reading locales', tags), (tag) => [tag, entriesOf(tag)]));
    const infos = step('locales', tags, (diagnostics) => describeLocales(tags, settings, diagnostics));
    const record = step('record', [input.record?.bytes], (diagnostics) => readRecord(input.record, diagnostics));
    const tables = new Map<string, LocaleEntries>(
      infos.map((info) => [
        info.tag,
        { language: languageOf(info), chain: info.chain, entries: entries.get(info.tag) ?? new Map() },
      ]),
    );

    const resolved = infos.map((info) => {
      const { messages, diagnostics } = memo<Resolved>(
        `resolve ${info.tag}`,
        [info, ...info.chain.map((tag) => entries.get(tag))],
        (last, [lastInfo, lastEntries]) =>
          last?.isSelfContained && lastInfo === info && lastEntries === entries.get(info.tag)
            ? last
            : resolveLocale(info.tag, tables, settings.functionNames),
      );
      return { info, entries: entries.get(info.tag) as Map<string, Entry>, messages, diagnostics };
    });
    const [original] = resolved;
    if (!original) return { locales: [], schema: new Map(), types: [], record, diagnostics: tidy(reports.flat()) };

    const defaultLocale = original.info.tag;
    const schema = step('schema', [original.messages], (diagnostics) =>
      inferSchema(original.entries, original.messages, diagnostics),
    );
    const changedSince = memo<ChangedSince>('changes', [schema], (_, [before]) => {
      const changed = before ? findChangedIds(before as Schema, schema) : undefined;
      return (earlier) => (earlier === schema ? new Set() : earlier === before ? changed : undefined);
    });
    const findFaults = (info: LocaleInfo, messages: Map<string, Message>): Faults =>
      memo<Faults>(`faults ${info.tag}`, [messages, schema], (faults, [lastMessages, lastSchema]) => {
        const changed = lastMessages === messages ? changedSince(lastSchema) : undefined;
        const earlier = faults && changed && { faults, changed };
        return checkTranslations(messages, schema, defaultLocale, pluralRulesOf(info), earlier);
      });
    const staleIn = (tag: string): string[] =>
      memo(`stale ${tag}`, [entries.get(tag), original.messages, record], () =>
        tag === defaultLocale ? [] : findStale(entries.get(tag) ?? new Map(), original.messages, record.get(tag)),
      );
    const checked = new Map<string, OwnMessages>();
    for (const locale of resolved) {
      const { tag, chain } = locale.info;
      const translations = (locale === original ? [] : chain).map((it) => ({
        entries: entries.get(it) ?? new Map(),
        stale: staleIn(it),
      }));
      // A parent's list is made anew with each edit to it, so it is compared by its ids.
      const inputs = [locale.messages, schema, record, translations.map(({ stale }) => stale).join()];
      const own = step(`check ${tag}`, inputs, (diagnostics): OwnMessages => {
        const faults: Faults = locale === original ? new Map() : findFaults(locale.info, locale.messages);
        const unfit = findUnfit(locale, faults, translations, original.messages);
        const excused = new Set([...unfit.values()].flat());
        for (const found of [locale.diagnostics, ...faults.values()].flat())
          if (!excused.has(found)) diagnostics.push(found);
        if (locale === original) return { ...locale, stale: new Map(), unfit, blank: new Set(), drafts: new Set() };

        const messages = withUnfit(withOriginalSlots(locale.messages, original.messages), unfit, locale.entries);
        const stale = [...staleIn(tag), ...unfit.keys()].map((id): [string, Diagnostic] => [
          id,
          describeStale(
            tag,
            locale.entries.get(id) as Entry,
            original.entries.get(id) as Entry,
            unfit.get(id),
            settings,
          ),
        ]);
        const blank = findBlanks(messages, original.messages);
        const drafts = new Set(findDrafts(locale.entries, record.get(tag)));
        return { ...locale, messages, blank, stale: new Map(stale), unfit, drafts };
      });
      checked.set(tag, own);
    }

    const locales = infos.map(({ tag, chain: tagsInChain }: LocaleInfo) => {
      const chain = tagsInChain.map((it) => checked.get(it) as OwnMessages);
      return memo<CompiledLocale>(`assemble ${tag}`, [schema, ...chain], (last, [lastSchema]) =>
        last && changedSince(lastSchema) && standsAlone(last, chain[0] as OwnMessages)
          ? last
          : assemble(chain, schema, defaultLocale, settings),
      );
    });
    const probed = locales.find(({ catalog }) => catalog.tag === settings.probe);
    if (probed) locales[locales.indexOf(probed)] = createProbeLocale(locales[0] as CompiledLocale, probed);
    if (settings.pseudo) {
      const pseudo = memo('pseudo', [locales[0]], () => createPseudoLocales(locales[0] as CompiledLocale));
      locales.push(...pseudo.filter(({ catalog }) => !tags.includes(catalog.tag)));
    }
    const types = memo('types', [schema], () => describeTypes(schema));
    return {
      locales,
      schema,
      types,
      record,
      diagnostics: tidy([...reports, ...locales.map((it) => it.diagnostics)].flat()),
    };
  };
}

function mergeFiles(files: ParsedFile[], diagnostics: Diagnostic[]): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const file of files) {
    for (const entry of file.entries) {
      const first = entries.get(entry.id);
      if (!first) entries.set(entry.id, entry);
      else
        diagnostics.push(
          diagnose('duplicate-id', locate(entry.source, entry.span), entry.id, locate(first.source, first.span)),
        );
    }
  }
  return entries;
}

function readRecord(file: FileBytes | undefined, diagnostics: Diagnostic[]): AcceptedRecord {
  const source = file && decode(file.file, file.bytes);
  if (source && 'text' in source) return parseRecord(source, diagnostics);
  if (source) diagnostics.push(source);
  return new Map();
}
