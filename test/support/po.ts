import { po } from 'gettext-parser';

/** The entries of a PO file's text, as gettext-parser gives them. */
export function entriesIn(text) {
  return listEntries(po.parse(text));
}

/** A PO file's text once a translator has saved it. `textFor` gives what they type into an entry, if anything. */
export function typeInto(text, textFor, headers = {}) {
  const data = po.parse(text);
  Object.assign(data.headers, headers);
  for (const entry of listEntries(data)) {
    const typed = typeof textFor === 'function' ? textFor(entry) : textFor[entry.msgid];
    if (typed === undefined) continue;
    entry.msgstr = [typed].flat();
    if (entry.comments) entry.comments.flag = '';
  }
  return po.compile(data).toString();
}

function listEntries({ translations }) {
  return Object.values(translations).flatMap((byId) => Object.values(byId).filter(({ msgid }) => msgid !== ''));
}
