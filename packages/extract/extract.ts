import type { Part } from '../catalogs/model/parts.ts';
import type { Marks } from '../catalogs/write/inline.ts';
import { projectPath } from '../compiler/read/catalog-files.ts';
import type { Diagnostic, Place } from '../diagnostics/diagnostic.ts';
import { withProgress } from '../diagnostics/progress.ts';
import { locate, type Span } from '../diagnostics/source.ts';
import { diagnose } from '../diagnostics/table.ts';
import { groupBy } from '../runtime/group.ts';
import { parseTree } from '../source/parse.ts';
import { findBrowserCode } from './analyze/browser-code.ts';
import { ConfigCode } from './analyze/config-code.ts';
import { EarlyCode } from './analyze/early-code.ts';
import { type Module, Modules } from './analyze/modules.ts';
import { findOwnTables, modulesOf } from './analyze/own-tables.ts';
import { Uses } from './analyze/uses.ts';
import type { Analysis, Left, Move, SiteFacts } from './find/findings.ts';
import { findReadingTimeKeys } from './find/reading-time.ts';
import { isSilenced, isSilencedFile, searchModule } from './find/search.ts';
import { adviseOnTable } from './find/table-advice.ts';
import { detectStyle } from './write/code-style.ts';
import { type Catalogs, type NamedMessage, Namer, writeEntry, writeValue } from './write/messages.ts';
import { rewrite } from './write/rewrite.ts';

/** What to extract from. The paths are absolute. */
export interface ExtractInput extends SiteFacts {
  root: string;
  srcDir: string;
  /** The files whose text is to move. */
  files: string[];
  /** The rest of the site's code, which may depend on that text. */
  otherFiles: string[];
  /** Those of them that configure a tool. */
  configs: string[];
  existing: Catalogs;
  marks: Marks;
}

/** A text that can move, or an edit that can be made. */
export interface Candidate {
  /** Counts from 0, over the whole site. */
  number: number;
  move: Move;
  module: Module;
  place: Place;
}

/** A file with some of its texts moved. */
export interface EditedFile {
  module: Module;
  /** The file's new text. */
  code: string;
  moved: (Candidate & NamedMessage)[];
}

/** What stands in for a candidate in a trial. */
export interface StandIn {
  /** By id. The code names the first. */
  messages: [id: string, parts: Part[]][];
  /** For an edit, which names no message itself: the further move that does. */
  reader?: Move;
}

const NO_MESSAGE: NamedMessage = { id: '', literal: '', entries: [] };

/** What can move in a site, and what is left and why. It writes nothing. */
export class Extraction {
  readonly candidates: Candidate[] = [];
  readonly diagnostics: Diagnostic[] = [];
  /** The texts that stay in the code. Each also has one of the `diagnostics`. */
  readonly left: (Left & { module: Module })[] = [];
  /** The theme's own tables of languages that show one language on every page. Each is among the `diagnostics` too. */
  readonly ownTables: { files: string[]; diagnostic: Diagnostic }[] = [];
  /** The files of all such tables, also of those that follow the locale. Their texts neither move nor are listed. */
  readonly tableFiles: string[] = [];
  /** The files with all the candidates moved. */
  readonly files: EditedFile[];
  /** All of the site's code. */
  readonly modules: Module[];
  readonly config: ConfigCode;
  readonly #input: ExtractInput;

