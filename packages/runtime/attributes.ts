import { type Catalog, fail, type Scope } from './catalog.ts';
import { translate } from './translate.ts';

/** The attributes of a message as plain text, by name. The entry `id.` lists their names. */
export function translateAttributes(catalog: Catalog, id: string, args: Scope['args']): Record<string, string> {
  const names = (catalog.messages[`${id}.`] ?? fail(`attributes of "${id}"`)) as string[];
  return Object.fromEntries(names.map((name) => [name, translate(catalog, `${id}.${name}`, args)]));
}
