import type { Place } from '../diagnostic.ts';
import { nearest } from '../nearest.ts';
import { clip, codePoint, count, list, quote, suggest } from '../wording.ts';

type Severity = 'error' | 'warning';

/** Why a part of a translation has no place in its source. */
export interface Misfit {
  reason: 'key' | 'id' | 'extra' | 'moved' | 'type';
  detail: string;
  known?: string[];
}

/** Why data cannot be read. The text is the line, the key or the character at fault, or else the parser's reason. */
export interface Cause {
  kind:
    | 'above'
    | 'fence'
    | 'unclosed'
    | 'outside'
    | 'twice'
    | 'code-fence'
    | 'returns'
    | 'wide-colon'
    | 'no-space'
    | 'mark'
    | 'other';
  text: string;
}

/** What is known of a file without a source: the one that it may be meant for, and the one that it had. */
export interface Orphan {
  meant: string | undefined;
  gone?: string | undefined;
  isUnused?: boolean;
}

const PLAIN_MARKS: Record<string, string> = {
  '：': ':',
  '，': ',',
  '、': ',',
  '｛': '{',
  '｝': '}',
  '［': '[',
  '］': ']',
};

function explain({ kind, text }: Cause, isMarkdown: boolean): [reason: string, hint: string] {
  const isSpace = text.trim() === '';
  const explanations: Record<Cause['kind'], [string, string]> = {
    above: [
      `${quote(text)} stands above its first ---`,
      'make --- the first line. A comment can go below it, after #.',
    ],
    fence: [
      `${quote(text)} stands where --- belongs`,
      'write exactly three hyphens, with nothing else on the line. Word processors change them, so use a text editor.',
    ],
    unclosed: ['no line with --- ends it', 'add one below its last key.'],
    outside: [`${quote(text)} is not between two lines with ---`, 'put --- above the first key and below the last.'],
    'code-fence': [`it has the line ${text}`, 'remove the lines with backticks around the data.'],
    twice: ['there is a second block of it', 'keep one, with the translated values.'],
    returns: ['its lines end in CR alone', 'save it with the line endings LF or CRLF.'],
    'wide-colon': [
      `${quote(text)} is followed by the full-width colon ：`,
      `write "${text}: ", with a plain colon and a space.`,
    ],
    'no-space': [`the colon after ${quote(text)} has no plain space after it`, `write "${text}: ", with the space.`],
    mark: [
      `it has ${isSpace ? `the special space ${codePoint(text)}` : text} in the place of a plain character`,
      `write ${isSpace ? 'a plain space' : (PLAIN_MARKS[text] ?? 'a straight quote')} there.`,
    ],
    other: [
      text,
      isMarkdown
        ? 'write each line as name: "text", with quotes around text that holds a colon.'
        : 'compare its commas, brackets and indentation with those of its source, and put straight quotes around text.',
    ],
  };
  return explanations[kind];
}

const heading = (depth: number | undefined): string =>
  depth ? `a heading with ${'#'.repeat(depth)}` : 'no more headings';
const beside = (source: string, tag: string): string => source.replace(/(?=\.\w+$)/, `.${tag}`);

