import { type Catalog, fail } from '../../runtime/catalog.ts';
import { PAYLOAD_CLASS, type Payload } from '../model/payload.ts';
import { functions } from './functions.ts';

let catalog: (Catalog & Payload) | undefined;

/**
 * The catalog that the page carries. A router or a server island may bring more data at any time. Earlier messages
 * stay, since the scripts that use them are still running.
 */
export function pageCatalog(): Catalog & Payload {
  // A live collection: asking it again costs nothing, and a script leaves it once it has been read.
  for (const script of [...document.getElementsByClassName(PAYLOAD_CLASS)] as HTMLScriptElement[]) {
    const payload: Payload = JSON.parse(script.text);
    script.className = '';
    catalog = { ...payload, functions, messages: { ...catalog?.messages, ...payload.messages } };
  }
  return catalog ?? fail('messages');
}
