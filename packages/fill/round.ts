// One trip to an engine and back.
import type { Fields } from '../po/entry.ts';
import { type Reply, readAnswer } from './answer.ts';
import { listLeaves } from './parts.ts';
import { type Line, listLines, type Question } from './question.ts';
import { rebuildLine, UnfitReply } from './rebuild.ts';
import { showValue, type Term, writeRequest } from './request.ts';

/** Translates HTML. */
export type Engine = (html: string) => Promise<string>;

/** Gives the fields for one of the questions that were asked. @throws {UnfitReply} */
export type Answers = (question: Question) => Fields;

/** Puts some questions to an engine. It is not called if none of them has words. */
export async function ask(questions: Question[], terms: Term[], engine: Engine): Promise<Answers> {
  const lines = listLines(questions);
  const replies = readAnswer(lines.length > 0 ? await engine(writeRequest(questions, terms)) : '');
  const translate = (line: Line): string => rebuildLine(line, choose(replies.get(lines.indexOf(line) + 1) ?? [], line));
  return ({ fields }) =>
    new Map(
      Array.from(fields, ([key, text]) => [
        key,
        text.map((it) => (typeof it === 'string' ? it : translate(it))).join(''),
      ]),
    );
}

/** A model may repeat what it was asked before it answers. */
function choose(replies: Reply[], line: Line): Reply {
  const asked = listLeaves(line.parts).map((it) => (typeof it === 'string' ? it : showValue(it, line)));
  const byText = new Map(replies.map((it) => [it.runs.map(({ text }) => text).join(''), it]));
  if (byText.size > 1) byText.delete(asked.join(''));
  const [reply, other] = byText.values();
  if (!reply) throw new UnfitReply('leaves it out');
  if (other) throw new UnfitReply('has two translations of it');
  return reply;
}
