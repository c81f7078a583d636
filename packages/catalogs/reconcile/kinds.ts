import { groupBy } from '../../runtime/group.ts';
import { type Catalog, indexMessages, partsOf, remark } from '../model/catalog.ts';
import { hasMarkup, partsOfType } from '../model/parts.ts';

/** A message has one kind in all locales: markdown if any has markup in it, or refers to a message that is markdown. */
export function settleKinds(catalogs: Catalog[]): void {
  const all = [...indexMessages(catalogs)].flatMap(([tag, messages]) =>
    Array.from(messages.values(), (message) => ({ tag, message, hasMarkup: hasMarkup(partsOf(message)) })),
  );
  const references = all.flatMap(({ message }) =>
    partsOfType(partsOf(message), 'reference').map(({ target }) => ({ from: message.id, target })),
  );
  const referrers = groupBy(references, ({ target }) => target);

  const markdown = new Set(all.filter((it) => it.hasMarkup).map(({ message }) => message.id));
  // Iterating a set takes in what is added on the way.
  for (const id of markdown) for (const { from } of referrers.get(id) ?? []) markdown.add(from);

  for (const [id, locales] of groupBy(all, ({ message }) => message.id)) {
    if (!markdown.has(id)) continue;
    for (const { message } of locales) message.kind = 'markdown';
    const marked = locales.filter(
      (it) => it.hasMarkup || partsOfType(partsOf(it.message), 'reference').some(({ target }) => markdown.has(target)),
    );
    const tags = marked.map(({ tag }) => tag);
    if (marked[0] && marked.length < locales.length) remark(marked[0].message, 'import-markdown', tags);
  }
}
