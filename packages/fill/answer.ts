// Reads an engine's answer. All that lies outside the lines' own elements is passed over: a remark, a code fence, <body>.
import { Parser } from 'htmlparser2';

/** A run of text, or an element that has none. */
export interface Run {
  text: string;
  /** The numbers of the spans and the values that it lies in. */
  within: number[];
}

/** What an engine wrote for one line. */
export interface Reply {
  runs: Run[];
  /** An element that it was not given, if it added one. */
  foreign?: string;
}

/** Engines add these for looks, and nothing is lost with them. */
const HARMLESS = new Set('b bdi br code em font i mark p span strong u wbr'.split(' '));

/** By the number of its line, each reply in an answer. One that is cut off by the answer's end is left out. */
export function readAnswer(html: string): Map<number, Reply[]> {
  const replies = new Map<number, Reply[]>();
  let current: { id: string; reply: Reply; open: (number | undefined)[] } | undefined;
  let hasEnded = false;
  const addRun = (text: string): void =>
    void current?.reply.runs.push({ text, within: current.open.filter((it) => it !== undefined) });

  const parser = new Parser({
    onopentag(name, attributes) {
      const id = attributes.id?.trim().toLowerCase() ?? '';
      if (/^t\d+$/.test(id)) current = { id, reply: { runs: [] }, open: [] };
      else if (current) {
        const number = id.startsWith(`${current.id}-`) ? Number(id.slice(current.id.length + 1)) : undefined;
        if (number === undefined && !HARMLESS.has(name)) current.reply.foreign ??= name;
        current.open.push(number);
        addRun(number === undefined && name === 'br' ? ' ' : '');
      }
    },
    ontext: addRun,
    onclosetag() {
      if (!current || hasEnded) return;
      if (current.open.length > 0) return void current.open.pop();
      const number = Number(current.id.slice(1));
      replies.set(number, [...(replies.get(number) ?? []), current.reply]);
      current = undefined;
    },
  });
  parser.write(html);
  hasEnded = true;
  parser.end();
  return replies;
}
