// The one path by which translations reach a site's files, wherever they were typed.
import path from 'node:path';
import { readSavedText } from '../../catalogs/write/saved-text.ts';
import { writeFilesWhole } from '../../catalogs/write/whole-files.ts';
import { findBreakages } from '../../compiler/breakages.ts';
import { type AcceptedRecord, accept, RECORD_FILE, serializeRecord } from '../../compiler/freshness/record.ts';
import { type CatalogFile, isInside, projectPath } from '../../compiler/read/catalog-files.ts';
import { recordFile } from '../../compiler/read/input.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { DiagnosticsError } from '../../diagnostics/error.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { type Change, findChanges, type Receiving } from '../../po/changes.ts';
import type { Submission } from '../../po/entry.ts';
import { mergeChanges, type Target } from '../../po/merge.ts';
import type { PoSource } from '../../po/message/layout.ts';
import { listMessageEntries, type MessageEntry } from '../../po/message-entries.ts';
import type { Lines } from '../../po/receipts.ts';
import { groupBy } from '../../runtime/group.ts';
import { catalogFileOf } from '../project/catalog-file.ts';
import type { Project } from '../project/project.ts';
import type { ContentEntry } from './content-entries.ts';
import { type PoLocales, toPoLocales } from './locales.ts';
import { createTargetFinder, type SavedTarget } from './targets.ts';

/** What has been typed for one locale, which may be a new one. For the default locale, it changes the source. */
export interface Delivery {
  locale: Receiving;
  messages: Submission<MessageEntry>[];
  content: Submission<ContentEntry>[];
}

/** What became of a submission that was taken. */
export interface Outcome {
  /** The fields of its entry, as they will be shown from now on. */
  translation: string[];
  isStale: boolean;
}

/** Stands in the record for a source that is no longer there to be hashed. */
const OLDER_SOURCE = '0000000000';

/** Checks what was typed, and holds the files that the good part of it gives until `write` is called. */
export class Intake {
  readonly taken = new Map<Submission, Outcome>();
  /** The errors that translations had before, and still have. */
  faults: Diagnostic[] = [];
  readonly #project: Project;
  readonly #diagnostics: Diagnostic[];
  readonly #record: AcceptedRecord;
  /** The lines of the Markdown and data files that are written, with their locales. */
  readonly #ahead: [tag: string, lines: Lines][] = [];
  readonly #files = new Map<string, Uint8Array>();
  /** The record holds nothing of the default locale. */
  readonly #isOnlySource: boolean;

  constructor(project: Project, locales: PoLocales, deliveries: Delivery[], diagnostics: Diagnostic[]) {
    this.#project = project;
    this.#diagnostics = diagnostics;
    this.#record = copyRecord(project.compilation.record);
    this.#isOnlySource = deliveries.every(({ locale }) => locale.tag === locales.source.tag);
    for (const { locale, content } of deliveries) this.#takeContent(locale.tag, content);
    this.#takeMessages(locales, deliveries);
  }

