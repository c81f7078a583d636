// What a translator may not have meant. These translations work, so each finding is a warning.
import type { Pattern } from '../../runtime/pattern.ts';
import type { Entry, Report } from '../parse/draft.ts';
import type { Message } from '../resolve/message.ts';
import { sketch } from '../resolve/patterns.ts';
import { checkPlurals } from './plural-slips.ts';
import { isBlank, linksIn, partsIn, shownIn } from './shown.ts';

/** An end tag, a tag with an attribute, or one that needs neither. `<ignored>` is only a word in brackets. */
const TAG = /<(?:\/(?=\w+>)|(?=\w+[\s/][^<>]*=|(?:br|hr|p|b|i|li|script|style)\s*\/?>))(\w+)/gi;
const QUOTES = /\S" *"\S/;

/** Compares a translation with its source, unless a comment above it says not to. */
export function checkSlips(message: Message, original: Message, rules: string, report: Report): void {
  const { entry, pattern } = message;
  // Most messages are plain text.
  if (typeof pattern === 'string' && typeof original.pattern === 'string' && !/^\s*$|</.test(pattern)) return;
  if (isSilenced(entry)) return;
  if (isBlank(pattern)) {
    if (isLeftBlank(message, original)) report('blank-translation', entry.valueSpan, textOf(original.pattern));
    return;
  }
  if (mayDrop(message, original)) checkDropped(message, original, report);
  if (message.variables.some(({ keys }) => keys)) checkPlurals(message, original, rules, report);
  if (message.hasLink || original.hasLink) checkLinks(message, original, report);
  if (/<|" *"/.test(entry.source.text.slice(entry.valueSpan.start, entry.valueSpan.end)))
    checkSigns(message, original, report);
}

/** The ids of the translations that show nothing where their source has text, with no sign that this is meant. */
export function findBlanks(messages: Map<string, Message>, originals: Map<string, Message>): Set<string> {
  const ids = new Set<string>();
  for (const message of messages.values()) {
    const original = isBlank(message.pattern) ? originals.get(message.entry.id) : undefined;
    if (original && isLeftBlank(message, original)) ids.add(message.entry.id);
  }
  return ids;
}

function isLeftBlank({ entry, kind, pattern }: Message, original: Message): boolean {
  if (!isBlank(pattern) || isBlank(original.pattern) || isSilenced(entry)) return false;
  const saysNothing = kind === 'markdown' && Array.isArray(pattern) && pattern.length === 0;
  return !saysNothing;
}

function isSilenced({ source, comment }: Entry): boolean {
  return comment !== undefined && source.text.slice(comment.start, comment.end).includes('vi18n-ignore');
}

/** A quick look, which spares most messages the full one. */
function mayDrop({ variables }: Message, original: Message): boolean {
  const selector = variables.find(({ keys }) => keys)?.name;
  if (selector === undefined) return original.variables.some(({ name }) => !variables.some((it) => it.name === name));
  return original.slots.length > 0 || original.variables.some(({ name }) => name !== selector);
}

function checkDropped({ entry, pattern, variables }: Message, original: Message, report: Report): void {
  const [sometimes, always] = [shownIn(pattern, 'some'), shownIn(pattern, 'all')];
  const needed = shownIn(original.pattern, 'all');
  const written = entry.source.text.slice(entry.valueSpan.start, entry.valueSpan.end);
  const selectors = new Set(
    [...variables, ...original.variables].flatMap(({ name, keys }) => (keys ? `$${name}` : [])),
  );
  for (const name of shownIn(original.pattern, 'some')) {
    // "One file" needs no number, and a variant that is chosen by a word may spell it out.
    if (sometimes.has(name)) {
      if (needed.has(name) && !always.has(name) && !selectors.has(name))
        report('dropped-variable', entry.span, name, 'some');
      continue;
    }
    // A slot that is gone, or a variable that has lost its braces, has a diagnostic of its own. One that is selected on is used.
    const isReported = name.startsWith('<') || written.includes(name) || written.includes(name.replace('$', '＄'));
    if (!isReported) report('dropped-variable', entry.span, name, 'all');
  }
}

function checkLinks(message: Message, original: Message, report: Report): void {
  const { entry } = message;
  const [ours, theirs] = [destinationsOf(message), destinationsOf(original)];
  if (ours.length === theirs.length && ours.every((to) => theirs.includes(to))) return;
  const hostOf = (to: string): string => /^https?:\/\/(?:www\.)?([^/?#]*)/i.exec(to)?.[1]?.toLowerCase() ?? '';
  const hosts = new Set(theirs.map(hostOf));
  const strange = ours.find((to) => hostOf(to) !== '' && !hosts.has(hostOf(to)));
  const gone = theirs.find((to) => !ours.includes(to));
  if (strange) report('changed-link', entry.span, hostOf(strange), gone && (hostOf(gone) || gone));
  else if (gone && (ours.length < theirs.length || !ours.some((to) => hostOf(to) === hostOf(gone))))
    report('dropped-link', entry.span, gone);
}

const destinations = new WeakMap<Message, string[]>();

/** A source is compared with every locale, so these are kept. */
function destinationsOf(message: Message): string[] {
  const found = destinations.get(message) ?? [...new Set(linksIn(message.pattern).map(({ to }) => sketch(to, '…')))];
  destinations.set(message, found);
  return found;
}

function checkSigns({ entry, kind, pattern }: Message, original: Message, report: Report): void {
  const [ours, theirs] = [textOf(pattern), textOf(original.pattern)];
  const tagsOf = (text: string): string[] => Array.from(text.matchAll(TAG), ([, name = '']) => name.toLowerCase());
  const added = tagsOf(ours).find((tag) => !theirs.toLowerCase().includes(`<${tag}`));
  if (added) report('stray-html', entry.valueSpan, added);

  const linesOf = (it: Pattern): number =>
    partsIn(it).filter((part) => typeof part === 'object' && 'line' in part).length;
  if (kind === 'markdown' && QUOTES.test(ours) && !QUOTES.test(theirs) && linesOf(pattern) < linesOf(original.pattern))
    report('inner-quotes', entry.valueSpan);
}

/** All the text of a pattern, with a sign for each value. */
function textOf(pattern: Pattern): string {
  return partsIn(pattern)
    .map((it) => (typeof it === 'string' ? it : 'children' in it || 'variants' in it ? '' : '…'))
    .join('');
}
