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
  if (original.variables.length + original.slots.length > 0) checkDropped(message, original, report);
  if (message.variables.some(({ keys }) => keys)) checkPlurals(message, original, rules, report);
  if (message.hasLink || original.hasLink) checkLinks(message, original, report);
  if (/<|" *"/.test(entry.source.text.slice(entry.valueSpan.start, entry.valueSpan.end)))
    checkSigns(message, original, report);
}

/** Whether a translation shows nothing where its source has text, and nothing says that this is meant. */
export function isLeftBlank({ entry, kind, pattern }: Message, original: Message): boolean {
  if (!isBlank(pattern) || isBlank(original.pattern) || isSilenced(entry)) return false;
  const saysNothing = kind === 'markdown' && Array.isArray(pattern) && pattern.length === 0;
  return !saysNothing;
}

function isSilenced({ source, comment }: Entry): boolean {
  return comment !== undefined && source.text.slice(comment.start, comment.end).includes('vi18n-ignore');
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

function checkLinks({ entry, pattern }: Message, original: Message, report: Report): void {
  const [ours = [], theirs = []] = [pattern, original.pattern].map((it) => [
    ...new Set(linksIn(it).map(({ to }) => sketch(to, '…'))),
  ]);
  const hostOf = (to: string): string => URL.parse(to)?.host.replace(/^www\./, '') ?? '';
  const hosts = new Set(theirs.map(hostOf));
  const strange = ours.find((to) => hostOf(to) !== '' && !hosts.has(hostOf(to)));
  const gone = theirs.find((to) => !ours.includes(to));
  if (strange) report('changed-link', entry.span, hostOf(strange), gone && (hostOf(gone) || gone));
  else if (gone && (ours.length < theirs.length || !ours.some((to) => hostOf(to) === hostOf(gone))))
    report('dropped-link', entry.span, gone);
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
