// Lists a page's entries, and takes what was typed for one through the intake.
import type { AstroConfig } from 'astro';
import type { Diagnostic } from '../../../../diagnostics/diagnostic.ts';
import { diagnose } from '../../../../diagnostics/table.ts';
import type { Receiving } from '../../../../po/changes.ts';
import { type Entry, fileOf, type Submission } from '../../../../po/entry.ts';
import { listMessageEntries } from '../../../../po/message-entries.ts';
import { listSourceFiles, openFile } from '../../../intake/content-entries.ts';
import { History } from '../../../intake/history.ts';
import { Intake } from '../../../intake/intake.ts';
import { type PoLocales, readPoLocales } from '../../../intake/locales.ts';
import type { EditRequest, Listing, ListRequest, Verdict } from '../../../model/editor.ts';
import { loadCollections } from '../../../project/load-collections.ts';
import type { Settings } from '../../../project/options.ts';
import { Project } from '../../../project/project.ts';
import { listMessages, versionOfCatalogs } from './messages.ts';
import { listPassages, versionOfFile } from './passages.ts';

/**
 * The editor works from a project of its own, as the command does. The dev server's follows the disk with a delay, knows
 * no collection's schema, and must not be disturbed by compiling what is only being typed.
 */
export class Workspace {
  readonly #project: Project;
  readonly #served: Project;
  readonly #warnings: Diagnostic[];
  /** The revision of the dev server's content when ours was read. */
  #revision: number | undefined;

  static async open(served: Project, settings: Settings, config: AstroConfig): Promise<Workspace> {
    const project = new Project(served.config, settings, 'dev');
    return new Workspace(project, served, await loadCollections(project, config));
  }

  constructor(project: Project, served: Project, warnings: Diagnostic[]) {
    this.#project = project;
    this.#served = served;
    this.#warnings = warnings;
    this.#revision = served.content.revision;
  }

  /** @throws {DiagnosticsError} If anything but a translation is broken. */
  list({ tag, used, text }: ListRequest): Listing {
    const project = this.#project;
    const locales = this.#catchUp();
    const locale = findLocale(locales, tag);
    if (!locale) return { entries: [], problems: [diagnose('editor-refused', undefined, 'pseudo-locale')] };
    const page = { project, source: locales.source, locale, used, text, history: new History(project) };
    const problems = [...this.#warnings];
    const entries = [...listMessages(page), ...listPassages(page, problems)];
    return { entries, sourceLocale: project.locales[0], problems };
  }

  /** @throws {DiagnosticsError} If the text would break something else, such as a translation of it. */
  edit({ action, tag, key, version, texts }: EditRequest): Verdict {
    const project = this.#project;
    const locales = this.#catchUp();
    const changed: Verdict = { outcome: 'changed', problems: [diagnose('editor-refused', undefined, 'changed')] };
    const locale = findLocale(locales, tag);
    if (!locale) return changed;

    const source = listSourceFiles(project, tag).find(({ file }) => file === fileOf(key));
    const file = source && openFile(project, source, tag);
    const messages = file ? [] : listMessageEntries(locales.source, locale, { ids: [key] });
    const passages = file?.entries.filter(({ context }) => context === key) ?? [];
    const fields = [...messages, ...passages].flatMap(({ translation }) => [...translation.keys()]);
    const now = file ? versionOfFile(project, file) : versionOfCatalogs({ project, source: locales.source, locale });
    if (now !== version || fields.length === 0 || fields.length !== texts.length) return changed;
    if (action === 'save' && texts.some(isBlank))
      return { outcome: 'refused', problems: [diagnose('editor-refused', undefined, 'empty')] };

    const problems: Diagnostic[] = [];
    const delivery = { locale, messages: submit(messages, texts), content: submit(passages, texts) };
    const intake = new Intake(project, locales, [delivery], problems);
    if (intake.taken.size === 0) return { outcome: 'refused', problems };
    if (action === 'save') {
      this.#revision = undefined;
      intake.write();
    }
    return { outcome: 'taken', problems };
  }

  /** Reads again what may have changed. A file's text is always read from the disk, but not which files there are. */
  #catchUp(): PoLocales {
    const project = this.#project;
    project.catalogs.recompile();
    if (this.#revision !== this.#served.content.revision) {
      project.replan();
      project.content.refresh();
      project.readImports();
      this.#revision = this.#served.content.revision;
    }
    return readPoLocales(project);
  }
}

function findLocale({ source, translations }: PoLocales, tag: string): Receiving | undefined {
  return [source, ...translations].find((it) => it.tag === tag);
}

/** Deals texts out to the entries' fields. The source stands in for one that is still empty, so that the rest is checked. */
function submit<Kind extends Entry>(entries: Kind[], texts: string[]): Submission<Kind>[] {
  const left = [...texts];
  return entries.map((entry) => {
    const fields = Array.from(entry.translation.keys(), (category): [string, string] => {
      const text = left.shift() ?? '';
      return [category, isBlank(text) ? (entry.source.at(-1) as string) : text];
    });
    return { entry, fields: new Map(fields), isStale: false, place: {} };
  });
}

function isBlank(text: string): boolean {
  return text.trim() === '';
}
