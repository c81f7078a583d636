import { type Catalog, fail } from '../../runtime/catalog.ts';
import { PAYLOAD_CLASS, type Payload } from '../islands/payload.ts';
import { functions } from './functions.ts';

let catalog: (Catalog & Payload) | undefined;

/**
 * The catalog that the page carries. A router or a server island may bring more data at any time. Earlier messages
 * stay, since the scripts that use them are still running.
 */
export function pageCatalog(): Catalog & Payload {
  // A live collection, which costs nothing to ask again while the document has not changed.
  for (const script of [...document.getElementsByClassName(PAYLOAD_CLASS)]) {
    const payload: Payload = JSON.parse(script.textContent);
    script.className = '';
    catalog = {
      ...payload,
      functions,
      messages: { ...catalog?.messages, ...payload.messages },
      intl: (key, value, run) => payload.formatted[key + +value] ?? run(),
    };
  }
  return catalog ?? fail('page data');
}
