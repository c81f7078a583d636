// What a translated file is made from in a browser. The page carries its locale's values among the messages.
import { type Leaves, translateData } from '../model/imported-data.ts';
import { pageCatalog } from './page-catalog.ts';

/** An imported file's data, in the page's locale. */
export function translate(data: unknown, leaves: Leaves): unknown {
  return translateData(data, leaves, {
    tag: () => pageCatalog().tag,
    read: (id, tag) => pageCatalog().messages[tag + id],
  });
}