  constructor(input: ExtractInput) {
    const modules = new Modules(input.root, input.srcDir, [...input.files, ...input.otherFiles]);
    const config = new ConfigCode(
      modules,
      input.configs.flatMap((it) => modules.get(it) ?? []),
    );
    const early = new EarlyCode(modules);
    const analysis: Analysis = {
      ...{ ...input, modules, config, early },
      uses: new Uses(modules),
      browser: findBrowserCode(modules),
      ownTables: findOwnTables(modules, early, input.tags[0] as string),
      readingTimeKeys: findReadingTimeKeys(modules),
    };
    const namer = new Namer(input.existing, input.marks);
    const files: EditedFile[] = [];
    this.#input = input;
    this.modules = modules.all;
    this.config = config;

    for (const table of analysis.ownTables) {
      const files = modulesOf(table).map(({ file }) => file);
      this.tableFiles.push(...files);
      const constant = table.constants.find(
        (it) => input.files.includes(it.module.absolute) && !isSilenced(it.node, it.module),
      );
      if (!constant) continue;
      const advice = adviseOnTable(table, constant, input.tags);
      const diagnostic = diagnose('own-table', place(constant.module, constant.node), advice);
      this.ownTables.push({ files, diagnostic });
      this.diagnostics.push(diagnostic);
    }

    for (const absolute of withProgress('Searching files', input.files)) {
      const file = projectPath(input.root, absolute);
      const failure = modules.failures.get(absolute);
      if (failure) this.diagnostics.push(diagnose('unparsed-source', { file, line: failure.line }, failure.reason));
      const module = modules.get(absolute);
      if (module && !isSilencedFile(module.text)) files.push(...this.#search(module, analysis, namer));
    }
    // A file's moves are all of its edits, unless it uses a constant that moves.
    this.files = this.candidates.some(({ move }) => move.deferred) ? this.#name(this.candidates) : files;
  }

  /** The files with only some of the candidates moved. */
  edit(candidates: Candidate[]): EditedFile[] {
    return candidates.length === this.candidates.length ? this.files : this.#name(candidates);
  }

  /** The same, with other messages in the default locale, and none in the others. */
  editForTrial(candidates: Candidate[], standIn: (candidate: Candidate) => StandIn): EditedFile[] {
    const { marks, tags } = this.#input;
    const standIns = new Map(candidates.map((it) => [it.number, standIn(it)]));
    const readers = candidates.flatMap((it) => {
      const move = standIns.get(it.number)?.reader;
      return move ? { ...it, move } : [];
    });
    return this.#edit([...candidates, ...readers], ({ number }) => {
      const messages = (standIns.get(number)?.messages ?? []).map(([id, parts]) => ({
        id,
        literal: writeValue(parts, marks),
        comment: '',
      }));
      const { id = '', literal = '' } = messages[0] ?? {};
      return { id, literal, entries: messages.map((it) => [tags[0] as string, writeEntry(it.id, it)]) };
    });
  }

  #name(candidates: Candidate[]): EditedFile[] {
    const namer = new Namer(this.#input.existing, this.#input.marks);
    return this.#edit(candidates, ({ move, module }) => namer.name(move, module));
  }

  /** Notes what a module has, and gives it with its own texts moved. */
  #search(module: Module, analysis: Analysis, namer: Namer): EditedFile[] {
    const { moves, left } = searchModule(module, analysis);
    for (const it of left) {
      this.left.push({ ...it, module });
      this.diagnostics.push(diagnose('text-left', place(module, it.span), it.reason, it.text, it.line));
    }
    const first = this.candidates.length;
    const found = moves.map((move, index) => ({
      number: first + index,
      move,
      module,
      place: place(module, move.edit?.node ?? move.span),
    }));
    const [edited] = this.#edit(found, ({ move }) => namer.name(move, module));
    if (!edited) return [];

    const reparsed = parseTree({ file: module.absolute, text: edited.code.slice(module.bom.length) });
    if ('reason' in reparsed) {
      this.diagnostics.push(diagnose('unedited-source', { file: module.file }, reparsed.reason));
      return [];
    }
    for (const candidate of found) this.candidates.push(candidate);
    return [edited];
  }

  #edit(candidates: Candidate[], name: (candidate: Candidate) => NamedMessage): EditedFile[] {
    const byModule = groupBy(candidates, ({ module }) => module);
    const deferred = groupBy(
      candidates.flatMap(({ move }) => [...(move.deferred ?? [])]),
      ([module]) => module,
    );
    return Array.from(new Set([...byModule.keys(), ...deferred.keys()]), (module) => {
      const moved = (byModule.get(module) ?? []).map((candidate) => ({
        ...candidate,
        ...(candidate.move.edit ? NO_MESSAGE : name(candidate)),
      }));
      const ids = new Map(moved.map(({ move, id }) => [move, id]));
      const others = deferred.get(module)?.flatMap(([, edits]) => edits) ?? [];
      return { module, code: rewrite(module, ids, others, detectStyle(module, this.modules)), moved };
    });
  }
}

function place(module: Module, span: Span): Place {
  const found = locate(module, span);
  return { ...found, excerpt: found.excerpt.replace(/\r$/, '') };
}
