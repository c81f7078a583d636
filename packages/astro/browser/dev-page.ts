// `#page` in a browser under `astro dev`. The page carries every message, but only those that a build would ship are
// given out, so that a miss shows now and not after the site is published.
import { functions } from 'virtual:vi18n/functions';
import type { Catalog } from '../../runtime/catalog.ts';
import { matchIds, pickMessages } from '../model/message-ids.ts';
import { functions as registry } from './functions.ts';
import { namedIds } from './named-ids.ts';
import { pageCatalog as wholeCatalog } from './page-catalog.ts';

export { currentDetours, getLocales, keepLocale, loadCatalog, onPageChange } from './page.ts';

let last: { whole: Catalog; named: number; catalog: Catalog } | undefined;

export function pageCatalog(): Catalog {
  const whole = wholeCatalog();
  if (last?.whole !== whole || last.named !== namedIds.size) {
    Object.assign(registry, functions);
    const messages = pickMessages(whole.messages, matchIds(namedIds, whole.messages));
    last = { whole, named: namedIds.size, catalog: { ...whole, messages, onMissing: (id) => refuse(id, whole) } };
  }
  return last.catalog;
}

function refuse(id: string, { messages }: Catalog): never {
  const advice = Object.hasOwn(messages, id)
    ? `No script names it, so a build would not ship it. Add the comment "// vi18n-include: ${id}" to the module that uses it.`
    : 'The default locale has no such message.';
  throw new Error(`vi18n: missing ${id}. ${advice}`);
}
