import { canonicalTag } from '../../compiler/locales/tag.ts';
import { locate } from '../../diagnostics/source.ts';
import type { TableAdvice } from '../../diagnostics/tables/extract.ts';
import { ancestorsOf, is, type NodeOf } from '../../source/tree.ts';
import type { Located } from '../analyze/bindings.ts';
import type { OwnTable } from '../analyze/own-tables.ts';
import { codeOf } from './plurals.ts';

/** What a site's owner has to write, so that a theme's own table is asked for the page's locale. */
export function adviseOnTable(
  { module, keys, languages, earlyUses }: OwnTable,
  constant: Located,
  tags: string[],
): TableAdvice {
  const regional = keys.filter((it) => /[-_]/.test(it));
  const needsLowerCase = regional.some((it) => it === it.toLowerCase()) && !module.text.includes('toLowerCase');
  const underscores = regional.some((it) => it.includes('_')) ? ".replace('-', '_')" : '';

  const placeOf = (use: Located): string => `${use.module.file}:${locate(use.module, use.node).line}`;
  const propertyOf = ({ node }: Located): NodeOf<'Property'> | undefined =>
    ancestorsOf(node).find((it) => is(it, 'Property'));
  const [first] = earlyUses.filter(propertyOf);
  const property = first && propertyOf(first);
  return {
    constant: codeOf(constant.node, constant.module),
    replacement: `getLocale().tag${underscores}${needsLowerCase ? '.toLowerCase()' : ''}`,
    languages: new Set(languages.map(({ node }) => node)).size,
    missing: tags.filter((tag) => !keys.some((it) => canonicalTag(it) === tag)),
    properties: earlyUses.filter(propertyOf).map(placeOf),
    getter:
      property && `get ${codeOf(property.key, first.module)}() { return ${codeOf(property.value, first.module)}; }`,
    others: earlyUses.filter((it) => !propertyOf(it)).map(placeOf),
  };
}
