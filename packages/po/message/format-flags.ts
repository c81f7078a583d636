// gettext knows no Fluent, but it reads the `$name` of `{$name}` as a shell's variable. With the flag `sh-format`, editors
// and `msgfmt` therefore refuse a translation that renames or drops one.

/**
 * The flags of an entry with these texts. It gets none where gettext would refuse a text that is right: one with a `$`
 * of its own, or a translation in use that has other placeholders than its source.
 */
export function findFormatFlags(msgid: string[], msgstr: string[]): string[] {
  const translations = msgstr.filter((it) => it !== '');
  const hasOwnDollar = [...msgid, ...translations].some((it) => /(?<!\{)\$|\$(?![a-zA-Z])/.test(it));
  const names = namesIn(msgid.at(-1) ?? '');
  const addsNone = [...msgid, ...translations].every((text) => [...namesIn(text)].every((it) => names.has(it)));
  // gettext lets a singular do without its number.
  const mustKeep = msgstr.slice(msgstr.length === 2 ? 1 : 0).filter((it) => it !== '');
  const dropsNone = mustKeep.every((it) => namesIn(it).size === names.size);
  return names.size > 0 && addsNone && dropsNone && !hasOwnDollar ? ['sh-format'] : [];
}

function namesIn(text: string): Set<string> {
  return new Set(text.match(/\$\w+/g));
}
