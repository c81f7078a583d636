// Finds what a locale needs drafted. A person's text is never among that.
import { type ContentEntry, listSourceFiles, openFile } from '../../astro/intake/content-entries.ts';
import type { Project } from '../../astro/project/project.ts';
import { isTerm } from '../../compiler/check/schema.ts';
import type { Message } from '../../compiler/resolve/message.ts';
import type { Version } from '../../content/files/pairing.ts';
import type { Diagnostic, Place } from '../../diagnostics/diagnostic.ts';
import { locate } from '../../diagnostics/source.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { markdownWith, PLAIN, PROSE, STRING } from '../../fill/dialects.ts';
import { askForMessage } from '../../fill/message-question.ts';
import { cutText, type Question } from '../../fill/question.ts';
import type { Receiving } from '../../po/changes.ts';
import type { Entry } from '../../po/entry.ts';
import type { PoSource } from '../../po/message/layout.ts';
import { listMessageEntries, type MessageEntry } from '../../po/message-entries.ts';
import { groupBy } from '../../runtime/group.ts';

/** What is taken or left as a whole: all the entries of a message, or one passage. */
export interface Job {
  /** A message's id, or the source file of a passage. */
  owner: string | Version;
  /** By the context of each entry, its source and the question for it. */
  entries: Map<string, { source: string[]; question: Question }>;
  /** Where its source stands. */
  place: Partial<Place>;
}

/** A locale as it is on disk now. */
export interface Standing {
  project: Project;
  source: PoSource;
  locale: Receiving;
  /** The other locales whose text counts as its own. */
  parents: string[];
  /** One of those is drafted before it in this run, so what that lacks is not for this one to get. */
  awaitsParent: boolean;
}

/** A locale's jobs: terms first, since the others use them, and then the rest in reading order. */
export function findJobs(standing: Standing, diagnostics: Diagnostic[]): Job[] {
  const { project, source, locale } = standing;
  const markdown = markdownWith(project.settings.marks ?? {});
  const rules = { from: source.rules, to: locale.rules };
  const ids = [...source.own.keys()].sort((a, b) => Number(isTerm(b)) - Number(isTerm(a)));
  const byMessage = groupBy(listOpenMessages(standing, ids, diagnostics), ({ original }) => original);
  const messages = Array.from(byMessage, ([{ entry, kind }, entries]): Job => {
    const fieldsOf = (it: MessageEntry): Question['fields'] =>
      askForMessage(it, kind === 'markdown' ? markdown : STRING, rules);
    const place = locate(entry.source, entry.span);
    return { owner: entry.id, place, entries: new Map(entries.map((it) => toAsked(it, fieldsOf(it)))) };
  });
  const passages = listSourceFiles(project, locale.tag).flatMap((file) =>
    listOpenPassages(standing, file, diagnostics).map((entry): Job => {
      const { source: text, translation, state, isMarkdown, line } = entry.prose;
      const fields = new Map([
        ['other', state === 'translated' ? [translation] : cutText(text, isMarkdown ? PROSE : PLAIN)],
      ]);
      return { owner: file, place: { file: file.file, line }, entries: new Map([toAsked(entry, fields)]) };
    }),
  );
  return [...messages, ...passages];
}

/** The entries of those of some messages that are missing, or are drafts of an older source. */
export function listOpenMessages(
  { source, locale, awaitsParent }: Standing,
  ids: string[],
  diagnostics: Diagnostic[] = [],
): MessageEntry[] {
  const isOpen = (id: string): boolean =>
    locale.own.has(id) ? locale.drafts.has(id) && locale.stale.has(id) : !awaitsParent && !locale.inherited?.has(id);
  const open = ids.filter(isOpen);
  const entries = listMessageEntries(source, locale, { ids: open });
  const listed = new Set(entries.map(({ original }) => original.entry.id));
  for (const id of open.filter((it) => !listed.has(it))) {
    const { entry } = source.own.get(id) as Message;
    const reason = 'It has two plurals, or too many variants, to be put to an engine.';
    diagnostics.push(diagnose('not-drafted', locate(entry.source, entry.span), id, locale.tag, reason));
  }
  return entries;
}

/** The same, for the passages of a file. */
export function listOpenPassages(
  { project, locale: { tag }, parents, awaitsParent }: Standing,
  file: Version,
  diagnostics: Diagnostic[] = [],
): ContentEntry[] {
  const text = project.content.find(file.file)?.text;
  if (!text?.has(tag) && (awaitsParent || parents.some((it) => text?.has(it)))) return [];
  const { exchange, entries } = openFile(project, file, tag);
  const needed = entries.filter(({ state, isDraft, prose }) =>
    state === 'missing' ? !prose.isLeftOut : state === 'stale' && isDraft,
  );
  const [open, doubtful] = [needed.filter((it) => !it.prose.isDoubtful), needed.filter((it) => it.prose.isDoubtful)];
  if (doubtful.length > 0)
    diagnostics.push(
      diagnose('doubtful-values', { file: file.file }, tag, [...new Set(doubtful.map(({ prose }) => prose.source))]),
    );

  // A draft that is sent back as it is makes its file follow the source's code and order.
  const carrier = entries.find(({ state, isDraft }) => state === 'translated' && isDraft);
  if (open.length === 0 && carrier && exchange.isBehind) open.push(carrier);

  const work = open.length > 0 ? exchange.findDroppedWork() : undefined;
  if (work) diagnostics.push(diagnose('work-in-the-way', work.place, work.text));
  // A translation with a structure of its own is a person's, and needs nothing.
  if (exchange.obstacle && exchange.obstacle.code !== 'different-structure')
    diagnostics.push({ ...exchange.obstacle, severity: 'warning' });
  return work ? [] : open;
}

function toAsked(entry: Entry, fields: Question['fields']): [string, { source: string[]; question: Question }] {
  // An engine sees no link's target and no tag, and most passages are paragraphs.
  const isUseless = /^\(\d+\) links to |^\S+ stands for |^This is a paragraph\.$/;
  const notes = entry.describe().notes.filter((it) => !isUseless.test(it));
  return [entry.context, { source: entry.source, question: { fields, notes } }];
}
