// The order of two declarations matters only if they set one property of one element, and are equally specific.
import type { Page } from './page.ts';

/** As Astro marks a component's elements, with an attribute or with a class. */
const SCOPE = /(?<=\bdata-astro-cid-|\bastro-)[a-z\d]{8}\b/g;

/** The properties that override each other, though their names start otherwise. */
const KIN = [
  /^(?:inset|top|right|bottom|left)\b/,
  /^(?:font|line-height)\b/,
  /^(?:gap|grid|row-gap|columns?)\b/,
  /^(?:place|align|justify)\b/,
  /^(?:(?:min|max)-)?(?:width|height|inline-size|block-size)$/,
  /^(?:text|white-space|word|overflow)\b/,
];

/** A name that all properties share which can override each other. */
export function familyOf(property: string): string {
  if (property.startsWith('--')) return property;
  const plain = property.replace(/^-\w+-/, '');
  return KIN.find((it) => it.test(plain))?.source ?? plain.replace(/-.*/, '');
}

/** What the element that a selector styles must have: for `nav > a.open:hover`, `<a>` and `.open`. */
export function marksOf(selector: string): string[] {
  const subject = selector.split(/[\s>+~]+(?![^([]*[)\]])/).at(-1) ?? '';
  // What is in parentheses, as in `:not(.open)`, need not be there.
  const required = subject.replace(/:where\((\.astro-\w+)\)/g, '$1').replace(/(?<!\\)\(.*/, '');
  const [tag] = /^[a-z][\w-]*/.exec(required) ?? [];
  const classes = required.replace(/(?<!\\)\[.*?\]/g, '').match(/\.(?:\\.|[\w-])+/g) ?? [];
  return [
    ...(tag ? [`<${tag}>`] : []),
    ...classes.map((it) => it.replaceAll('\\', '')),
    ...(required.match(SCOPE) ?? []),
  ];
}

/** The specificity of a selector, after those that it is nested in. Nothing if that takes more than counting. */
export function specificityOf(selectors: string[]): string | undefined {
  const plain = selectors
    .join(' ')
    .replace(/\\./g, 'x')
    .replace(/\[[^\]]*\]/g, '.x')
    .replace(/:where\([^()]*\)/g, '');
  if (/[(,]|&.*&/.test(plain)) return undefined;
  const elements = /(?<![\w#.:-])[a-z][\w-]*|::[\w-]+|(?<!:):(?:before|after|first-l\w+)/gi;
  const rest = plain.replace(elements, '');
  return [rest.match(/#/g), rest.match(/[.:]/g), plain.match(elements)].map((it) => it?.length ?? 0).join();
}

/** Makes the test of whether a page has an element that two styles may both apply to. */
export function createRivalTest({ tokens }: Page): (styles: { marks: string[] }[]) => boolean {
  const elements = [new Set<string>()];
  for (const { name, value } of tokens) {
    if (/^<\w/.test(name)) elements.push(new Set([name]));
    const classes = name.startsWith('the class ') ? value.split(' ').map((it) => `.${it}`) : [];
    for (const mark of [...classes, ...([name, ...classes].join(' ').match(SCOPE) ?? [])]) elements.at(-1)?.add(mark);
  }
  const present = new Set(elements.flatMap((it) => [...it]));
  const known = new Map<string, boolean>();
  return (styles) => {
    // A script may add a class or an element that the page lacks, but not a component.
    const marks = styles.flatMap((it) => it.marks).filter((it) => present.has(it) || !/^[.<]/.test(it));
    const key = marks.join(' ');
    if (!known.has(key))
      known.set(
        key,
        elements.some((element) => marks.every((it) => element.has(it))),
      );
    return known.get(key) as boolean;
  };
}
