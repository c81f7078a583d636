// Finds in git the sources that stale translations were made from. The record has only their hashes.
import { spawnSync } from 'node:child_process';
import { fingerprint } from '../../compiler/freshness/fingerprint.ts';
import type { Entry as CatalogEntry } from '../../compiler/parse/draft.ts';
import { decode } from '../../compiler/read/decode.ts';
import { listSources } from '../../content/files/exchange.ts';
import type { Source } from '../../diagnostics/source.ts';
import type { Receiving } from '../../po/changes.ts';
import type { Entry } from '../../po/entry.ts';
import { layOut, type PoSource } from '../../po/message/layout.ts';
import type { MessageEntry } from '../../po/message-entries.ts';
import { groupBy } from '../../runtime/group.ts';
import type { Project } from '../project/project.ts';
import type { ContentFile } from './content-entries.ts';
import { parseEntries } from './targets.ts';

/** How many versions of a file are searched. */
const MOST_VERSIONS = 50;

/** The earlier versions of a project's files. It has none if there is no git, or no repository. */
export class History {
  readonly #project: Project;
  /** By file, the newest first. */
  readonly #versions = new Map<string, Source[]>();
  readonly #catalogs = new Map<Source, Map<string, CatalogEntry>>();
  readonly #prose = new Map<Source, Map<string, string>>();

  constructor(project: Project) {
    this.#project = project;
  }

  /** The earlier sources of the stale ones among some entries of messages. */
  findEarlierMessages(entries: MessageEntry[], source: PoSource, locale: Receiving): Map<Entry, string[]> {
    const stale = entries.filter(({ state }) => state === 'stale');
    this.#load(stale.map(({ original }) => original.entry.source.file));
    const found = new Map<Entry, string[]>();
    for (const [original, own] of groupBy(stale, (it) => it.original)) {
      const { id, source: catalog } = original.entry;
      const entry = this.#search(catalog.file, (version) => {
        if (!this.#catalogs.has(version)) this.#catalogs.set(version, parseEntries(this.#project, version));
        const it = this.#catalogs.get(version)?.get(id);
        return it?.literal && locale.lines.get(id)?.some((line) => line.source === fingerprint(it)) ? it : undefined;
      });
      const layout = entry?.literal && layOut({ ...original, entry, kind: entry.literal.kind }, source, locale);
      const units = layout && 'units' in layout ? layout.units : [];
      for (const it of own) {
        const unit = units.find(({ context }) => context === it.context);
        if (unit) found.set(it, unit.msgid);
      }
    }
    return found;
  }

  /** The same for the entries of some Markdown and data files. */
  findEarlierProse(files: ContentFile[]): Map<Entry, string[]> {
    const stale = files.filter(({ entries }) => entries.some(({ prose }) => prose.earlierHash));
    this.#load(stale.map(({ source }) => source.file));
    const found = new Map<Entry, string[]>();
    for (const { source, entries } of stale)
      for (const entry of entries) {
        const { earlierHash } = entry.prose;
        if (!earlierHash) continue;
        const text = this.#search(source.file, (version) => {
          if (!this.#prose.has(version)) this.#prose.set(version, listSources(version.file, version.text));
          return this.#prose.get(version)?.get(earlierHash);
        });
        if (text) found.set(entry, [text]);
      }
    return found;
  }

  #search<Found>(file: string, find: (version: Source) => Found | undefined): Found | undefined {
    for (const version of this.#versions.get(file) ?? []) {
      const found = find(version);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  /** Two processes read any number of files: one lists their versions, and one gives the texts. */
  #load(wanted: string[]): void {
    const files = [...new Set(wanted)].filter((it) => !this.#versions.has(it));
    if (files.length === 0) return;
    for (const file of files) this.#versions.set(file, []);
    const format = ['--format=', '--raw', '-z', '--no-abbrev', '--no-renames', '--relative', '--diff-filter=AM'];
    const log = this.#git(['log', ...format, '--stdin'], ['HEAD', '--', ...files]).toString();
    const listed = groupBy(log.matchAll(/ (\w+) [AM]\0([^\0]+)\0/g), ([, , file]) => file);
    const blobs = [...listed.values()].flatMap((all) => all.slice(0, MOST_VERSIONS));
    if (blobs.length === 0) return;

    const output = this.#git(
      ['cat-file', '--batch'],
      blobs.map(([, id = '']) => id),
    );
    let offset = 0;
    for (const [, , file = ''] of blobs) {
      const start = output.indexOf('\n', offset) + 1;
      const size = /blob (\d+)/.exec(output.toString('latin1', offset, start))?.[1];
      offset = size === undefined ? start : start + Number(size) + 1;
      const version = size === undefined ? undefined : decode(file, output.subarray(start, offset - 1));
      if (version && 'text' in version) this.#versions.get(file)?.push(version);
    }
  }

  #git(args: string[], lines: string[]): Buffer {
    const { status, stdout } = spawnSync('git', ['--literal-pathspecs', ...args], {
      cwd: this.#project.config.root,
      input: `${lines.join('\n')}\n`,
      maxBuffer: 2 ** 30,
      // A partial clone would go to its server for each version that it lacks.
      env: { ...process.env, GIT_NO_LAZY_FETCH: '1' },
    });
    return status === 0 ? stdout : Buffer.alloc(0);
  }
}
