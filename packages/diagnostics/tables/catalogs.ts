import type { Diagnostic, Place } from '../diagnostic.ts';
import { count, list, quote, suggest } from '../wording.ts';

type Severity = 'error' | 'warning';

/** Problems with files, locales, and how translations match the default locale. */
export const CATALOG_PROBLEMS = {
  'no-messages': (folder: string, exists: boolean) => ({
    message: exists ? `The folder ${folder} holds no .ftl files.` : `There is no folder ${folder}.`,
    hint: `create ${folder}/en.ftl with a line such as hello = "Hello", or point the "messages" option at your catalogs.`,
  }),
  'unreadable-file': (reason: string) => ({
    message: `This file cannot be read: ${reason}.`,
    hint: 'check that it exists and that you may read it.',
  }),
  'file-too-large': () => ({
    message: 'This file is larger than 16 MiB.',
    hint: 'split it into several files in a folder named after the locale.',
  }),
  'bad-encoding': (encoding: string) => ({
    message: `This file is not valid ${encoding}.`,
    hint: 'save it again with the encoding UTF-8; most editors offer that under "Save as".',
  }),
  'bad-locale-name': (name: string) => ({
    message: `${quote(name)} is not a language tag.`,
    hint: "name the file after its locale, as in es.ftl or pt-BR.ftl, or move it into a locale's folder, as in es/menu.ftl.",
  }),
  'locale-spelled-twice': (tag: string, first: string) => ({
    message: `This and ${first} spell the locale ${tag} in two ways.`,
    hint: `keep one spelling, preferably ${tag}, and move the other's messages there.`,
  }),
  'locale-renamed': (name: string, tag: string) => ({
    severity: 'notice' as const,
    message: `${name} is an old name of ${tag}, so this locale is ${tag} in URLs and in \`lang\`.`,
    hint: `name the file or folder ${tag}.`,
  }),
  'stray-catalog': (tag: string, folder: string) => ({
    severity: 'warning' as const,
    message: `This file is not used, because the site has no locale ${tag}.`,
    hint: `correct the tag in its name, or add the locale by creating ${folder}/${tag}.ftl.`,
  }),
  'misnamed-catalog': (name: string) => ({
    severity: 'warning' as const,
    message: 'This file is not used, because its name does not end in .ftl.',
    hint: `rename it to ${name}. Some editors add .txt, and Windows may hide that.`,
  }),
  'no-default-locale': (wanted: string | undefined, found: string[]) => ({
    message: wanted
      ? `The default locale ${wanted} has no catalog. Found: ${list(found, 20)}.`
      : `It is not clear which locale is the default. Found: ${list(found, 20)}.`,
    hint: wanted
      ? `create ${wanted}.ftl, or set "defaultLocale" to one of those found.`
      : `name the one that the others are translated from: vi18n({ defaultLocale: '${found[0]}' }).`,
  }),
  'unknown-locale': (option: string, tag: string, found: string[]) => ({
    message: `${option} names the locale ${quote(tag)}, which has no catalog.`,
    hint: `use one of ${list(found, 20)}, or create ${tag}.ftl.`,
  }),
  'locale-without-rules': (tag: string, formatAs: string, pluralsAs: string) => ({
    severity: 'notice' as const,
    message:
      formatAs === pluralsAs
        ? `Intl does not know ${tag}, so it takes plurals, numbers and dates from ${formatAs}.`
        : `Intl knows ${tag} only in part, so it takes plurals from ${pluralsAs}, and numbers and dates from ${formatAs}.`,
    hint: `To choose, set locales: { '${tag}': { formatAs: '${formatAs === tag ? pluralsAs : formatAs}' } }.`,
  }),
  'empty-record': () => ({
    severity: 'warning' as const,
    message: 'This file has been emptied, so no translation can be found stale.',
    hint: 'restore it from version control. To start again, run "astro-vi18n accept"; to do without it, delete it.',
  }),
  'misnamed-record': (name: string) => ({
    severity: 'warning' as const,
    message: 'This file is not read, so no translation can be found stale.',
    hint: `name it ${name}, in small letters.`,
  }),
  'duplicate-id': (id: string, first: Place) => ({
    message: `${quote(id)} is defined twice. The first definition is here:`,
    related: first,
    hint: 'remove or rename one of them.',
  }),
  'unknown-id': (id: string, defaultLocale: string, guess: string | undefined) => ({
    severity: 'warning' as const,
    message: `The default locale, ${defaultLocale}, has no message ${quote(id)}, so no page can show it.`,
    hint: suggest(guess, 'Ids are never translated.'),
  }),
  'wrong-kind': (id: string, expected: 'string' | 'markdown') => ({
    message: `${quote(id)} is ${expected === 'string' ? 'a string' : 'markdown'} in the default locale, but not here.`,
    hint: `${expected === 'string' ? 'remove the md before' : 'put md before'} the opening quote.`,
  }),
  'tag-in-html': (markup: string) => ({
    message: `The page puts this text straight into its HTML, where ${quote(markup)} would be taken for markup.`,
    hint: 'remove the tag or the link. For the signs themselves, put a space after < and use curly quotes.',
  }),
  'unknown-variable': (name: string, guess: string | undefined) => ({
    message: `The default locale does not give this message the variable $${name}.`,
    hint: suggest(
      guess && `$${guess}`,
      `Variables are never translated. If only translations need it, put "# $${name} (String)" above the default locale's message.`,
    ),
  }),
  'variable-type': (name: string, used: string, actual: string) => ({
    message: `$${name} is used as a ${used} here, but it is ${actual === 'Text' ? 'text or a number' : `a ${actual}`}.`,
    hint: `use it as the default locale does, or set its type with "# $${name} (${used})" above the default locale's message.`,
  }),
  'unknown-variant': (key: string, name: string, known: string[], severity: Severity) => ({
    severity,
    message: `${severity === 'error' ? `$${name} is a number, which is never` : `The default locale never expects $${name} to be`} ${quote(key)}.`,
    hint: `keys are never translated. Use ${list(known, 10)}.`,
  }),
  'unbraced-variable': (name: string) => ({
    severity: 'warning' as const,
    message: `$${name} is not between { and }, so readers will see it as it is typed.`,
    hint: `write { $${name} }, with plain braces.`,
  }),
  'unknown-type': (type: string, guess: string | undefined) => ({
    severity: 'warning' as const,
    message: `${quote(type)} is not a type, so this variable takes text or a number.`,
    hint: suggest(guess, 'The types are String, Number and Date.'),
  }),
  'unknown-slot': (name: string, guess: string | undefined) => ({
    message: `The default locale's message has no slot <${name}>.`,
    hint: suggest(guess && `<${guess}>`, `Slots are never translated. To show it as text, write \\<${name}>.`),
  }),
  'dropped-slot': (name: string, wraps: boolean) => ({
    message: `This translation leaves out the slot <${name}>.`,
    hint: wraps
      ? `put <${name}> and </${name}> around the words that they belong to.`
      : `put <${name}> where it belongs in the sentence; the page fills it in.`,
  }),
  'slot-without-text': (name: string) => ({
    message: `<${name}> goes around some words, but here it has none, so readers would not see it.`,
    hint: `write <${name}>the words</${name}>, with both tags in one line, link or variant.`,
  }),
  'needless-end-tag': (name: string) => ({
    severity: 'warning' as const,
    message: `In the source, <${name}> stands alone. Readers will see what the page puts there, and then these words.`,
    hint: `remove </${name}>, and any words that repeat what the page shows.`,
  }),
  'more-slips': (code: string, total: number, files: string[]) => ({
    severity: 'warning' as const,
    message: `There are ${total} more of the warning ${code}, in ${list(files, 3)}.`,
    hint: 'Run "astro-vi18n check" to list them.',
  }),
  'missing-translations': (tag: string, ids: string[], total: number, from: string, severity: Severity) => ({
    severity,
    message: `${tag} is missing ${ids.length} of ${count(total, 'message')}, shown in ${from}: ${list(ids, 3)}.`,
    hint: `Run "astro-vi18n status ${tag}" to list them.`,
  }),
  'stale-translation': (id: string, tag: string, source: Place, severity: Severity, misfit?: string) => ({
    severity,
    message: misfit
      ? `The source of ${quote(id)} has changed, and this no longer fits it. ${misfit} Readers get the source:`
      : `The source of ${quote(id)} has changed since this was translated. It now reads:`,
    related: source,
    hint: misfit
      ? 'update the translation, or the stale one that it refers to.'
      : `update the translation. If it is still right, run "astro-vi18n accept ${tag} ${id.startsWith('-') ? '-- ' : ''}${id}".`,
  }),
  'unreviewed-translations': (tag: string, ids: string[], option: string) =>
    describeDrafts(tag, count(ids.length, 'message'), ids, option),
  'unreviewed-files': (tag: string, files: string[], option: string) =>
    describeDrafts(tag, count(files.length, 'file'), files, option),
  'bad-record': (problem: string) => ({
    message: `The record of accepted translations cannot be read: ${problem}.`,
    hint: 'after a merge conflict, keep the lines of both sides and delete the markers. A newer version needs a newer astro-vi18n.',
  }),
};

/** @param option The value of `unreviewed`. */
function describeDrafts(
  tag: string,
  amount: string,
  names: string[],
  option: string,
): Pick<Diagnostic, 'severity' | 'message' | 'hint'> {
  const shown = option === 'fallback' ? ' Readers get the source.' : '';
  return {
    severity: option === 'error' ? 'error' : 'warning',
    message: `${tag} has drafts that nobody has reviewed, in ${amount}: ${list(names, 3)}.${shown}`,
    hint: `read them in the Translations app of "astro dev", or run "astro-vi18n accept ${tag}" to accept them all.`,
  };
}
