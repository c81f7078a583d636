// A passage as its translator sees it, and the way back. It looks as a message does: `[the rules](1)`, `<kbd>Esc</kbd>`,
// `{$name}`. Whatever else a translator types is text, and is never read as Markdown, HTML or code.
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { clip } from '../../diagnostics/wording.ts';
import { type Held, identityOf, isHeld, type Passage, type Piece } from './passage.ts';

const HELD = String.raw`<\/?\p{L}[\p{L}\d._-]*>|\{ *\$[\w-]+ *\}|\]\( *\p{Nd}+ *\)`;
const ADDRESS = String.raw`\]\(https?:\/\/[^\s()<>{}"\\]+\)`;
const IN_MARKDOWN = new RegExp(
  String.raw`\\[!-/:-@[-\x60{-~]|(?<!\x60)(\x60+)(?!\x60).+?(?<!\x60)\1(?!\x60)|${HELD}|${ADDRESS}|\]\(|\*+|~~|[[\]\n]`,
  'gu',
);
const IN_PLAIN = new RegExp(String.raw`\\[<{\]]|${HELD}|${ADDRESS}|\]\(`, 'gu');

/** The short forms of one passage in one locale. */
export class ShortForms {
  /** Whether stars, backticks and brackets are signs in it. */
  readonly isMarkdown: boolean;
  readonly #source: Passage;
  /** What each short form stands for. */
  readonly #held = new Map<string, Held>();
  readonly #forms = new Map<Held, string>();

  /** @param keepsOwn Whether the translation's own links and tags stay, where they differ from the source's. */
  constructor(source: Passage, translation: Passage | undefined, keepsOwn: boolean) {
    this.#source = source;
    this.isMarkdown = /^(?:paragraph|heading|cell)$/.test(source.syntax);
    this.#name(source, () => undefined);
    const unused = source.pieces.filter(isHeld).filter(({ type }) => type !== 'close');
    const take = (test: (it: Held) => boolean): Held | undefined => {
      const index = unused.findIndex(test);
      return index < 0 ? undefined : unused.splice(index, 1)[0];
    };
    const own = translation?.pieces.filter(isHeld) ?? [];
    const same = new Map(
      own.map((held) => [held, take((it) => it.type === held.type && identityOf(it) === identityOf(held))]),
    );
    // One that has been changed by hand, as a link to a Spanish page may be, takes the place of one that is not used.
    const findLike = (held: Held): Held | undefined =>
      same.get(held) ?? take((it) => it.type === held.type && it.name === held.name);
    if (translation) this.#name(translation, findLike, keepsOwn);
  }

