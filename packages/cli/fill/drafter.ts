// Drafts a locale batch by batch. Each batch is checked against the files as they are when its answer comes, and saved.
import { Intake } from '../../astro/intake/intake.ts';
import { readPoLocales } from '../../astro/intake/locales.ts';
import type { Project } from '../../astro/project/project.ts';
import { isTerm } from '../../compiler/check/schema.ts';
import { type Diagnostic, errorsIn } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { textOf } from '../../fill/parts.ts';
import { listLines, type Question } from '../../fill/question.ts';
import { UnfitReply } from '../../fill/rebuild.ts';
import type { Term } from '../../fill/request.ts';
import { type Answers, ask, type Engine } from '../../fill/round.ts';
import type { Receiving } from '../../po/changes.ts';
import { type Entry, type Fields, joinTexts, type Submission } from '../../po/entry.ts';
import { listMessageEntries } from '../../po/message-entries.ts';
import { groupBy } from '../../runtime/group.ts';
import { findLocale, soundLocales } from '../find-locale.ts';
import { type Job, listOpenMessages, listOpenPassages, type Standing } from './jobs.ts';

/** A model gets this much right in one answer, and most engines take it in one request. */
const BATCH = { lines: 40, characters: 4000 };

/**
 * Reads a locale as it is on disk. `drafted` has the tags of the locales that come before it in this run.
 * @throws {DiagnosticsError} If a catalog is broken, since a broken translation would pass for a missing one.
 */
export function readStanding(project: Project, tag: string, drafted: string[]): Standing {
  project.catalogs.recompile();
  const parents = findLocale(soundLocales(project), tag).inherits.slice(1);
  const { source, translations } = readPoLocales(project);
  const locale = translations.find((it) => it.tag === tag) as Receiving;
  return { project, source, locale, parents, awaitsParent: parents.some((it) => drafted.includes(it)) };
}

/** The questions of some jobs. */
export function listQuestions(jobs: Job[]): Question[] {
  return jobs.flatMap(({ entries }) => Array.from(entries.values(), ({ question }) => question));
}

/** Drafts the jobs of one locale, and keeps count. */
export class Drafter {
  drafted = 0;
  /** How many of the drafts are their source's own words. */
  unchanged = 0;
  /** How many needed no draft any more, as when a person has translated them meanwhile, or a twin got the same words. */
  settled = 0;
  /** One for each job that has failed twice. */
  readonly failures: Diagnostic[] = [];
  readonly #read: () => Standing;
  readonly #engine: Engine;

  constructor(read: () => Standing, engine: Engine) {
    this.#read = read;
    this.#engine = engine;
  }

  /** Calls `onProgress` with the number of jobs that are done, after each batch. */
  async draft(jobs: Job[], onProgress: (done: number) => void): Promise<void> {
    let done = 0;
    for (const batch of toBatches(jobs)) {
      for (const [job] of await this.#attempt(batch)) {
        const reason = (await this.#attempt([job])).get(job);
        const source = joinTexts([...job.entries.values()].flatMap((it) => it.source));
        if (reason) this.failures.push(diagnose('not-drafted', job.place, source, this.#read().locale.tag, reason));
      }
      done += batch.length;
      onProgress(done);
    }
  }

  /** Saves what is good, and gives each of the other jobs with what is wrong. That is sure only for a job that is alone. */
  async #attempt(jobs: Job[]): Promise<Map<Job, string>> {
    const answers = await ask(listQuestions(jobs), listTerms(this.#read()), this.#engine);
    const failed = new Map<Job, string>();
    const typed = new Map<string, { job: Job; fields: Fields }>();
    for (const job of jobs) {
      const result = readJob(job, answers);
      if (typeof result === 'string') failed.set(job, result);
      else for (const [context, fields] of result) typed.set(context, { job, fields });
    }

    // Someone may have translated an entry meanwhile, or have changed its source.
    const standing = this.#read();
    const toSubmission = <Kind extends Entry>(entry: Kind): Submission<Kind>[] => {
      const { job, fields } = typed.get(entry.context) ?? {};
      const isCurrent = fields && joinTexts(job?.entries.get(entry.context)?.source ?? []) === joinTexts(entry.source);
      return job && isCurrent ? [{ entry, fields, isStale: false, isDraft: true, place: job.place }] : [];
    };
    const owners = [...new Set(jobs.map(({ owner }) => owner))];
    const messages = listOpenMessages(
      standing,
      owners.filter((it) => typeof it === 'string'),
    ).flatMap(toSubmission);
    const content = owners
      .flatMap((it) => (typeof it === 'string' ? [] : listOpenPassages(standing, it)))
      .flatMap(toSubmission);
    const { project, locale } = standing;
    const problems: Diagnostic[] = [];
    const intake = new Intake(project, readPoLocales(project), [{ locale, messages, content }], problems);
    intake.write();

    const byJob = groupBy<Submission, Job>([...messages, ...content], (it) => typed.get(it.entry.context)?.job as Job);
    this.settled += jobs.filter((job) => !byJob.has(job) && !failed.has(job)).length;
    for (const [job, submissions] of byJob) {
      if (!submissions.every((it) => intake.taken.has(it))) {
        failed.set(job, `The answer is refused: ${(errorsIn(problems)[0] ?? problems[0])?.message}`);
        continue;
      }
      this.drafted++;
      const isUnchanged = submissions.every(
        ({ entry, fields }) => joinTexts(fields.values()) === joinTexts(entry.source),
      );
      if (isUnchanged && listLines(listQuestions([job])).length > 0) this.unchanged++;
    }
    return failed;
  }
}

/** The fields of each of a job's entries, or why there are none. */
function readJob({ entries }: Job, answers: Answers): Map<string, Fields> | string {
  try {
    return new Map(Array.from(entries, ([context, { question }]) => [context, answers(question)]));
  } catch (error) {
    if (error instanceof UnfitReply) return `The answer ${error.message}.`;
    throw error;
  }
}

/** Terms are in batches of their own, so that their translations can go along with the rest. */
function toBatches(jobs: Job[]): Job[][] {
  const isOfTerm = (job: Job | undefined): boolean => typeof job?.owner === 'string' && isTerm(job.owner);
  const batches: Job[][] = [];
  let [lines, characters] = [0, 0];
  for (const job of jobs) {
    const own = listLines(listQuestions([job]));
    const size = own.reduce((sum, { parts }) => sum + textOf(parts).length, 0);
    const last = batches.at(-1);
    const fits = lines + own.length <= BATCH.lines && characters + size <= BATCH.characters;
    if (last && fits && isOfTerm(job) === isOfTerm(last[0])) last.push(job);
    else {
      batches.push([job]);
      [lines, characters] = [0, 0];
    }
    lines += own.length;
    characters += size;
  }
  return batches;
}

function listTerms({ source, locale }: Standing): Term[] {
  const ids = [...source.own.keys()].filter((id) => isTerm(id) && !id.includes('.'));
  return listMessageEntries(source, locale, { ids }).map(({ original, source: [text = ''], translation, unit }) => ({
    form: `{${original.entry.id}}`,
    source: text,
    translation: translation.get('other') || unit.inherited[0],
  }));
}
