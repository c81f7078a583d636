// Tells text for readers from code, by its shape and by the name that it goes under.
import { type Element, readAttribute, tagOf } from './jsx.ts';

/** What a name says of the strings that go under it. `name` itself can be a label, a person or a key. */
export type NameKind = 'readable' | 'code' | 'name' | 'unknown';

/** `label` is a word or two in capitals, `word` one in lower case, and `phrase` several in lower case. */
export type Shape = 'code' | 'word' | 'phrase' | 'label' | 'sentence';

const words = (list: string): Set<string> => new Set(list.split(/\s+/));

const READABLE =
  words(`title subtitle heading subheading headline header tagline slogan label text description desc summary
  excerpt alt caption placeholder message msg hint tooltip note notice info intro lead blurb body content question answer
  quote testimonial cta greeting prompt legend disclaimer job period bio details help error warning copy copied feature benefit
  copyright`);
const CODE =
  words(`class classname cls style css id uid key slug href url uri link src srcset path pathname route permalink
  icon image img logo type kind variant size color colour theme format layout as tag role for lang language locale target
  rel method mode position align font family weight width height loading decoding fit slot selector query pattern
  regex event action state status code command cmd token secret header headers params email phone tel handle version
  date datetime timezone zone currency unit ratio transition animation easing shadow margin padding sizes media d
  viewbox transform fill stroke charset encoding accept autocomplete ref env args`);
const NAMES = words('name author brand company creator publisher owner username value category');

const READABLE_ATTRIBUTES = words(`alt title placeholder label abbr aria-label aria-description aria-placeholder
  aria-roledescription aria-valuetext set:text`);
const READABLE_META =
  /^(?:description|keywords|application-name|(?:og:|twitter:)?(?:title|description|site_name|image:alt))$/;

