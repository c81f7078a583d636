// One message as a translator sees it. value-tree.ts reads the message, plan.ts cuts it into whole texts, and
// short-forms.ts shortens what is not for translating. This file puts the three together.
import { createHash } from 'node:crypto';
import type { Schema } from '../../compiler/check/schema.ts';
import { pluralSamples } from '../../compiler/locales/plurals.ts';
import { isNumericKey, type Message } from '../../compiler/resolve/message.ts';
import { pluralFields } from '../file/plural-forms.ts';
import { findFormatFlags } from './format-flags.ts';
import { Inexpressible, type Plan, planMessage, type Unit } from './plan.ts';
import { ShortForms } from './short-forms.ts';
import { readValueTree } from './value-tree.ts';

/** A locale's own messages and terms. `rules` is the tag whose plural rules it has. */
export interface PoLocale {
  tag: string;
  rules: string;
  own: ReadonlyMap<string, Message>;
  /** The ids of those whose source has changed. */
  stale: ReadonlySet<string>;
  /** The ids of the drafts that nobody has accepted or edited. */
  drafts: ReadonlySet<string>;
  /** By id, the messages that it takes from a parent or a fallback, as `es-MX` does from `es`. */
  inherited?: ReadonlyMap<string, Message>;
}

/** What every locale translates. */
export interface PoSource extends PoLocale {
  schema: Schema;
}

/** A unit as a translator sees it. */
export interface ShownUnit extends Unit {
  msgid: string[];
  /** By the plural category of each field. Without a plural, there is only `other`. */
  msgstr: Map<string, string>;
  /** The hashes that an export may have noted for these texts. Earlier releases had a field for every category. */
  hashes: string[];
  /** False if its whole message is placeholders and signs, in the source and in the translation. */
  hasWords: boolean;
  /** gettext's flags, such as `sh-format`. */
  flags: string[];
  /** What readers get while the entry is empty, if that is inherited: each different text of its fields. */
  inherited: string[];
}

/** One message in one locale, as PO entries. */
export interface Layout {
  plan: Plan;
  units: ShownUnit[];
  shortForms: ShortForms;
}

/** Lays out a message, or says why PO cannot express it. */
export function layOut(original: Message, source: PoSource, locale: PoLocale): Layout | { reason: string } {
  const { id } = original.entry;
  const own = locale.own.get(id);
  const translation = own && locale.stale.has(id) && hasLostShape(own, original, source) ? undefined : own;
  if (translation && translation.kind !== original.kind) return { reason: 'only one of it and its source is markdown' };
  try {
    const { plan, units } = planMessage(
      id,
      { tree: readValueTree(original.entry), rules: source.rules },
      { tree: translation && readValueTree(translation.entry), rules: locale.rules },
    );
    const variables = [
      ...(source.schema.get(id)?.variables.keys() ??
        [original, translation].flatMap((it) => it?.variables.map(({ name }) => name) ?? [])),
    ];
    const shortForms = new ShortForms(
      original.kind,
      units.flatMap((it) => it.source),
      units.flatMap((it) => [...new Set(it.translation?.values())]),
      variables,
    );
    const inherited = own ? undefined : layOutInherited(original, source, locale);
    const shown = units.map((unit) => {
      const show = (categories: string[]): Map<string, string> =>
        new Map(
          (unit.source.length > 1 ? categories : ['other']).map((it) => [
            it,
            unit.translation ? shortForms.show(unit.translation.get(it) ?? '') : '',
          ]),
        );
      const msgstr = show(pluralFields(locale.rules));
      const hashes = [msgstr, show([...pluralSamples(locale.rules).keys()])].map((it) => hashTexts(it.values()));
      return Object.assign(unit, { msgid: unit.source.map((it) => shortForms.showSource(it)), msgstr, hashes });
    });
    const hasWords = shown.some(({ msgid, msgstr }) => [...msgid, ...msgstr.values()].some(isWorded));
    const describe = (unit: (typeof shown)[number]): ShownUnit =>
      Object.assign(unit, {
        hasWords,
        flags: mayChooseVariables(unit, variables)
          ? []
          : findFormatFlags(unit.msgid, locale.stale.has(id) ? [] : [...unit.msgstr.values()]),
        inherited: [...new Set(inherited?.find((it) => it.context === unit.context)?.msgstr.values())],
      });
    return { plan, units: shown.map(describe), shortForms };
  } catch (error) {
    if (error instanceof Inexpressible) return { reason: error.message };
    throw error;
  }
}

/** A short hash of an entry's texts, by which a later change to them is noticed. */
export function hashTexts(texts: Iterable<string>): string {
  return createHash('sha256')
    .update([...texts].join('\0'))
    .digest('hex')
    .slice(0, 6);
}

/** A translation starts anew if its source has become another kind of text, or has lost the variable that it selects on. */
function hasLostShape({ kind, variables }: Message, original: Message, { schema }: PoSource): boolean {
  const known = schema.get(original.entry.id)?.variables;
  return kind !== original.kind || variables.some(({ name, keys }) => keys && known && !known.has(name));
}

function layOutInherited(original: Message, source: PoSource, locale: PoLocale): ShownUnit[] | undefined {
  const own = locale.inherited;
  const layout = own?.has(original.entry.id) ? layOut(original, source, { ...locale, own }) : undefined;
  return layout && 'units' in layout ? layout.units : undefined;
}

function isWorded(text: string): boolean {
  return /[\p{L}\p{N}]/u.test(text.replace(/\{\{|\{[^{}]*\}|<\/?[\w-]+>|\]\(\d+\)/g, ''));
}

/** A text for one exact number may spell it out, and any text may show a variable that its source does not. */
function mayChooseVariables({ conditions, source }: Unit, variables: string[]): boolean {
  if (conditions.some(([, key]) => key !== 'other' && isNumericKey(key))) return true;
  const named = new Set(
    [source.at(-1), ...conditions.map(([axis]) => axis)]
      .join(' ')
      .replace(/\]\(.*?\)/g, '')
      .match(/\$[\w-]+/g),
  );
  return variables.some((name) => !named.has(`$${name}`));
}
