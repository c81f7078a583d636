import { clip, list, quote } from '../wording.ts';

const IF_MEANT = 'If it is meant, put "# vi18n-ignore" on the line above the message.';

const warning = (message: string, fix: string) => ({
  severity: 'warning' as const,
  message,
  hint: `${fix} ${IF_MEANT}`,
});

/** What a translation that works may still have got wrong. Each says what a reader would see. */
export const SLIP_PROBLEMS = {
  'blank-translation': (source: string) =>
    warning(
      `This is empty, so readers see nothing in the place of ${quote(source)}.`,
      'translate it, or delete the message so that the source shows.',
    ),
  'dropped-variable': (name: string, variants: 'some' | 'all') =>
    warning(
      variants === 'all'
        ? `The source shows ${name}, and readers of this translation never see it.`
        : `The source always shows ${name}, but some variants here leave it out.`,
      `put ${name.startsWith('$') ? `{ ${name} }` : name} where it belongs.`,
    ),
  'missing-plural': (categories: string[], numbers: [number, number], text: string) =>
    warning(
      `In this language ${numbers.join(' and ')} take different forms, but both get one here: ${quote(text)}.`,
      `add ${list(categories.map((it) => `[${it}]`))}.`,
    ),
  'plural-without-number': (category: string, name: string, number: number, text: string) =>
    warning(
      `In this language [${category}] is also for ${number}, which reads ${quote(text)}.`,
      `write { $${name} } in this variant.`,
    ),
  'changed-link': (host: string, original: string | undefined) =>
    warning(
      `This link takes readers to ${clip(host)}${original ? `, and the source's to ${clip(original)}` : ', and the source has no such link'}.`,
      "copy the source's destination.",
    ),
  'dropped-link': (to: string) =>
    warning(
      `The source links to ${clip(to)}, and readers of this translation get no such link.`,
      'copy the link, and translate its name.',
    ),
  'inner-quotes': () =>
    warning(
      'Several quoted lines stand on one line, so readers see one paragraph with quotes in it.',
      'write md alone after the =, and each quoted line below it.',
    ),
  'stray-html': (tag: string) =>
    warning(
      `<${clip(tag)}> is not in the source. Readers see the tag, unless the page puts the result of t into set:html.`,
      'remove it.',
    ),
};