  /** A locale's lines of the record that will be written. A caller may add its own. */
  linesOf(tag: string): Lines {
    if (!this.#record.has(tag)) this.#record.set(tag, new Map());
    return this.#record.get(tag) as Lines;
  }

  /**
   * Writes the files, and the record last, so that a second run completes one that was killed. A translated file is
   * misread without its own lines, so those also go in first, beside the lines that they will replace.
   */
  write(): void {
    if (this.taken.size === 0) return;
    if (this.#isOnlySource) {
      writeFilesWhole(this.#files);
      return;
    }
    const file = recordFile(this.#project.folders);
    const { encode } = readSavedText(file, RECORD_FILE);
    const last = new Map([[file, encode(serializeRecord(this.#record))]]);
    if (this.#ahead.length === 0) {
      writeFilesWhole(new Map([...this.#files, ...last]));
      return;
    }

    const both = copyRecord(this.#project.compilation.record);
    for (const [tag, lines] of this.#ahead) {
      const own: Lines = both.get(tag) ?? new Map();
      for (const [id, added] of lines) own.set(id, [...(own.get(id) ?? []), ...added]);
      both.set(tag, own);
    }
    writeFilesWhole(new Map([[file, encode(serializeRecord(both))], ...this.#files]));
    writeFilesWhole(last);
  }

  #takeContent(tag: string, all: Submission<ContentEntry>[]): void {
    for (const [exchange, submissions] of groupBy(all, ({ entry }) => entry.exchange)) {
      const { text, lines, problems } = exchange.write(
        new Map(submissions.map((it) => [it.entry.prose, { ...it, text: it.fields.get('other') ?? '' }])),
      );
      const good = submissions.filter(({ entry, place }) => {
        const problem = problems.get(entry.prose);
        if (problem) this.#diagnostics.push({ ...problem, ...place });
        return problem?.severity !== 'error';
      });
      if (good.length === 0) continue;
      for (const it of good) this.taken.set(it, { translation: [...it.fields.values()], isStale: it.isStale });
      for (const [id, acceptances] of lines) this.linesOf(tag).set(id, acceptances);
      if (text === undefined) continue;
      this.#ahead.push([tag, lines]);
      const { file } = exchange;
      const absolute = path.resolve(this.#project.config.root, file);
      this.#files.set(absolute, readSavedText(absolute, file).encode(text));
      for (const it of exchange.dropped) this.#diagnostics.push(diagnose('po-dropped', { file }, it));
    }
  }

  #takeMessages({ source, faults }: PoLocales, deliveries: Delivery[]): void {
    const project = this.#project;
    const finders = new Map(
      deliveries.map(({ locale }) => [locale.tag, createTargetFinder(project, source, locale, faults)]),
    );
    const targetOf = ({ id, tag }: Change): SavedTarget => finders.get(tag)?.(id) as SavedTarget;
    const hasTarget = (change: Change): boolean => {
      try {
        return Boolean(targetOf(change));
      } catch (error) {
        if (!(error instanceof DiagnosticsError)) throw error;
        this.#diagnostics.push(...error.diagnostics);
        return false;
      }
    };
    const all = deliveries
      .flatMap(({ locale, messages }) => findChanges(messages, locale, this.#diagnostics))
      .filter(hasTarget);
    const created = deliveries.filter(({ locale }) => !project.tags.includes(locale.tag));
    const compile = (texts: Map<Target, string>): Project['compilation'] =>
      texts.size === 0 ? project.compilation : project.catalogs.compileWith(toFiles(project, texts, created));
    const { changes, texts, compilation } = mergeChanges(all, { source, faults, targetOf, compile }, this.#diagnostics);

    this.faults = findBreakages(compilation);
    const after = toPoLocales(compilation);
    for (const [tag, own] of groupBy(changes, (it) => it.tag)) {
      if (tag === source.tag) {
        for (const change of own) this.#takeSource(change, source, after.source);
        continue;
      }
      const locale = after.translations.find((it) => it.tag === tag);
      const entries = locale ? listMessageEntries(source, locale, { ids: own.map(({ id }) => id) }) : [];
      const shown = new Map(entries.map(({ context, translation }) => [context, [...translation.values()]]));
      for (const change of own) {
        const { id, isStale, submissions } = change;
        const [original, translation] = [source.own.get(id), locale?.own.get(id)];
        if (!original || !translation) throw new Error(`astro-vi18n: ${id} was merged into ${tag}, but is not there.`);
        const acceptance = { ...accept(original.entry, translation.entry), ...(isStale && { source: OLDER_SOURCE }) };
        this.linesOf(tag).set(id, [{ ...acceptance, isDraft: submissions.every(({ isDraft }) => isDraft) }]);
        for (const it of submissions) this.taken.set(it, { translation: shown.get(it.entry.context) ?? [], isStale });
        this.#reportHidden(change, targetOf(change));
      }
    }
    const kept = created.filter(({ messages, content }) => [...messages, ...content].some((it) => this.taken.has(it)));
    for (const { absolute, bytes } of toFiles(project, texts, kept)) this.#files.set(absolute, bytes);
  }

  /** @throws {DiagnosticsError} If pages would have to give the message more than they do. */
  #takeSource({ id, submissions }: Change, before: PoSource, after: PoSource): void {
    const [had, has] = [listNeeds(id, before), listNeeds(id, after)];
    const place = submissions[0]?.place;
    const added = has.find((it) => !had.includes(it));
    if (added) throw new DiagnosticsError([diagnose('source-needs', place, added, 'added')]);
    for (const it of had.filter((it) => !has.includes(it)))
      this.#diagnostics.push(diagnose('source-needs', place, it, 'dropped'));
    for (const it of submissions) this.taken.set(it, { translation: [...it.fields.values()], isStale: false });
  }

  /** A broken translation is shown as none, so whoever replaces it has not seen it. */
  #reportHidden({ id, submissions: [first] }: Change, { entries }: Target): void {
    const { source, valueSpan } = (first?.entry.state === 'missing' && entries.get(id)) || {};
    if (source && valueSpan)
      this.#diagnostics.push(
        diagnose('po-replaced', first?.place, source.text.slice(valueSpan.start, valueSpan.end).trim()),
      );
  }
}

/** The variables and the slots that a page gives a message, as an entry spells them. */
function listNeeds(id: string, { own, schema }: PoSource): string[] {
  const { variables = [], slots = [] } = own.get(id) ?? {};
  const names = schema.get(id)?.variables.keys() ?? variables.map(({ name }) => name);
  return [...new Set([...Array.from(names, (it) => `{$${it}}`), ...slots.map(({ name }) => `<${name}>`)])];
}

function copyRecord(record: AcceptedRecord): AcceptedRecord {
  return new Map(Array.from(record, ([tag, lines]) => [tag, new Map(lines)]));
}

/** A new locale exists only once it has a file in the messages folder. */
function toFiles(
  project: Project,
  texts: Map<Target, string>,
  created: Delivery[],
): (CatalogFile & { absolute: string })[] {
  const files = Array.from(texts as Map<SavedTarget, string>, ([{ file, absolute, locale, encode }, text]) => ({
    file,
    absolute,
    tag: locale.tag,
    bytes: encode(text),
  }));
  const empty = created.flatMap(({ locale: { tag } }) => {
    if (files.some((it) => it.tag === tag && isInside(project.folders.messages, it.absolute))) return [];
    const absolute = catalogFileOf(project, tag, 'main.ftl');
    return { file: projectPath(project.config.root, absolute), absolute, tag, bytes: new Uint8Array() };
  });
  return [...empty, ...files];
}
