import type { Marks } from '../catalogs/write/inline.ts';
import { projectPath } from '../compiler/read/catalog-files.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { withProgress } from '../diagnostics/progress.ts';
import { locate, type Span } from '../diagnostics/source.ts';
import { diagnose } from '../diagnostics/table.ts';
import { parseTree } from '../source/parse.ts';
import { EarlyCode } from './analyze/early-code.ts';
import { type Module, Modules } from './analyze/modules.ts';
import { Uses } from './analyze/uses.ts';
import type { Analysis, SiteFacts } from './find/findings.ts';
import { isSilencedFile, searchModule } from './find/search.ts';
import { detectStyle } from './write/code-style.ts';
import { type Catalogs, type NamedMessage, nameMessage } from './write/messages.ts';
import { rewrite } from './write/rewrite.ts';

/** What to extract from. The paths are absolute. */
export interface ExtractInput extends SiteFacts {
  root: string;
  srcDir: string;
  /** The files whose text is to move. */
  files: string[];
  /** The rest of the site's code, which may depend on that text. */
  otherFiles: string[];
  existing: Catalogs;
  marks: Marks;
}

/** The outcome for one file that has text to move. */
export interface ExtractedFile {
  file: string;
  absolute: string;
  /** The file's new text. */
  code: string;
  moved: Moved[];
  /** What each locale's catalog gains. */
  entries: NamedMessage['entries'];
}

interface Moved extends Pick<NamedMessage, 'id' | 'literal'> {
  line: number;
  column: number;
  /** The other locales whose text moves with it. */
  translatedIn: string[];
  reachesHtml: boolean;
}

/** Works out what would move, and what is left and why. It writes nothing. */
export function extract(input: ExtractInput): { files: ExtractedFile[]; diagnostics: Diagnostic[] } {
  const modules = new Modules(input.root, input.srcDir, [...input.files, ...input.otherFiles]);
  const analysis: Analysis = { ...input, modules, early: new EarlyCode(modules), uses: new Uses(modules) };
  const catalogs: Catalogs = new Map(Array.from(input.existing, ([tag, values]) => [tag, new Map(values)]));
  const { all } = modules;
  const diagnostics: Diagnostic[] = [];

  const files = Array.from(withProgress('Searching files', input.files), (absolute): ExtractedFile[] => {
    const file = projectPath(input.root, absolute);
    const failure = modules.failures.get(absolute);
    if (failure) diagnostics.push(diagnose('unparsed-source', { file, line: failure.line }, failure.reason));
    const module = modules.get(absolute);
    if (!module || isSilencedFile(module.text)) return [];

    const { moves, left } = searchModule(module, analysis);
    for (const { span, reason, text } of left)
      diagnostics.push(diagnose('text-left', place(module, span), reason, text));
    if (moves.length === 0) return [];
    const named = moves.map((move) => ({ move, ...nameMessage(move, module, catalogs, input.marks) }));
    const code = rewrite(module, new Map(named.map(({ move, id }) => [move, id])), detectStyle(module, all));

    const reparsed = parseTree({ file, text: code.slice(module.bom.length) });
    if ('reason' in reparsed) {
      diagnostics.push(diagnose('unedited-source', { file }, reparsed.reason));
      return [];
    }
    const moved = named.map(({ move, id, literal }): Moved => {
      const { line, column } = locate(module, move.span);
      const translatedIn = (move.translations ?? []).map(({ tag }) => tag);
      return { line, column, id, literal, translatedIn, reachesHtml: move.reachesHtml === true };
    });
    return [{ file, absolute, code, moved, entries: named.flatMap(({ entries }) => entries) }];
  });
  return { files: files.flat(), diagnostics };
}

function place(module: Module, span: Span): ReturnType<typeof locate> {
  const found = locate(module, span);
  return { ...found, excerpt: found.excerpt.replace(/\r$/, '') };
}
