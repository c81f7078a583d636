import { type Catalog, fail, type Scope } from './catalog.ts';
import { type Attributes, createTranslate } from './translate.ts';

/** Makes `attributes` for whichever catalog is current at the time of each call. The entry `id.` lists their names. */
export function createAttributes(current: () => Catalog): Attributes {
  const t = createTranslate(current) as (id: string, args: Scope['args']) => string;
  return ((id: string, args?: Scope['args']) => {
    const names = (current().messages[`${id}.`] ?? fail(`attributes of ${id}`)) as string[];
    return Object.fromEntries(names.map((name) => [name, t(`${id}.${name}`, args)]));
  }) as Attributes;
}