/** Problems with translated Markdown and data files. */
export const CONTENT_PROBLEMS = {
  'bad-front-matter': (cause: Cause, isMarkdown: boolean, severity: Severity) => {
    const [reason, hint] = explain(cause, isMarkdown);
    const effect = severity === 'warning' ? ' So the file is not used.' : '';
    return {
      severity,
      message: `The data ${isMarkdown ? 'at the top of' : 'in'} this file cannot be read: ${reason}.${effect}`,
      hint,
    };
  },
  'unknown-key': (key: string, meant: string, source: string) => ({
    severity: 'warning' as const,
    message: `${source} has no key ${quote(key)}, and readers get its ${quote(meant)}, which this file does not translate.`,
    hint: `write "${meant}: ". Keys are not translated. If this is a key of its own, add it to the source or the schema.`,
  }),
  'misread-text': (kind: 'quotes' | 'comma' | 'comment' | 'blank' | 'heading', value: string) => ({
    severity: 'warning' as const,
    ...{
      quotes: {
        message: `Readers get ${clip(value)} with its quotation marks, because only straight ones enclose a value.`,
        hint: 'write straight quotes in their place, or around them if they are meant.',
      },
      comma: {
        message: `${quote(value)} is one item, because only a plain comma parts the items of a list.`,
        hint: 'write a plain comma, or put straight quotes around the item if it is one.',
      },
      blank: {
        message: `${quote(value)} has no value here, so readers get neither a translation nor the source's.`,
        hint: 'translate it, or remove the line. If it is meant to be empty, write "".',
      },
      heading: {
        message: `${quote(value)} is no heading, because the space after its # is not a plain one.`,
        hint: 'type that space again, as a plain one.',
      },
      comment: {
        message: `Readers get only ${quote(value)}, because the # after it starts a comment.`,
        hint: 'put straight quotes around the whole text, or a space after the # if it is a comment.',
      },
    }[kind],
  }),
  'misnamed-translation': (source: string, name: string, isTaken: boolean, isDocument: boolean) => ({
    severity: 'warning' as const,
    message: `This file is not used, because its name is not quite that of a translation of ${source}.`,
    hint: isTaken
      ? `${name} is there too. Keep the right one under that name, and remove the other.`
      : `${isDocument ? 'save it as plain text in UTF-8, and ' : ''}name it ${name}.`,
  }),
  'unused-value': (source: string, { reason, detail, known = [] }: Misfit) => {
    const guess = (advice: string): string => suggest(nearest(detail, known)[0], advice);
    const [cause, hint] = {
      key: [`has no key ${quote(detail)} here`, guess('remove it, or add it to the source. Keys are not translated.')],
      id: [
        `has no item with the id ${quote(detail)} here`,
        guess('remove it, or add it to the source. Ids are not translated.'),
      ],
      extra: [`has a shorter list here, of ${detail}`, 'remove it, or add it to the source.'],
      moved: [
        `has the item with this ${quote(detail)} at another place in the list`,
        "put the items in the source's order, with {} for one that needs no translation.",
      ],
      type: [`has ${detail} here`, `write ${detail}, or leave it out.`],
    }[reason];
    return {
      severity: 'warning' as const,
      message: `This is not used, because ${source} ${cause}.`,
      hint: hint as string,
    };
  },
  'read-once': (source: string, name: string) => ({
    severity: 'warning' as const,
    message: `This module reads ${quote(name)} of ${source} at its top level, which runs once for all locales, so it gets no translation.`,
    hint: 'move the line that reads it into the component or the function that shows it.',
  }),
  'stray-translation': (name: string, tags: string[]) => ({
    severity: 'warning' as const,
    message: `This file is not used, because the site has no locale ${name}.`,
    hint: `use one of ${list(tags, 20)} in its path, or add the locale by creating ${name}.ftl in the messages folder. If it is no translation, give it another name.`,
  }),
  'two-translations': (tag: string, first: string) => ({
    message: `This file and ${first} are both the ${tag} version of one text.`,
    hint: 'keep one of them.',
  }),
  'no-source': (tag: string, { meant, gone, isUnused }: Orphan) => ({
    severity: 'warning' as const,
    message: [
      gone ? `This file's source, ${gone}, is gone,` : 'This file translates no other,',
      isUnused ? 'so it is not used.' : 'so it is published as a text of its own.',
      ...(meant ? [`It may be meant for ${meant}.`] : []),
    ].join(' '),
    hint: meant
      ? `to translate that one, name it ${beside(meant, tag)}.`
      : `rename or remove it as its source was. To keep it as it is, remove the ${tag} lines for ${gone} from accepted.txt.`,
  }),
  'same-slug': (id: string, tag: string, other: string) => ({
    message: `In ${tag}, this file and ${other} both have the id ${quote(id)}, so one would hide the other.`,
    hint: 'give one of them another slug.',
  }),
  'empty-translation': (source: string) => ({
    severity: 'warning' as const,
    message: `This file has no text below its front matter, although ${source} has. Readers would get an empty page.`,
    hint: 'translate the text, or remove the file until you do.',
  }),
  'different-outline': (own: number | undefined, original: number | undefined, related: Place | undefined) => ({
    severity: 'warning' as const,
    message: `Here the translation has ${heading(own)}, and its source has ${heading(original)}. So links to the source's headings do not land in it.`,
    ...(related && { related }),
    hint: 'give both the same headings, or pin each id that is linked to: ## Calienta la tetera <span id="warm-the-pot"></span>',
  }),
  'stale-file': (source: string, tag: string, file: string, severity: Severity) => ({
    severity,
    message: `The text of ${source} has changed since this was translated.`,
    hint: `update the translation. If it is still right, run "astro-vi18n accept ${tag} ${/\s/.test(file) ? `'${file}'` : file}".`,
  }),
  'missing-files': (tag: string, files: string[], total: number, from: string | undefined, severity: Severity) => ({
    severity,
    message: `${tag} is missing ${files.length} of ${count(total, 'content file')}${from ? `, shown in ${from}` : ''}: ${list(files, 3)}.`,
    hint: `Write ${beside(files[0] ?? '', tag)}, or run "astro-vi18n status ${tag}" to list them.`,
  }),
  'shared-entries': (file: string, tag: string, translation: string, keepers: string[]) => ({
    message: `A page in ${tag} shows ${file} and not ${translation}, because the site keeps the entries that it read for one locale and uses them for all.`,
    hint: `look for a variable at the top level of ${keepers.length > 0 ? list(keepers, 3) : 'a module'} that holds the result of getCollection() or getEntry(). Read them anew in each function, which is cheap, or keep them by getLocale().tag.`,
  }),
  'leaked-mark': (url: string, excerpt: string) => ({
    message: `The page ${url} would show a mark that is only for our own use: ${quote(excerpt)}.`,
    hint: /chosen/i.test(excerpt)
      ? 'it is part of a URL that was made for another locale. Put that URL on the page whole, and do not take it apart.'
      : "it is part of a translation's id in Astro's store, which a loader has read. Use the id that getCollection() gives.",
  }),
  'locale-in-ids': (collection: string) => ({
    severity: 'warning' as const,
    message: `This page has no paths, although the collection ${quote(collection)} has entries. Under auto, their ids do not start with the locale's folder.`,
    hint: "getCollection() gives the current locale's entries, so remove the filter by folder.",
  }),
  'content-unread': (reason: string) => ({
    severity: 'warning' as const,
    message: `Content collections are left out, because this file cannot be run outside Astro: ${reason}`,
    hint: 'a build still checks them. For the command, keep what this file imports free of side effects.',
  }),
};
