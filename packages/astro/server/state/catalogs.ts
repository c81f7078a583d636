import { catalogs } from 'virtual:vi18n/catalogs';
import { functions } from 'virtual:vi18n/functions';
import { site } from 'virtual:vi18n/site';
import { nearest } from '../../../diagnostics/nearest.ts';
import { list, quote, suggest } from '../../../diagnostics/wording.ts';
import type { Catalog } from '../../../runtime/catalog.ts';
import type { Rendering } from './current.ts';

const parsed = new Map<string, Catalog>();

/** The catalog of a locale. */
export function catalogOf(tag: string): Catalog {
  let catalog = parsed.get(tag);
  if (!catalog) {
    const json = Object.hasOwn(catalogs, tag) ? catalogs[tag]?.catalog : undefined;
    if (!json)
      throw new Error(
        `astro-vi18n: there is no locale ${quote(tag)}. The locales are ${list(Object.keys(catalogs), 20)}.`,
      );
    const data: Catalog = JSON.parse(json);
    catalog = { ...data, routing: site.routing, functions, onMissing: (id) => refuseId(id, data) };
    parsed.set(tag, catalog);
  }
  return catalog;
}

/** A new rendering in a locale. Noting which messages it reads makes `t` slower. */
export function startRendering(tag: string, { notesReads = false } = {}): Rendering {
  const catalog = catalogOf(tag);
  const read = new Set<string>();
  const get = (messages: Catalog['messages'], id: string): unknown => {
    read.add(id);
    return messages[id];
  };
  const messages = notesReads ? new Proxy(catalog.messages, { get }) : catalog.messages;
  return {
    catalog: { ...catalog, messages },
    chosenUrls: new Set(),
    formatted: new Map(),
    read,
    collections: new Set(),
    sourceIds: new Map(),
  };
}

/** Throws an error again, in full words if it is the runtime's short one for a missing argument. */
export function explainMissingArgument(error: unknown): never {
  const [, id, name] = /^vi18n: missing (\S+) \$(\S+)$/.exec(error instanceof Error ? error.message : '') ?? [];
  if (name)
    (error as Error).message =
      `astro-vi18n: the message "${id}" needs the argument "${name}": text, a number or a Date.`;
  throw error;
}

function refuseId(id: string, { messages }: Catalog): never {
  const [guess] = nearest(
    String(id),
    Object.keys(messages).filter((key) => !key.endsWith('.')),
  );
  const advice = 'Add it to the default locale, or test an id that is known only at run time with t.has(id).';
  throw new Error(`astro-vi18n: there is no message ${quote(String(id))}; ${suggest(guess, advice)}`);
}
