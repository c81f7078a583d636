import { CONTENDERS, type Entrant } from '../contenders/index.ts';
import type { Message } from '../workload/workload.ts';

/** The text that a contender gives for each message, by locale. */
export async function translateAll(entrant: Entrant, messages: Message[]): Promise<Record<string, string[]>> {
  const load = await CONTENDERS[entrant.name].importRuntime();
  const { t, inLocale } = await load(entrant);
  const translate = (): string[] => messages.map(({ id, args }) => t(id, args));
  return Object.fromEntries(entrant.tags.map((tag) => [tag, inLocale(tag, translate)]));
}
