import type { Files } from '../harness/files.ts';
import type { Wording, Workload } from './workload.ts';

/** A workload as Fluent files under `messages/`. `quote` is what delimits a literal: plain Fluent has nothing. */
export function toFtlFiles(workload: Workload, quote: '"' | '' = '"'): Files {
  const literal = (text: string): string => quote + text.replace(/\{(\w+)\}/g, '{ $$$1 }') + quote;
  const value = (wording: Wording): string => {
    if (wording.kind === 'markdown') return ['md', ...wording.lines.map(literal)].join('\n    ');
    if (wording.kind !== 'plural') return literal(wording.text);
    const variants = wording.forms.map(([key, text]) => `   ${key === 'other' ? '*' : ' '}[${key}] ${literal(text)}`);
    return ['{ $count ->', ...variants, '}'].join('\n');
  };
  const source = (tag: string): string =>
    workload
      .catalog(tag)
      .map((message) => `${message.id} = ${value(message)}\n`)
      .join('');
  return Object.fromEntries(workload.tags.map((tag) => [`messages/${tag}.ftl`, source(tag)]));
}

/** A catalog in which the first message, a plain one, has a new text. */
export function rewordFirst(source: string, text: string): string {
  return source.replace(/".*"/, `"${text}"`);
}
