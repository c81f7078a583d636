import { groupBy } from '../../runtime/group.ts';
import type { Node } from '../input/tree.ts';

/** What a key's suffixes mean: `friend_male_one` is the base `friend`, the context `male` and the category `one`. */
export interface Form {
  base: string;
  /** Empty when there is none, as is `category`. */
  context: string;
  category: string;
  isOrdinal: boolean;
}

/**
 * Makes the function that takes a key apart. i18next lets any key end in what looks like a suffix, so this goes by the
 * keys of every locale. If `contexts` names bases, no others have contexts.
 */
export function createKeyParser(leaves: [key: string, node: Node][], contexts: string[]): (key: string) => Form {
  const plurals = findPlurals(leaves);
  const withoutCategory = (key: string): Form => {
    const { stem = '', category = '' } = PLURAL.exec(key)?.groups ?? {};
    if (!plurals.has(stem)) return { base: key, context: '', category: '', isOrdinal: false };
    const cardinal = stem.replace(/_ordinal$/, '');
    // A message counts or ranks. One that does both is two, and the ordinal one keeps its suffix.
    return { base: plurals.has(cardinal) ? stem : cardinal, context: '', category, isOrdinal: cardinal !== stem };
  };

  const stems = new Set(leaves.map(([key]) => withoutCategory(key).base));
  const hasContext = contexts.length > 0 ? (base: string) => contexts.includes(base) : guessContexts(stems);
  return (key) => {
    const form = withoutCategory(key);
    const split = splitContext(form.base);
    return split && hasContext(split.base, split.context) ? { ...form, ...split } : form;
  };
}

const PLURAL = /^(?<stem>.+)_(?<category>zero|one|two|few|many|other)$/s;
const CONTEXT = /^(?<base>.+)_(?<context>[^_.\s]+)$/s;
const USUAL_CONTEXT = /^(?:male|female|masculine|feminine|neuter|nonbinary|formal|informal)$/i;
const NOT_A_CONTEXT = /^(?:ordinal|plural|three|four|five|\d+)$/;

/** `step_one` with `step_two`, and `gender_other` with `gender_male`, are not plurals. */
function findPlurals(leaves: [key: string, node: Node][]): Set<string> {
  const keys = new Set(leaves.map(([key]) => key));
  const withContexts = new Set([...keys].filter((key) => !PLURAL.test(key)).map((key) => splitContext(key)?.base));
  const forms = leaves.flatMap(([key, node]) => {
    const { stem, category } = PLURAL.exec(key)?.groups ?? {};
    const showsCount = node.type === 'text' && /\{\{-?\s*count\b/.test(node.text);
    return stem === undefined ? [] : { stem, category, showsCount };
  });
  const stems = [...groupBy(forms, ({ stem }) => stem)].filter(([stem, group]) => {
    const hasSingular =
      (keys.has(stem) && !withContexts.has(stem)) || group.some(({ category }) => category !== 'other');
    return group.some(({ showsCount }) => showsCount) || (keys.has(`${stem}_other`) && hasSingular);
  });
  return new Set(stems.map(([stem]) => stem));
}

function splitContext(stem: string): Pick<Form, 'base' | 'context'> | undefined {
  const { base, context } = CONTEXT.exec(stem)?.groups ?? {};
  return base && context && !NOT_A_CONTEXT.test(context) ? { base, context } : undefined;
}

/** Where most underscores just part words, as in `save` and `save_draft`, only the usual contexts count. */
function guessContexts(stems: Set<string>): (base: string, context: string) => boolean {
  const suffixed = [...stems].flatMap((stem) => splitContext(stem) ?? []);
  const unusual = suffixed.filter(({ context }) => !USUAL_CONTEXT.test(context));
  const isSnakeCase = unusual.filter(({ base }) => !stems.has(base)).length * 2 > unusual.length;
  const usualBases = new Set(suffixed.filter(({ context }) => USUAL_CONTEXT.test(context)).map(({ base }) => base));
  return (base, context) =>
    isSnakeCase ? stems.has(base) && USUAL_CONTEXT.test(context) : stems.has(base) || usualBases.has(base);
}
