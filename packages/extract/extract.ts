import { hasMarkup } from '../catalogs/model/parts.ts';
import type { Marks } from '../catalogs/write/inline.ts';
import { writeLiteral } from '../catalogs/write/literal.ts';
import { projectPath } from '../compiler/read/catalog-files.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { withProgress } from '../diagnostics/progress.ts';
import { locate, type Span } from '../diagnostics/source.ts';
import { diagnose } from '../diagnostics/table.ts';
import { parseTree } from '../source/parse.ts';
import { EarlyCode } from './analyze/early-code.ts';
import { type Module, Modules } from './analyze/modules.ts';
import { Uses } from './analyze/uses.ts';
import type { Analysis, Move, SiteFacts } from './find/findings.ts';
import { isSilencedFile, searchModule } from './find/search.ts';
import type { Group } from './write/catalog-text.ts';
import { detectStyle } from './write/code-style.ts';
import { describe } from './write/comments.ts';
import { proposeIds } from './write/ids.ts';
import { rewrite } from './write/rewrite.ts';

/** What to extract from. The paths are absolute. */
export interface ExtractInput extends SiteFacts {
  root: string;
  srcDir: string;
  /** The files whose text is to move. */
  files: string[];
  /** The rest of the site's code, which may depend on that text. */
  otherFiles: string[];
  /** The default locale's ids, each with its value as it is written. */
  existing: Map<string, string>;
  marks: Marks;
}

/** The outcome for one file that has text to move. */
export interface ExtractedFile extends Group {
  absolute: string;
  /** The file's new text. */
  code: string;
  moved: { line: number; column: number; id: string; literal: string; reachesHtml: boolean }[];
}

/** Works out what would move, and what is left and why. It writes nothing. */
export function extract(input: ExtractInput): { files: ExtractedFile[]; diagnostics: Diagnostic[] } {
  const modules = new Modules(input.root, input.srcDir, [...input.files, ...input.otherFiles]);
  const analysis: Analysis = { ...input, modules, early: new EarlyCode(modules), uses: new Uses(modules) };
  const known = new Map(input.existing);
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
    const { ids, ...messages } = nameMessages(module, moves, known, input.marks);
    const code = rewrite(module, ids, detectStyle(module, all));

    const reparsed = parseTree({ file, text: code.slice(module.bom.length) });
    if (!('reason' in reparsed)) return [{ file, absolute, code, ...messages }];
    diagnostics.push(diagnose('unedited-source', { file }, reparsed.reason));
    return [];
  });
  return { files: files.flat(), diagnostics };
}

/** An id that has the same text already is used again, so a run that was cut short leaves no duplicates behind. */
function nameMessages(
  module: Module,
  moves: Move[],
  known: Map<string, string>,
  marks: Marks,
): Pick<ExtractedFile, 'messages' | 'moved'> & { ids: Map<Move, string> } {
  const ids = new Map<Move, string>();
  const messages: string[] = [];
  const moved = moves.map((move) => {
    const literal = writeLiteral(move.parts, hasMarkup(move.parts) ? 'markdown' : 'string', marks);
    const value = literal.replace(/\s*\n\s*/g, '\n').trim();
    let id = '';
    for (id of proposeIds(module.file, move)) if ((known.get(id) ?? value) === value) break;
    if (!known.has(id)) {
      const comment = describe(move, module).map((line) => `# ${line}\n`);
      messages.push(`${comment.join('')}${id} =${literal.startsWith('\n') ? '' : ' '}${literal}`);
    }
    known.set(id, value);
    ids.set(move, id);
    const { line, column } = locate(module, move.span);
    return { line, column, id, literal, reachesHtml: move.reachesHtml === true };
  });
  return { ids, messages, moved };
}

function place(module: Module, span: Span): ReturnType<typeof locate> {
  const found = locate(module, span);
  return { ...found, excerpt: found.excerpt.replace(/\r$/, '') };
}
