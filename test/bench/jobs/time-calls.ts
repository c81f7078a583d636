import type { Translator } from '../contenders/contender.ts';
import { CONTENDERS, type Entrant } from '../contenders/index.ts';
import { median } from '../harness/rounds.ts';
import type { Kind, Message } from '../workload/workload.ts';

const FEWEST_TURNS = 3;
const MOST_TURNS = 12;

/**
 * Nanoseconds a call at its steady best, for each kind of message that there is. The kinds take turns of `spanMs`,
 * since on a site no library has the luck to see only one. The turns go on while any kind gains a tenth: a library with
 * a function for each message takes the JIT far longer to warm up than one with a single function.
 */
export async function timeCalls(entrant: Entrant, messages: Message[], spanMs: number): Promise<Record<Kind, number>> {
  const load = await CONTENDERS[entrant.name].importRuntime();
  const translator = await load(entrant);
  const kinds = Map.groupBy(internIds(messages), ({ kind }) => kind);
  const best = new Map<Kind, number>();
  for (let turn = 1; turn <= MOST_TURNS; turn++) {
    let isWarming = turn < FEWEST_TURNS;
    for (const [kind, ofKind] of kinds) {
      const before = best.get(kind) ?? Infinity;
      const now = timePasses(translator, entrant.tags, ofKind, spanMs);
      isWarming ||= now < before * 0.9;
      best.set(kind, Math.min(before, now));
    }
    if (!isWarming) break;
  }
  return Object.fromEntries(best) as Record<Kind, number>;
}

/** A pass calls every message in every locale. Its result is checked, so that the JIT cannot drop the calls. */
function timePasses({ t, inLocale }: Translator, tags: string[], messages: Message[], spanMs: number): number {
  const lengths = new Set<number>();
  const times: number[] = [];
  for (const end = performance.now() + spanMs; performance.now() < end || times.length < 2; ) {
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