/** An address, a path, a file's name, a handle, a version or an identifier. */
const TECHNICAL =
  /^(?:[a-z][a-z+]*:\S+|[./~@#$-]\S+|\S+@\S+|\S+\.[a-z\d]{2,}(?:\/\S*)?|v?\d+(?:\.\d+)+\S*|\w+_\w+|&\w+;)$/;
const CODE_SIGNS = /=>|[{};]\s*$|\w\(.*\)$(?<!\(e?s\))|\w=["'\w]|\b\d+(?:px|r?em|v[wh]|ms|deg)\b|^[.#]\w|\bvar\(--/;
const CSS_RULE = /\{\s*[\w-]+:[^{}]+;\s*\}/;
const DATE_OR_PATH = /^(?:[YyMDdHhmsaE]{1,4}\b[\s,./:-]*){2,}$|^[Mm]\s?-?[\d.]+[\d\s,.a-zA-Z-]*$/;

/** The names of breakpoints and of sizes, as in a badge that shows which one applies. */
const SIZE = /^\d?(?:xs|sm|md|lg|xl)$/;

/** Whether text has anything in it to translate. One Latin letter is more likely a sign or a key. */
export function hasWords(text: string): boolean {
  // One letter of another script can be a word, but not in a drawing such as ¯\_(ツ)_/¯.
  const isLoneWord = /(?!\p{ASCII})\p{L}/u.test(text) && !/[\p{Sk}\\_\u2500-\u257f]/u.test(text);
  return (/\p{L}\p{M}*\p{L}/u.test(text) || isLoneWord) && !TECHNICAL.test(text.trim()) && !SIZE.test(text.trim());
}

/** What a string looks like. */
export function shapeOf(written: string): Shape {
  const text = written.trim();
  if (!hasWords(text)) return 'code';
  if (/\p{Lo}/u.test(text)) return 'sentence';
  const tokens = text.split(/\s+/);
  const isPlain = (token: string): boolean => /^[\p{P}\p{S}]*\p{L}[\p{Ll}\p{M}'’]*[\p{P}\p{S}]*$/u.test(token);
  const plain = tokens.filter(isPlain);
  if (
    DATE_OR_PATH.test(text) ||
    CSS_RULE.test(text) ||
    /^\[\w+(?:-|[*$^~]?=)/.test(text) ||
    (CODE_SIGNS.test(text) && plain.length < tokens.length * 0.7)
  )
    return 'code';

  const startsSmall = /^\p{Ll}/u.test(text);
  if (tokens.length === 1) {
    if (/_|\/|^\d+-\p{Ll}|-\d+$/u.test(text) || (startsSmall && !isPlain(text))) return 'code';
    return startsSmall ? 'word' : /[.!?…]$/.test(text) ? 'sentence' : 'label';
  }
  if (/[.!?…:]$/.test(text) && plain.length > 0) return 'sentence';
  const isClassList =
    tokens.every((it) => /^[!-]?[a-z\d[][^\p{Lu},]*$|\[.*\]/u.test(it)) && tokens.some((it) => /\w[-:_]\S/.test(it));
  // `growth year-over-year` may be prose or classes, as a single word may be a label or a key.
  if (isClassList && plain.length < tokens.length * 0.8) return plain.length > tokens.length / 2 ? 'word' : 'code';
  if (startsSmall) return 'phrase';
  return plain.slice(1).some((it) => /^\p{Ll}/u.test(it)) || tokens.length > 3 ? 'sentence' : 'label';
}

/** What a variable, a property or a prop is for, going by its last word: `buttonLabel`, `icon-name`, `SITE_TITLE`. */
export function kindOfName(name: string): NameKind {
  const parts = splitName(name.replace(/\d+$/, ''));
  const [last = '', before = ''] = parts.toReversed();
  const isIn = (set: Set<string>, word: string): boolean =>
    set.has(word) || set.has(word.replace(/e?s$/, '')) || set.has(word.replace(/s$/, ''));
  if (/^(?:data|on|transition|client|server|is)$/.test(parts[0] ?? '') && /[-:]/.test(name))
    return isIn(READABLE, last) ? 'name' : 'code';
  if (/^(?:headers|statusText|displayName|@.*)$/.test(name) || /^class(?:es|Names?|:list)?$/.test(name)) return 'code';
  if (isIn(NAMES, last)) return isIn(CODE, before) || before === 'file' ? 'code' : 'name';
  if (isIn(READABLE, last)) return 'readable';
  // `links` and `tags` are lists of things that have labels.
  return CODE.has(last) || last === 'classes' ? 'code' : 'unknown';
}

/** Whether a key holds an address, so that its object is a link. */
export function isLinkKey(key: string): boolean {
  return /^(?:href|url|link|path|to|permalink|route)$/.test(key);
}

/** Whether a key says that its object is a person or a company, whose `name` is not for translating. */
export function isOfPerson(key: string): boolean {
  return /^(?:avatar|bio|job|role|email|testimonial|pronouns)$/.test(key);
}

/** The words of a name, in lower case. */
export function splitName(name: string): string[] {
  return (name.match(/\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?[\p{Ll}\d]+/gu) ?? []).map((it) => it.toLowerCase());
}

/** Whether an attribute hands text to a script that is to show it, as `data-error-message` does. */
export function isReadableData(name: string): boolean {
  return name.startsWith('data-') && READABLE.has(splitName(name).at(-1) ?? '');
}

/** Whether readers see or hear an attribute of an HTML element in a template. */
export function isReadableAttribute(element: Element, name: string): boolean {
  return isShownAttribute(tagOf(element), name, (other) => readAttribute(element, other));
}

/** The same for an element of a built page, where a script may also show a `data-*` attribute. */
export function isReadableOnPage(tag: string, name: string, read: ReadAttribute): boolean {
  return isShownAttribute(tag, name, read) || isReadableData(name);
}

/** Gives the value of one of an element's attributes. */
type ReadAttribute = (name: string) => string | undefined;

function isShownAttribute(tag: string, name: string, read: ReadAttribute): boolean {
  if (tag === 'meta') return name === 'content' && READABLE_META.test(read('name') ?? read('property') ?? '');
  // With a name, a button's value is also what the form sends.
  if (name === 'value')
    return tag === 'input' && /^(?:submit|button|reset)$/.test(read('type') ?? '') && read('name') === undefined;
  return READABLE_ATTRIBUTES.has(name);
}
