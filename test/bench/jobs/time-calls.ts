import type { Translator } from '../contenders/contender.ts';
import { CONTENDERS, type Entrant } from '../contenders/index.ts';
import { median } from '../harness/rounds.ts';
import type { Kind, Message } from '../workload/workload.ts';

/** Nanoseconds a call, for each kind of message that there is. Each kind is warmed up, then timed, for `spanMs`. */
export async function timeCalls(entrant: Entrant, messages: Message[], spanMs: number): Promise<Record<Kind, number>> {
  const load = await CONTENDERS[entrant.name].importRuntime();
  const translator = await load(entrant);
  const kinds = [...Map.groupBy(internIds(messages), ({ kind }) => kind)];
  const timeKinds = (): [Kind, number][] =>
    kinds.map(([kind, ofKind]) => [kind, timePasses(translator, entrant.tags, ofKind, spanMs)]);

  // Every kind is warmed up before any is timed: on a site, no library has the luck to see only one.
  timeKinds();
  return Object.fromEntries(timeKinds()) as Record<Kind, number>;
}

/** A pass calls every message in every locale. Its result is checked, so that the JIT cannot drop the calls. */
function timePasses({ t, inLocale }: Translator, tags: string[], messages: Message[], spanMs: number): number {
  const lengths = new Set<number>();
  const times: number[] = [];
  for (const end = performance.now() + spanMs; times.length < 3 || performance.now() < end; ) {
    const start = performance.now();
    let length = 0;
    for (const tag of tags) length += inLocale(tag, () => callEach(t, messages));
    times.push(performance.now() - start);
    lengths.add(length);
  }
  if (lengths.size > 1) throw new Error('The same calls gave different texts.');
  return (median(times) * 1e6) / (tags.length * messages.length);
}

let lastText = '';

/** Each text escapes into a variable, or the JIT could add up the lengths without ever joining the parts. */
function callEach(t: Translator['t'], messages: Message[]): number {
  let length = 0;
  for (const { id, args } of messages) {
    lastText = t(id, args);
    length += lastText.length;
  }
  return length;
}

/** An id in source code is an interned string, which is quicker to look up than one from JSON. So is any key. */
function internIds(messages: Message[]): Message[] {
  const byId = Object.fromEntries(messages.map((message) => [message.id, message]));
  return Object.entries(byId).map(([id, { kind, args }]) => ({ id, kind, args }));
}
