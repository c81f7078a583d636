import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { diagnose } from '../diagnostics/table.ts';
import type { CatalogData } from '../runtime/catalog.ts';
import type { Language, Pattern } from '../runtime/pattern.ts';
import { isTerm, type Schema } from './check/schema.ts';
import type { LocaleInfo } from './locales/describe.ts';
import type { Entry } from './parse/draft.ts';
import type { Message, MessageLink } from './resolve/message.ts';
import { concat, mapLines } from './resolve/patterns.ts';
import type { CompileSettings } from './settings.ts';

/** What one locale's own files hold. */
export interface OwnMessages {
  info: LocaleInfo;
  entries: Map<string, Entry>;
  messages: Map<string, Message>;
  stale: ReadonlyMap<string, Diagnostic>;
  /** The stale ones that no longer fit their source, each with its errors. */
  unfit: ReadonlyMap<string, Diagnostic[]>;
  /** The ids of the translations that have been left empty. */
  blank: ReadonlySet<string>;
  /** The ids of the drafts that nobody has accepted or edited. */
  drafts: ReadonlySet<string>;
}

/** A locale with its gaps filled along its fallback chain. */
export interface CompiledLocale {
  catalog: CatalogData;
  /** The locale's own messages and terms. */
  own: Map<string, Message>;
  /** It has none. */
  isEmpty: boolean;
  /** The locale's tag, and then those whose text counts as its own. */
  inherits: string[];
  /** The ids that come from a parent tag or a configured fallback. */
  inherited: string[];
  /** The ids that come from the default locale as the last resort. */
  missing: string[];
  /** The ids whose translation, own or inherited, is empty. Readers get that, but it does not count as translated. */
  blank: string[];
  /** The translations, own or inherited, whose source has changed. Terms are among them. */
  stale: Message[];
  /** The ids whose translation, own or inherited, is a draft that nobody has accepted or edited, be it stale or not. */
  drafts: string[];
  /** Its own stale translations that no longer fit their source, by id, with the errors that accepting one would raise. */
  unfit: [id: string, errors: Diagnostic[]][];
  /** Every internal link that this locale's files hold or that its readers can be shown. */
  links: MessageLink[];
  /** Generated from the default locale, for testing layouts. */
  isPseudo: boolean;
  diagnostics: Diagnostic[];
}

/** Makes the catalog of the first locale of a chain. The chain ends with, or holds, the default locale. */
export function assemble(
  chain: OwnMessages[],
  schema: Schema,
  defaultLocale: string,
  settings: CompileSettings,
): CompiledLocale {
  const reader = chain[0] as OwnMessages;
  const { inherits, ...info } = reader.info;
  const languages = new Map(chain.map((locale) => [locale, languageOf(locale.info)]));
  const source = chain.find((locale) => locale.info.tag === defaultLocale) as OwnMessages;
  const messages: CatalogData['messages'] = Object.create(null);
  const [inherited, missing, stale] = [[] as string[], [] as string[], [] as Message[]];
  const [blank, drafts] = [[] as string[], [] as string[]];
  const links = new Set<MessageLink>();
  const isAllCurrent = reader.blank.size + reader.stale.size + reader.drafts.size === 0;

  for (const id of schema.keys()) {
    const own = isAllCurrent ? reader.messages.get(id) : undefined;
    if (own) {
      messages[id] = own.pattern;
      listAttribute(messages, id);
      continue;
    }
    let from = reader.entries.has(id) ? reader : (chain.find(({ entries }) => entries.has(id)) as OwnMessages);
    const isMissing = from !== reader && !inherits.includes(from.info.tag);
    const isDraft = from.drafts.has(id) && !isMissing;
    if (from.blank.has(id) && !from.stale.has(id)) {
      blank.push(id);
    } else if (from.stale.has(id)) {
      stale.push(from.messages.get(id) as Message);
      if (settings.stale === 'fallback' || from.unfit.has(id)) from = source;
    } else if (from !== reader && !isDraft) {
      (isMissing ? missing : inherited).push(id);
    }
    if (isDraft) drafts.push(id);
    if (from.drafts.has(id) && settings.unreviewed === 'fallback') from = source;

    const message = from.messages.get(id);
    if (!message) continue;
    const pattern = isMissing && settings.missing === 'flag' ? flag(message) : message.pattern;
    messages[id] = from === reader ? pattern : { language: languages.get(from) as Language, children: pattern };
    if (from !== reader) for (const link of message.internalLinks) links.add(link);
    listAttribute(messages, id);
  }
  for (const message of reader.messages.values()) {
    if (!reader.unfit.has(message.entry.id)) for (const link of message.internalLinks) links.add(link);
    if (isAllCurrent || !isTerm(message.entry.id)) continue;
    if (reader.stale.has(message.entry.id)) stale.push(message);
    if (reader.drafts.has(message.entry.id)) drafts.push(message.entry.id);
  }

  const diagnostics = [...reader.stale.values()];
  if (missing.length > 0) {
    const severity = settings.missing === 'error' ? 'error' : 'warning';
    diagnostics.push(
      diagnose('missing-translations', undefined, info.tag, missing, schema.size, defaultLocale, severity),
    );
  }
  if (reader.drafts.size > 0)
    diagnostics.push(diagnose('unreviewed-translations', undefined, info.tag, [...reader.drafts], settings.unreviewed));
  const catalog = { ...info, timeZone: settings.timeZone, messages };
  return {
    catalog,
    own: reader.messages,
    isEmpty: reader.messages.size === 0,
    inherits,
    inherited,
    missing,
    blank,
    stale,
    drafts,
    unfit: [...reader.unfit],
    links: [...links],
    isPseudo: false,
    diagnostics,
  };
}

/** Whether a locale was made of just these messages and needs no others, so that no other locale's change alters it. */
export function standsAlone(locale: CompiledLocale, { messages, stale, blank, drafts }: OwnMessages): boolean {
  const gaps = [locale.inherited, locale.missing, locale.stale, locale.blank, locale.drafts];
  return (
    locale.own === messages && gaps.every(({ length }) => length === 0) && stale.size + blank.size + drafts.size === 0
  );
}

/** The part of a locale that formatting needs. */
export function languageOf({ tag, dir, formatAs, pluralsAs }: Language): Language {
  return { tag, dir, formatAs, ...(pluralsAs && { pluralsAs }) };
}

/** The entry `id.` lists the names of a message's attributes, so that finding them needs no search. */
function listAttribute(messages: CatalogData['messages'], id: string): void {
  const end = id.indexOf('.') + 1;
  if (end === 0) return;
  const key = id.slice(0, end);
  messages[key] ??= [];
  (messages[key] as Pattern[]).push(id.slice(end));
}

function flag({ kind, pattern }: Message): Pattern {
  const bracket = (content: Pattern): Pattern => concat(['[', content, ']']);
  return kind === 'string' ? bracket(pattern) : mapLines(pattern, bracket);
}
