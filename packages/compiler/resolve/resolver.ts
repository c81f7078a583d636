import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { createSuggester } from '../../diagnostics/nearest.ts';
import { locate, type Span } from '../../diagnostics/source.ts';
import { diagnose } from '../../diagnostics/table.ts';
import type { Language, Pattern } from '../../runtime/pattern.ts';
import { LIMITS } from '../limits.ts';
import type { Entry, Kind, Literal, Report } from '../parse/draft.ts';
import { expand } from './expand.ts';
import { type Findings, type Message, noFindings, type Resolution } from './message.ts';

/** A locale's entries by id. */
export interface LocaleEntries {
  language: Language;
  chain: string[];
  entries: Map<string, Entry>;
}

/** A locale's own messages and terms by id. A broken one is left out. */
export interface Resolved {
  messages: Map<string, Message>;
  diagnostics: Diagnostic[];
  /** No reference looked past the locale's own entries, so no change to another locale can affect this. */
  isSelfContained: boolean;
}

type TermArguments = Resolution['termArguments'];
type Outcome = (Message & { lacking?: string[] }) | undefined;

const NONE: never[] = [];

/** Expands the references of one locale. A reference is looked up along the chain of the locale that it is written in. */
export function resolveLocale(tag: string, locales: Map<string, LocaleEntries>, functionNames: string[]): Resolved {
  return new Resolver(locales.get(tag) as LocaleEntries, locales, functionNames).resolveAll();
}

class Resolver {
  readonly #own: LocaleEntries;
  readonly #locales: Map<string, LocaleEntries>;
  readonly #functionNames: string[];
  readonly #diagnostics: Diagnostic[] = [];
  readonly #outcomes = new Map<Entry | string, Outcome>();
  readonly #active: Entry[] = [];
  readonly #suggest = createSuggester(() => this.#chainOf(this.#own).flatMap(({ entries }) => [...entries.keys()]));
  #copied = 0;
  #isSelfContained = true;

  constructor(own: LocaleEntries, locales: Map<string, LocaleEntries>, functionNames: string[]) {
    this.#own = own;
    this.#locales = locales;
    this.#functionNames = functionNames;
  }

  resolveAll(): Resolved {
    const messages = new Map<string, Message>();
    for (const entry of this.#own.entries.values()) {
      const message = this.#resolve(entry, this.#own, undefined);
      if (message) messages.set(entry.id, message);
    }
    return { messages, diagnostics: this.#diagnostics, isSelfContained: this.#isSelfContained };
  }

  #resolve(entry: Entry, locale: LocaleEntries, termArguments: TermArguments): Outcome {
    if (!entry.literal) return undefined;
    const { kind, draft } = entry.literal;
    if (typeof draft === 'string' && draft.length <= LIMITS.messageCharacters) {
      return {
        entry,
        kind,
        pattern: draft,
        variables: NONE,
        slots: NONE,
        internalLinks: NONE,
        references: NONE,
        hasLink: false,
        depth: 0,
        size: draft.length,
      };
    }
    const key = termArguments ? JSON.stringify([locale.language.tag, entry.id, ...termArguments]) : entry;
    if (this.#outcomes.has(key)) return this.#outcomes.get(key);
    const outcome = this.#expand(entry, entry.literal, locale, termArguments);
    this.#outcomes.set(key, outcome);
    return outcome;
  }

  #expand(entry: Entry, { kind, draft }: Literal, locale: LocaleEntries, termArguments: TermArguments): Outcome {
    let broken = false;
    const findings = noFindings();
    const lacking: string[] = [];
    const report: Report = (code, span, ...facts) => {
      broken = true;
      // Another locale's faults are reported when that locale is resolved.
      if (locale === this.#own) this.#diagnostics.push(diagnose(code, locate(entry.source, span), ...facts));
    };
    const resolution: Resolution = {
      findings,
      report,
      termArguments,
      functionNames: this.#functionNames,
      lacks: (name) => lacking.push(name),
      isHopeless: () => broken || findings.size > LIMITS.messageCharacters,
      follow: (id, span, given) => {
        if (findings.size > LIMITS.messageCharacters) return undefined;
        const message = this.#follow(id, span, given, locale, report);
        findings.references.push(id);
        broken ||= !message;
        return message;
      },
    };

    this.#active.push(entry);
    const pattern = expand(
      draft,
      { source: entry.source, takesMarkup: kind === 'markdown', inLink: false, depth: 0 },
      resolution,
    );
    this.#active.pop();
    if (findings.size > LIMITS.messageCharacters) report('too-long', entry.span, entry.id);
    else if (findings.depth > LIMITS.depth) report('too-deep', entry.span);

    const outcome: Outcome = broken ? undefined : toMessage(entry, kind, pattern, findings);
    if (outcome && lacking.length > 0) outcome.lacking = lacking;
    return outcome;
  }

  #follow(id: string, span: Span, given: TermArguments, from: LocaleEntries, report: Report): Message | undefined {
    const locale = this.#chainOf(from).find(({ entries }) => entries.has(id));
    const entry = locale?.entries.get(id);
    this.#isSelfContained &&= locale === this.#own;
    if (!locale || !entry) return void report('unknown-reference', span, id, this.#suggest(id));
    if (this.#active.includes(entry)) {
      return void report(
        'reference-cycle',
        span,
        [...this.#active.slice(this.#active.indexOf(entry)), entry].map((it) => it.id),
      );
    }
    if (this.#active.length > LIMITS.depth) return void report('too-deep', span);
    if (this.#copied > LIMITS.referencedCharacters) return undefined;

    const whole = this.#resolve(entry, locale, undefined);
    const message = given && whole?.variables.length ? this.#resolve(entry, locale, given) : whole;
    if (!message) return undefined;
    for (const name of new Set(message.lacking)) report('missing-term-argument', span, id, name);
    // Using a term with arguments goes through all of it, however little comes out.
    this.#copied += whole?.size ?? 0;
    if (this.#copied > LIMITS.referencedCharacters) return void report('too-many-references', span);

    const isBorrowed = locale !== from && typeof message.pattern !== 'string';
    return isBorrowed ? { ...message, pattern: { language: locale.language, children: message.pattern } } : message;
  }

  #chainOf({ chain }: LocaleEntries): LocaleEntries[] {
    return chain.map((tag) => this.#locales.get(tag) as LocaleEntries);
  }
}

/** Repeats go, to keep the findings of a much-used message small. So do empty lists, of which there would be millions. */
function toMessage(entry: Entry, kind: Kind, pattern: Pattern, findings: Findings): Message {
  return {
    entry,
    kind,
    pattern,
    variables: firstOfEach(findings.variables, ({ name, type, guessed, via }) => `${name} ${type} ${guessed} ${via}`),
    slots: firstOfEach(findings.slots, ({ name, form }) => `${name} ${form}`),
    internalLinks: firstOfEach(findings.internalLinks, (link) => link),
    references: firstOfEach(findings.references, (id) => id),
    hasLink: findings.hasLink,
    depth: findings.depth,
    size: findings.size,
  };
}

function firstOfEach<Item>(items: Item[], keyOf: (item: Item) => unknown): Item[] {
  if (items.length < 2) return items.length === 0 ? NONE : items;
  const seen = new Set<unknown>();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}
