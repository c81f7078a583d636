import { count, list, quote } from '../wording.ts';

/** What `astro-vi18n import` finds. Each one has a row in docs/migrating.md. A row about a message takes its key first. */
export const IMPORT_PROBLEMS = {
  'import-unreadable': (problem: string) => ({
    message: `This file cannot be read as a catalog: ${problem}.`,
    hint: 'correct it, or move it out of the folder, and import again.',
  }),
  'import-empty': (path: string, extensions: string[]) => ({
    message: `There are no messages in ${path}.`,
    hint: `check the path and --from. This format is read from files that end in ${list(extensions, 20)}.`,
  }),
  'import-exists': () => ({
    message: 'This file exists already.',
    hint: 'choose another folder with --out, or add --force to replace it.',
  }),
  'import-bad-locale': (name: string, keys: string[], keptIn: string) => ({
    message: `${quote(name)} is not a BCP 47 language tag, so its text for ${list(keys.map(quote))} is only a comment in ${keptIn}.`,
    hint: `say which locale it is, as in --locale ${name}=en, or rename it to a tag such as pt-BR or en-x-pirate.`,
  }),
  'import-left-out': (key: string, reason: string) => ({
    message: `${quote(key)} is not imported. ${reason}`,
    hint: 'the original is kept as a comment; write the message below it.',
  }),
  'import-simplified': (key: string, change: string) => ({
    message: `${quote(key)} is imported only in part. ${change}`,
    hint: 'the original is kept as a comment above it; compare the two.',
  }),
  'import-collision': (key: string, other: string, wanted: string, id: string) => ({
    message: `${quote(key)} and ${quote(other)} would both have the id ${wanted}, so the former is ${id}.`,
    hint: `give ${id} a better name in every locale.`,
  }),
  'import-no-effect': (key: string, what: string) => ({
    severity: 'warning' as const,
    message: `In ${quote(key)}, ${what} has no effect in @fluent/bundle but would have one here, so it is left out.`,
    hint: 'the original is kept as a comment; put it back if you want the effect.',
  }),
  'import-extra-ids': (tag: string, ids: string[], defaultLocale: string) => ({
    severity: 'warning' as const,
    message: `${tag} has ${count(ids.length, 'message')} that ${defaultLocale} lacks: ${list(ids)}.`,
    hint: `No page can show them, and builds warn of each. Add them to ${defaultLocale}, or delete them.`,
  }),
  'import-skipped': (what: string, reason: string) => ({
    severity: 'notice' as const,
    message: `${what} is skipped, because ${reason}.`,
    hint: 'If it is a catalog, import it by itself.',
  }),
  'import-renamed': (key: string, what: string, name: string) => ({
    severity: 'notice' as const,
    message: `In ${quote(key)}, ${what} is now ${name}.`,
    hint: 'use the new name in your code.',
  }),
  'import-reading': (key: string, reading: string, hint: string) => ({
    severity: 'notice' as const,
    message: `${quote(key)} ${reading}.`,
    hint,
  }),
  'import-html': (key: string) => ({
    severity: 'notice' as const,
    message: `${quote(key)} holds HTML, which stays text, so pages will show its tags.`,
    hint: 'import with --markup, which turns it into emphasis, links and slots.',
  }),
  'import-slots': (key: string, names: string[]) => ({
    severity: 'notice' as const,
    message: `${quote(key)} has the slots ${list(
      names.map((name) => `<${name}>`),
      10,
    )}, without any attributes that their tags had.`,
    hint: 'give <Message> an element for each.',
  }),
  'import-blanks': (total: number, tags: string[]) => ({
    severity: 'notice' as const,
    message: `In ${list(tags)}, ${count(total, 'translation')} had no text. They are left out, so that readers get the source.`,
    hint: 'Run "astro-vi18n status" to see what is left to translate.',
  }),
  'import-shared-terms': (total: number, file: string) => ({
    severity: 'notice' as const,
    message: `This file is of no locale, so ${file} now has its ${count(total, 'term')}, for all locales to use.`,
    hint: 'A locale can define one again, to give it another text.',
  }),
  'import-markdown': (key: string, tags: string[]) => ({
    severity: 'notice' as const,
    message: `${quote(key)} has markup only in ${list(tags)}. It is now md in every locale, with the same text.`,
    hint: 'show it with <Message>, as t() gives plain text.',
  }),
  'import-variable': (key: string, name: string, type: string, tags: string[]) => ({
    severity: 'notice' as const,
    message: `${quote(key)} needs $${name} (${type}) in ${list(tags)}, so the default locale now asks for it.`,
    hint: 'pass it from your code. If it is a slip, correct the translation and remove it from the default locale.',
  }),
};
