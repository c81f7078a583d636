import path from 'node:path';
import { everyPart } from '../../catalogs/model/parts.ts';
import { splitName } from '../../source/prose.ts';
import type { Move } from '../find/findings.ts';

const FILLERS = new Set(
  'a an and are as at be by for from in is it of on or our that the this to with your'.split(' '),
);
const USUAL_WORDS = 4;

/** The ids that a message could have. They come from its file and its words. */
export interface IdChoices {
  /** The best first. */
  ids: string[];
  /** If all of those are taken, this gets a number. */
  stem: string;
}

/** For "Warm the pot" in `brewing.astro`, `brewing-warm-the-pot`. */
export function proposeIds(file: string, { parts, owner }: Move): IdChoices {
  const prefix = prefixOf(file);
  const [only] = parts;
  const shown =
    typeof only === 'object' && only.type === 'selection' && parts.length === 1
      ? (only.variants.at(-1)?.parts ?? [])
      : parts;
  const text = everyPart(shown)
    .filter((part) => typeof part === 'string')
    .join(' ');
  // A plural's or a possessive's ending may be a part of its own.
  const words = wordsOf(text).filter((word) => word !== 's');
  if (words.length === 0) words.push(...wordsOf(splitName(owner.name ?? owner.tag ?? 'text').join(' ')));

  const idOf = (count: number): string => {
    const chosen = words.slice(0, count);
    while (count < words.length && chosen.length > 2 && FILLERS.has(chosen.at(-1) as string)) chosen.pop();
    return [prefix, ...chosen].join('-');
  };
  return { ids: [0, 1, 2].map((more) => idOf(USUAL_WORDS + more)), stem: idOf(USUAL_WORDS) };
}

/** `blog/[slug].astro` and `blog/index.astro` go by their folder. */
function prefixOf(file: string): string {
  const { dir, name } = path.posix.parse(file);
  const named =
    [...dir.split('/'), name].findLast(
      (it) => !/^(?:index|\[(?:\.\.\.)?(?:slug|id|page|path|lang|locale)\])$/.test(it),
    ) ?? '';
  const prefix = named === 'pages' ? 'home' : wordsOf(splitName(named).join(' ')).join('-');
  return /^[a-z]/.test(prefix) ? prefix : ['page', prefix].filter(Boolean).join('-');
}

function wordsOf(text: string): string[] {
  const plain = text
    .normalize('NFKD')
    .replace(/[\p{M}'’]/gu, '')
    .toLowerCase()
    .replaceAll('ß', 'ss');
  return (plain.match(/[a-z\d]+/g) ?? []).map((word) => word.slice(0, 20));
}