  /** What the short forms of the source stand for, as notes for a translator. */
  get notes(): string[] {
    return this.#source.pieces.filter(isHeld).flatMap((held) => {
      const form = this.#forms.get(held) as string;
      if (held.type === 'link') return `${form.slice(1)} links to ${clip(held.url ?? held.text.slice(1))}`;
      return held.type === 'close' || form === held.text
        ? []
        : `${form} stands for ${clip(held.text.replace(/\s+/g, ' '))}`;
    });
  }

  /** The source or its translation as a translator sees it. */
  show({ pieces }: Passage): string {
    const hasLinks = pieces.some((it) => isHeld(it) && it.type === 'link');
    const showPiece = (piece: Piece): string => {
      if (typeof piece === 'string') return escapeText(piece, { isMarkdown: this.isMarkdown, hasLinks });
      return isHeld(piece)
        ? (this.#forms.get(piece) as string)
        : piece.type === 'code'
          ? fence(piece.text)
          : piece.text;
    };
    return pieces.map(showPiece).join('');
  }

  /** What a translator typed, as pieces, or why it cannot be taken. */
  read(typed: string): Piece[] | Diagnostic {
    const text = typed
      .replace(/\r\n?/g, '\n')
      .replace(/[^\P{Cc}\n]|[\u2028\u2029]/gu, ' ')
      .replace(/^[ \n]+|(?<![ \n])[ \n]+$/g, '');
    const pieces: Piece[] = [];
    const brackets: number[] = [];
    let done = 0;
    for (const { 0: token, 1: ticks, index } of text.matchAll(this.isMarkdown ? IN_MARKDOWN : IN_PLAIN)) {
      pieces.push(text.slice(done, index));
      done = index + token.length;
      const piece = ticks ? readCode(token, ticks) : this.#readToken(token, text.slice(index - 1, done + 1));
      if (piece === undefined) return diagnose('unknown-part', undefined, token, [...this.#held.keys()]);
      if (token === '[') brackets.push(pieces.length);
      const opening = token.startsWith(']') && this.isMarkdown ? brackets.pop() : undefined;
      if (isHeld(piece) && piece.type === 'link' && this.isMarkdown) {
        if (opening === undefined) return diagnose('unopened-link', undefined, token);
        pieces[opening] = { type: 'sign', text: '[' };
      }
      pieces.push(piece);
    }
    pieces.push(text.slice(done));
    return this.#findMisuse(pieces.filter(isHeld)) ?? pieces.filter((it) => it !== '');
  }

  #readToken(token: string, around: string): Piece | undefined {
    if (token.startsWith('\\')) return token.slice(1);
    if (token === '[' || token === ']') return token;
    // As in "2 * 3".
    if (/^[*~\n]/.test(token)) return /^ \*+ $/.test(around) ? token : { type: 'sign', text: token };
    if (token.startsWith('](http')) return { type: 'link', name: '', text: token, url: token.slice(2, -1) };
    return this.#held.get(token.normalize('NFKC').replaceAll(' ', ''));
  }

  /** Each tag has to be there once, and around the same others or beside them. A pair may be left out as a whole. */
  #findMisuse(used: Held[]): Diagnostic | undefined {
    const forms = used.flatMap((it) => (it.type === 'link' || it.type === 'value' ? [] : (this.#forms.get(it) ?? [])));
    const repeated = forms.find((it, index) => forms.indexOf(it) < index && !/^<br\d*>$/i.test(it));
    if (repeated) return diagnose('misused-part', undefined, repeated, 'is there twice');
    const needed = this.#source.pieces.filter(isHeld).filter(({ type, name }) => type === 'lone' && name !== 'br');
    const lacking = needed.map((it) => this.#forms.get(it) as string).find((it) => !forms.includes(it));
    if (lacking) return diagnose('misused-part', undefined, lacking, 'is left out');

    const open: string[] = [];
    for (const held of used) {
      const form = this.#forms.get(held) as string;
      if (held.type === 'open') open.push(form);
      if (held.type === 'close' && open.pop() !== form.replace('/', ''))
        return diagnose('misused-part', undefined, form, 'closes no tag that is open there');
    }
    return open[0] ? diagnose('misused-part', undefined, open[0], 'is not closed') : undefined;
  }

  /** Gives all that a passage holds a short form: that of its like in the source, or a new one. */
  #name({ pieces }: Passage, findLike: (held: Held) => Held | undefined, replaces = false): void {
    const open: string[] = [];
    for (const held of pieces.filter(isHeld)) {
      const like = held.type === 'close' ? undefined : findLike(held);
      const form =
        held.type === 'close' ? `</${open.pop()?.slice(1)}` : (like && this.#forms.get(like)) || this.#newForm(held);
      if (held.type === 'open') open.push(form);
      this.#forms.set(held, form);
      if (replaces || !this.#held.has(form)) this.#held.set(form, held);
    }
  }

  #newForm({ type, name }: Held): string {
    const plain = name.replace(/[^\p{L}\d._-]/gu, '-').replace(/^(?!\p{L})/u, 'x');
    for (let number = 1; ; number++) {
      const suffix = number > 1 ? number : '';
      const form = type === 'link' ? `](${number})` : type === 'value' ? `{$${name}${suffix}}` : `<${plain}${suffix}>`;
      if (!this.#held.has(form)) return form;
    }
  }
}

/** Writes text so that none of it is read as a short form. */
export function escapeText(text: string, { isMarkdown, hasLinks }: { isMarkdown: boolean; hasLinks: boolean }): string {
  if (!isMarkdown) return text.replace(/<(?=\/?\p{L}[\p{L}\d._-]*>)|\{(?= *\$)|\](?=\()/gu, '\\$&');
  const escaped = text.replace(/[*`]|\\(?=[!-/:-@[-`{-~]|$)|~(?=~)|<(?=\/?\p{L})|\{(?= *\$)/gu, '\\$&');
  return escaped.replace(hasLinks ? /[[\]]/g : /\](?=\()/g, '\\$&');
}

/** Code between as many backticks as it takes. */
export function fence(code: string): string {
  const ticks = '`'.repeat((code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0) + 1);
  const space = /^`|`$|^ .*\S.* $/.test(code) ? ' ' : '';
  return ticks + space + code + space + ticks;
}

function readCode(token: string, ticks: string): Piece {
  return { type: 'code', text: token.slice(ticks.length, -ticks.length).replace(/^ (.*\S.*) $/, '$1') };
}
