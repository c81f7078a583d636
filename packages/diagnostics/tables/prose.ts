import type { Place } from '../diagnostic.ts';
import { clip, count, list, quote } from '../wording.ts';

/** How a translation's links differ from its source's. */
export type LinkSlip = { kind: 'changed'; url: string; host: string } | { kind: 'dropped'; url: string };

const IF_MEANT = 'If it is meant, write vi18n-ignore in a comment in the file.';

const UNSAFE = {
  structure: [
    'This text would change the structure of its file.',
    'keep its tags where the source has them, around the words.',
  ],
  markup: [
    'A tag, a link or a piece of code in this text would not be read as one.',
    'copy each from the source exactly, and put no link inside another.',
  ],
  emphasis: [
    'A * or a ~~ in this text has no partner, so readers would see it.',
    'put one at each end of the words, with no space inside. For the sign itself, write \\*.',
  ],
  'line-break': ['This text is one line, but the translation has a line break.', 'remove the line break.'],
  html: [
    'This text has a tag, an image or a link that its source has not.',
    'remove it. To show a <, put a space after it.',
  ],
  code: ['This text has code with { or < that its source has not.', 'copy the code from the source exactly.'],
  shared: ['This value cannot be changed alone, because of how its file writes it.', 'change it in the file.'],
};

/** Problems with the passages of translated Markdown and data files. */
export const PROSE_PROBLEMS = {
  'stale-passage': (status: 'stale' | 'new' | 'removed', text: string, related: Partial<Place> | undefined) => ({
    severity: 'warning' as const,
    message: {
      stale: `The source of this now reads ${quote(text)}.`,
      new: `${quote(text)} is new, and is not in the translation.`,
      removed: `The source no longer has what ${quote(text)} translates.`,
    }[status],
    ...(related?.line !== undefined && { related: related as Place }),
    hint: { stale: 'update it.', new: 'add it there.', removed: 'remove it.' }[status],
  }),
  'unfinished-file': (first: string, number: number) => ({
    severity: 'warning' as const,
    message: `This file is not counted as translated, since it has ${count(number, 'passage')} in the source's words, starting with ${quote(first)}.`,
    hint: 'translate the rest, or remove the file until you do.',
  }),
  'different-structure': (own: string | undefined, original: string | undefined, related: Place | undefined) => ({
    severity: 'warning' as const,
    message: `This file is neither exported nor overwritten, since it was written by hand and parts from its source here. It has ${own ?? 'nothing'} where the source has ${original ?? 'nothing'}.`,
    ...(related && { related }),
    hint: 'give both the same headings, paragraphs and lists, or go on translating this file by hand.',
  }),
  'unexchanged-file': (reason: string) => ({
    severity: 'warning' as const,
    message: `This file's text is neither exported nor overwritten. ${reason}`,
    hint: 'mend the file, or translate it by hand.',
  }),
  'own-list': (key: string) => ({
    severity: 'notice' as const,
    message: `The list ${quote(key)} is not exported, since it was written by hand and has other items than its source's.`,
    hint: 'give both the same items, or go on translating it by hand.',
  }),
  'short-translation': (own: number, original: number) => ({
    severity: 'warning' as const,
    message: `This file has ${count(own, 'paragraph')}, and its source has ${original}. It may have been cut off.`,
    hint: `translate the rest. ${IF_MEANT}`,
  }),
  'parted-link': (written: string) => ({
    severity: 'warning' as const,
    message: `${quote(written)} is not a link, so readers see its brackets.`,
    hint: 'write [name](destination) with plain brackets, and no space between them.',
  }),
  'different-links': (slip: LinkSlip, isInFile: boolean) => ({
    severity: 'warning' as const,
    message:
      slip.kind === 'changed'
        ? `A link takes readers to ${clip(slip.host)}, and the source has no such link.`
        : `The source links to ${clip(slip.url)}, and readers of this translation get no such link.`,
    hint: `${slip.kind === 'changed' ? "copy the source's destination." : 'copy the link, and translate its name.'}${isInFile ? ` ${IF_MEANT}` : ''}`,
  }),
  'unknown-part': (written: string, known: string[]) => ({
    message: `${quote(written)} is not a tag, a link or a placeholder of this text.`,
    hint:
      known.length > 0
        ? `copy ${list(
            known.map((it) => it.replace(/^\]/, '[…]')),
            8,
          )} from the source exactly.`
        : 'remove it.',
  }),
  'unopened-link': (written: string) => ({
    message: `${quote(written)} has no [ before it.`,
    hint: `write [the link's name${written}.`,
  }),
  'misused-part': (form: string, fault: string) => ({
    message: `${form} ${fault}.`,
    hint: 'write each tag of the source once, and the closing one after the words that it belongs to.',
  }),
  'dropped-part': (form: string) => ({
    severity: 'warning' as const,
    message: `The source shows ${form}, and readers of this translation never see it.`,
    hint: `put ${form} where it belongs.`,
  }),
  'typed-slip': (message: string, hint: string) => ({ message, hint }),
  'unsafe-text': (fault: keyof typeof UNSAFE) => ({
    message: UNSAFE[fault][0] as string,
    hint: UNSAFE[fault][1] as string,
  }),
  'refused-value': (objection: string) => ({
    message: `The site does not take this value: ${objection}.`,
    hint: 'change the text so that it fits.',
  }),
};
