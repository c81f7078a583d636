import type { Project } from '../../astro/project/project.ts';
import { type Diagnostic, hasErrors, tidy } from '../../diagnostics/diagnostic.ts';
import { DiagnosticsError, Misuse } from '../../diagnostics/error.ts';
import { formatDiagnostic } from '../../diagnostics/terminal.ts';
import { count } from '../../diagnostics/wording.ts';
import { countWords } from '../../fill/question.ts';
import { defineCommand } from '../command.ts';
import { Drafter, listQuestions, readStanding } from '../fill/drafter.ts';
import { createEngine } from '../fill/engine.ts';
import { findJobs, type Job, type Standing } from '../fill/jobs.ts';
import { findLocale, soundLocales } from '../find-locale.ts';
import { loadProject, PROJECT_HELP, PROJECT_OPTIONS } from '../load-project.ts';

const DEFAULT_SECONDS = 120;
const MOST_SECONDS = 86_400;

/** `astro-vi18n fill`. */
export const command = defineCommand({
  help: `Usage: astro-vi18n fill [locales…] --with <command> [options]

Drafts what is missing in the messages, Markdown and data of some locales, or of all. The command is yours: it reads HTML
on its standard input and writes the translation, with the two languages in VI18N_FROM and VI18N_TO. Each draft is checked,
and counts as unreviewed until someone accepts or edits it. A person's text is never replaced.

  astro-vi18n fill es --with "apertium -u -f html eng-spa"

Options:
  --with <command>      The command that translates
  --dry-run             Count the words that would be sent, and send nothing
  --timeout <seconds>   How long to wait for one answer (default: ${DEFAULT_SECONDS})
${PROJECT_HELP}`,
  options: {
    with: { type: 'string' },
    'dry-run': { type: 'boolean' },
    timeout: { type: 'string' },
    ...PROJECT_OPTIONS,
  },
  async run({ values, positionals }) {
    const engine = values['dry-run'] ? undefined : values.with?.trim();
    if (!engine && !values['dry-run'])
      throw new Misuse('name the command that translates, as in fill es --with "apertium -u -f html eng-spa".');
    const seconds = Number(values.timeout ?? DEFAULT_SECONDS);
    if (!(seconds > 0 && seconds <= MOST_SECONDS))
      throw new Misuse(`--timeout cannot be "${values.timeout}". Give a number of seconds, up to ${MOST_SECONDS}.`);
    const project = await loadProject(values);
    const tags = chooseLocales(project, positionals);
    const from = project.tags[0] as string;

    const diagnostics: Diagnostic[] = [];
    const summary: string[] = [];
    let hasDrafted = false;
    for (const [index, tag] of tags.entries()) {
      const read = (): Standing => readStanding(project, tag, tags.slice(0, index));
      const jobs = findJobs(read(), diagnostics);
      const size = `${describeJobs(jobs)}, with ${count(countWords(listQuestions(jobs), from), 'word')}`;
      if (jobs.length === 0 || !engine) {
        summary.push(jobs.length === 0 ? `${tag}: nothing to draft.` : `${tag}: would draft ${size}.`);
        continue;
      }
      console.error(`${tag}: drafting ${size}…`);
      const drafter = new Drafter(read, createEngine({ command: engine, from, to: tag, seconds }));
      const stop = await drafter.draft(jobs, (done) => showProgress(tag, done, jobs.length)).catch(toDiagnostics);
      diagnostics.push(...drafter.failures, ...(stop ?? []));
      summary.push(summarize(tag, drafter, jobs));
      hasDrafted ||= drafter.drafted > 0;
      if (stop) break;
    }
    if (hasDrafted)
      summary.push('Drafts are unreviewed. Correct them on the page under astro dev, in the files, or through export.');
    console.log([...tidy(diagnostics).map(formatDiagnostic), summary.join('\n')].join('\n\n'));
    return hasErrors(diagnostics) ? 1 : 0;
  },
});

/** A locale comes after those that it inherits from. */
function chooseLocales(project: Project, names: string[]): string[] {
  const all = soundLocales(project);
  const chosen = names.length > 0 ? names.map((it) => findLocale(all, it)) : all.slice(1);
  const tags = [
    ...new Set(chosen.sort((a, b) => a.inherits.length - b.inherits.length).map(({ catalog }) => catalog.tag)),
  ];
  const [source] = project.tags;
  if (source !== undefined && tags.includes(source))
    throw new Misuse(`${source} is the default locale, which the others are drafted from.`);
  if (tags.length === 0) throw new Misuse('the site has no locale to draft. Add one, as in init --locales en,es.');
  return tags;
}

function describeJobs(jobs: Job[]): string {
  const passages = jobs.filter(({ owner }) => typeof owner !== 'string');
  const files = new Set(passages.map(({ owner }) => owner));
  const messages = jobs.length - passages.length;
  return [
    ...(messages > 0 ? [count(messages, 'message')] : []),
    ...(passages.length > 0 ? [`${count(passages.length, 'passage')} of ${count(files.size, 'file')}`] : []),
  ].join(' and ');
}

/** A terminal gets one line that counts up, and a log a line for each batch. */
function showProgress(tag: string, done: number, all: number): void {
  if (!process.stderr.isTTY) console.error(`${tag}: ${done} of ${all}`);
  else process.stderr.write(`\r\x1b[K${done < all ? `${tag}: ${done} of ${all}\r` : ''}`);
}

function toDiagnostics(error: unknown): readonly Diagnostic[] {
  if (error instanceof DiagnosticsError) return error.diagnostics;
  throw error;
}

function summarize(tag: string, { drafted, unchanged, settled, failures }: Drafter, jobs: Job[]): string {
  return [
    `${tag}: drafted ${drafted} of ${count(jobs.length, 'text')}.`,
    ...(unchanged > 0 ? [`${unchanged} of them came back in the source's words.`] : []),
    ...(settled > 0 ? [`${settled} no longer needed a draft.`] : []),
    ...(failures.length > 0 ? [`${failures.length} failed the checks, and are left as they were.`] : []),
  ].join(' ');
}
