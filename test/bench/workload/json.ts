import type { Files } from '../harness/files.ts';
import type { Message, Wording, Workload } from './workload.ts';

/** A workload as JSON files under `messages/`. `toEntries` gives the keys and values that one message becomes. */
export function toJsonFiles(
  workload: Workload,
  toEntries: (message: Message & Wording) => [key: string, value: unknown][],
): Files {
  const source = (tag: string): string => JSON.stringify(Object.fromEntries(workload.catalog(tag).flatMap(toEntries)));
  return Object.fromEntries(workload.tags.map((tag) => [`messages/${tag}.json`, source(tag)]));
}

/** The one text of a message that is not plural. Markdown is given as HTML, which is how other formats would hold it. */
export function textOf(wording: Exclude<Wording, { kind: 'plural' }>): string {
  return wording.kind === 'markdown' ? wording.html : wording.text;
}
