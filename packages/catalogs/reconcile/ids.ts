import { locate } from '../../diagnostics/source.ts';
import { formatPlace } from '../../diagnostics/terminal.ts';
import { groupBy } from '../../runtime/group.ts';
import { type Catalog, leaveOut, type Message, messagesOf, remark } from '../model/catalog.ts';
import { toIdentifier } from '../model/identifier.ts';

/**
 * Gives each message an id that is the same in every locale, and returns the ids by key. Of two messages with one key
 * in one locale, the first is kept.
 */
export function assignIds(catalogs: Catalog[]): Map<string, string> {
  for (const locale of groupBy(catalogs, ({ tag }) => tag).values()) leaveOutRepeats(messagesOf(locale));

  const byKey = groupBy(messagesOf(catalogs), ({ key }) => key);
  const wanted = groupBy(byKey.keys(), (key) => (byKey.get(key)?.[0].isTerm ? key : toIdentifier(key, 'key')));
  const taken = new Set(wanted.keys());
  const ids = new Map<string, string>();
  for (const [id, keys] of wanted) {
    // A key that is an id already keeps it.
    const owner = keys.find((key) => key === id) ?? keys[0];
    let number = 2;
    for (const key of keys) {
      while (taken.has(`${id}-${number}`)) number++;
      const own = key === owner ? id : `${id}-${number}`;
      taken.add(own);
      ids.set(key, own);

      const messages = byKey.get(key) ?? [];
      for (const message of messages) message.id = own;
      const first = messages.find(({ values }) => values.size > 0);
      if (first && key !== owner) remark(first, 'import-collision', owner, id, own);
      else if (first && id !== key.replaceAll('.', '-')) remark(first, 'import-renamed', 'the key', id);
    }
  }
  return ids;
}

function leaveOutRepeats(messages: Message[]): void {
  const kept = messages.filter(({ values }) => values.size > 0);
  for (const [first, ...repeats] of groupBy(kept, ({ key }) => key).values()) {
    const [{ source, span }] = first.origins;
    for (const repeat of repeats) leaveOut(repeat, `It is defined already, at ${formatPlace(locate(source, span))}.`);
  }
}
