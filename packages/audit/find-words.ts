// Finds the words of the probe's pages that are in the source language, and counts them against the rest.
import { slug } from 'github-slugger';
import { PROBE_MARK } from '../compiler/pseudo.ts';
import { locate } from '../diagnostics/source.ts';
import { diagnose } from '../diagnostics/table.ts';
import { hasWords, shapeOf } from '../source/prose.ts';
import type { Findings } from './findings.ts';
import type { Origins, Traced } from './origins.ts';
import type { Piece } from './read-output.ts';
import type { Listed, SiteText } from './site-texts.ts';
import type { SourceLanguage } from './source-language.ts';
import { messageForDate, messageForText, type TextMessage, toLine } from './text-messages.ts';
import { PROBE_RUN, splitAtTags, wordsOf } from './words.ts';

/** How many words the probe's pages show, each as often as it is shown. Code and names are not counted. */
export interface WordCount {
  translatable: number;
  left: number;
}

/** What it takes to judge a text. */
export interface WordContext {
  language: SourceLanguage;
  origins: Origins<SiteText>;
  /** The places at which `extract` knows that a date has a fixed locale. */
  fixedDates: Listed[];
  defaultLocale: string;
  isAuto: boolean;
  /** The site's code calls `t`. So `extract` has run, and what it could still move is what it put back. */
  isExtracted: boolean;
  findings: Findings;
}

/** A text of a page, and the same with a probe in the place of each tag. */
type Shaped = Piece & { shape: string };

/** Past so many texts from outside the site's files in one kind of element, they are one finding. They come from a CMS. */
const MOST_UNTRACED = 8;

export class WordFinder {
  readonly count: WordCount = { translatable: 0, left: 0 };
  /** By its value, each message that would translate a finding on the built pages. */
  readonly messages = new Map<string, TextMessage>();
  /** The texts that count as translatable, but that only a hand-written file can translate, such as tags. */
  readonly byHand = new Set<string>();
  readonly #context: WordContext;
  /** By page file and element. */
  readonly #untraced = new Map<string, Set<string>>();

  constructor(context: WordContext) {
    this.#context = context;
  }

  /** Looks at one text of a page. `file` is that page's. */
  search(piece: Piece, page: string, file: string): void {
    const { language, origins } = this.#context;
    // A page may put a string of HTML into an attribute, tags and all.
    const words = splitAtTags(piece.value).flatMap(wordsOf);
    const marked = words.filter((it) => it.includes(PROBE_MARK)).length;
    this.count.translatable += marked;
    if (marked === words.length && marked > 0 && !/\d[./]\d/.test(piece.value)) return;

    // By its shape, "#tea" is an anchor or a colour.
    const [hashtag, more] = /^#\S+$/.test(piece.value) ? origins.trace(piece.value.slice(1)) : [];
    if (hashtag?.origin?.isTag && !more) this.#offer({ ...piece, shape: piece.value }, file, true);

    const stretches = language.findLeftovers(piece.value).flatMap(({ text, isDate }) => {
      const traced = origins.trace(text);
      if (!isDate || traced.some(({ origin }) => origin?.listed)) return traced;
      this.#reportDate(text, piece, page, file);
      return [];
    });
    // One message is to match "Posts about tea" and "Posts about jam", so a tag varies as a translated text does.
    const tags = stretches.filter(({ text, origin }) => origin?.kind === 'translatable' && text !== piece.value);
    const shape = tags.reduce((value, { text }) => value.replace(text, `x${PROBE_MARK}`), piece.value);
    for (const stretch of stretches) this.#judge(stretch, { ...piece, shape }, page, file);
  }

