import type { Pattern } from '@fluent/syntax';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { locate, type Source, type Span } from '../../diagnostics/source.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { type Entry, type Literal, type Marks, type ParseContext, spanOf } from './draft.ts';
import { parseEntries } from './fluent.ts';
import { reportJunk } from './junk.ts';
import { normalizeLayout } from './layout.ts';
import { parseLiteral } from './literal.ts';

/** The entries of one file. A broken one is kept without its value, so that it causes no further errors. */
export interface ParsedFile {
  entries: Entry[];
  diagnostics: Diagnostic[];
}

/** Parses one catalog file. `ids` gives all locales one string for each id, which makes every later look-up quicker. */
export function parseCatalog({ file, text: written }: Source, marks: Marks, ids: Map<string, string>): ParsedFile {
  const source = { file, text: normalizeLayout(written) };
  const entries: Entry[] = [];
  const diagnostics: Diagnostic[] = [];
  let errors = 0;
  const context: ParseContext = {
    text: source.text,
    marks,
    report(code, span, ...facts) {
      const diagnostic = diagnose(code, locate(source, span), ...facts);
      diagnostics.push(diagnostic);
      if (diagnostic.severity === 'error') errors++;
    },
  };

  const share = (name: string): string => {
    const known = ids.get(name);
    if (known === undefined) ids.set(name, name);
    return known ?? name;
  };
  const add = (name: string, span: Span, value: Pattern, comment: Span | undefined): void => {
    const errorsBefore = errors;
    const literal = parseLiteral(value, context);
    entries.push({
      id: share(name),
      source,
      span,
      valueSpan: spanOf(value),
      literal: errors > errorsBefore ? undefined : literal,
      comment,
    });
  };

  for (const node of parseEntries(source.text)) {
    if (node.type === 'PlainMessage') {
      const { name, span, valueSpan, text } = node;
      const literal: Literal = { kind: 'string', draft: text };
      entries.push({ id: share(name), source, span, valueSpan, literal, comment: undefined });
    } else if (node.type === 'Junk') {
      reportJunk(node, context);
      const span = spanOf(node);
      for (const id of idsIn(node.content))
        entries.push({ id, source, span, valueSpan: span, literal: undefined, comment: undefined });
    } else if (node.type === 'Message' || node.type === 'Term') {
      const id = node.type === 'Term' ? `-${node.id.name}` : node.id.name;
      const comment = node.comment ? spanOf(node.comment) : undefined;
      if (node.value) add(id, spanOf(node.id), node.value, comment);
      for (const attribute of node.attributes)
        add(`${id}.${attribute.id.name}`, spanOf(attribute.id), attribute.value, comment);
    }
  }
  return { entries, diagnostics };
}

/** The ids that a broken entry was meant to define. */
function idsIn(junk: string): string[] {
  const id = /^(-?[a-zA-Z][\w-]*) *=/.exec(junk)?.[1];
  if (id === undefined) return [];
  const attributes = Array.from(junk.matchAll(/^ +(\.[a-zA-Z][\w-]*) *=/gm), ([, name]) => id + name);
  return [id, ...new Set(attributes)];
}