  #judge({ text, origin }: Traced<SiteText>, piece: Shaped, page: string, file: string): void {
    const { language, findings, isAuto, isExtracted } = this.#context;
    const { length } = wordsOf(text);
    if (origin?.kind === 'meant' || !hasWords(wordsOf(text).join(' ')) || language.isName(text)) return;
    // An excerpt that a page makes from a file's Markdown has its code too, without the elements that say so.
    const isExcerpt =
      !origin?.listed &&
      piece.value.length > 100 &&
      (piece.value.match(PROBE_RUN) ?? []).join().length > piece.value.length / 2;
    // A breadcrumb that is made from the URL often reads as some title or setting does. A tag is a parameter of its page.
    const path = origin?.kind === 'bypassed' ? page : origin?.kind === 'translatable' ? file : '';
    const isFromUrl = path.split(/[/.]/).includes(slug(text));
    if ((origin?.kind === 'translatable' && !isFromUrl) || isExcerpt) {
      this.count.translatable += length;
      // A tag stays the key that it is, and its label can still be replaced.
      // So can a string in a post's code, which may as well be some library's word that reads the same.
      const isLabel = (origin?.isTag || origin?.isInCode) && wordsOf(piece.value).length === length;
      const isOffered = isLabel && this.#offer({ ...piece, shape: piece.value }, file, origin?.isTag) !== undefined;
      if (!isExcerpt && !isOffered) this.byHand.add(text);
      return;
    }
    this.count.left += length;
    if (!origin || isFromUrl) {
      this.#reportUntraced(piece, page, file);
      return;
    }
    const { kind, listed, finding, isOfConfig, place } = origin;
    const isWholeFile = kind === 'bypassed' || kind === 'file';
    // It is better for a text to move, and for a file to be read in its translation.
    const isStuck = !finding && kind !== 'bypassed' && (isExtracted || listed?.reason !== 'movable');
    const line = isStuck ? this.#offer(piece, file) : undefined;
    findings.add(finding ?? listed ?? (isWholeFile ? `words ${place().file}` : origin), page, piece.where, (seen) => {
      if (finding) return finding;
      if (kind === 'bypassed') return diagnose('translation-bypassed', place(), text, seen);
      if (kind === 'file') return diagnose('untranslatable-file', place(), text, seen, isAuto);
      if (!isOfConfig) return diagnose('source-text', place(), listed?.text ?? text, seen, listed);
      return diagnose('source-text', place(), text, seen, { reason: 'config', line });
    });
  }

  /** No message reaches an island or JSON. Of what an endpoint gives, they reach a feed's titles and descriptions. */
  #isReplaceable({ island, where, isPlainInFeed }: Piece, file: string): boolean {
    return this.#context.isAuto && !island && !where.includes('JSON') && (isPlainInFeed || !/\.[jt]s$/.test(file));
  }

  /** Notes the message for a text, and gives it as a line. */
  #offer(piece: Shaped, file: string, isTag = false): string | undefined {
    if (!this.#isReplaceable(piece, file)) return undefined;
    const { where, shape } = piece;
    const message = messageForText(shape);
    if (!/\p{L}/u.test(message.literal.replace(/\{.*?\}/g, ''))) return undefined;
    // One word in lower case may as well be the name of a code block's language.
    const mayBeCode =
      /^<(?:span|div|figcaption)>$/.test(where) && !/\s/.test(shape) && ['code', 'word'].includes(shapeOf(shape));
    if (isTag || !mayBeCode) this.messages.set(message.literal, message);
    return toLine(message);
  }

  #reportDate(text: string, piece: Piece, page: string, file: string): void {
    const { defaultLocale, fixedDates, findings, isExtracted } = this.#context;
    const { where, value } = piece;
    const isStuck = isExtracted || fixedDates.every(({ reason }) => reason !== 'movable');
    const message = isStuck && this.#isReplaceable(piece, file) ? messageForDate(value, defaultLocale) : undefined;
    if (message) this.messages.set(message.literal, message);
    const line = message && toLine(message);
    this.count.left += Math.max(1, wordsOf(text).length);
    for (const listed of fixedDates)
      findings.add(listed, page, where, (seen) =>
        diagnose('source-date', locate(listed.module, listed.span), text, seen, listed, undefined),
      );
    if (fixedDates.length === 0)
      findings.add(`date ${where}`, page, where, (seen) =>
        diagnose('source-date', undefined, text, seen, undefined, line),
      );
  }

  #reportUntraced(piece: Shaped, page: string, file: string): void {
    const { shape, where, island } = piece;
    const { findings } = this.#context;
    const message = messageForText(shape).literal.slice(1, -1);
    const kind = `untraced ${file} ${where}`;
    const others = (this.#untraced.get(kind) ?? new Set()).add(message);
    this.#untraced.set(kind, others);
    const isOneOfMany = others.size > MOST_UNTRACED && !findings.has(`untraced ${message}`);
    const line = isOneOfMany ? undefined : this.#offer(piece, file);
    findings.add(isOneOfMany ? kind : `untraced ${message}`, page, where, (seen) =>
      isOneOfMany
        ? diagnose('outside-texts', { file }, others.size - MOST_UNTRACED, message, seen)
        : diagnose('outside-text', undefined, message, seen, island, line),
    );
  }
}
