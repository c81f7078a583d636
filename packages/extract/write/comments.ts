// What a translator cannot tell from a message's own words.
import { everyPart } from '../../catalogs/model/parts.ts';
import { NO_TAGS } from '../../compiler/check/no-tags.ts';
import { clip } from '../../diagnostics/wording.ts';
import { isComponent, readAttribute, tagOf } from '../../source/jsx.ts';
import { splitName } from '../../source/prose.ts';
import { is, listNodes, type Node } from '../../source/tree.ts';
import type { Module } from '../analyze/modules.ts';
import type { Argument, Fill, Move } from '../find/findings.ts';

const BY_NAME: [RegExp, string][] = [
  [/^alt$|Alt$/, 'Describes an image for readers who cannot see it.'],
  [/^aria-?[lL]abel$/, 'Not shown. Screen readers say it.'],
  [/^placeholder$/, 'Shown in a field while it is empty.'],
];
const BY_TAG: [RegExp, string][] = [
  [/^a$|Link$/, 'A link.'],
  [/button|btn/i, 'A button.'],
  [/^h[1-6]$/, 'A heading.'],
  [/^(?:label|legend)$/, "A field's label."],
  [/^option$/, 'A choice in a list.'],
  [/^th$/, "A table's heading."],
  [/^td$/, "In a table's cell."],
];

/** The lines of the comment above a message. */
export function describe(move: Move, module: Module): string[] {
  const codeOf = ({ start, end }: Node): string => clip(module.text.slice(start, end).replace(/\s+/g, ' '));
  return [
    ...(move.mayReachHtml ? [`No HTML tags here (${NO_TAGS}).`] : []),
    ...[describePlace(move) ?? []].flat(),
    ...move.args.flatMap((it) => describeArgument(it, codeOf(it.node))),
    ...move.fills.flatMap((it) => describeFill(it, codeOf)),
    ...Object.entries(move.htmlSlots ?? {}).map(([name, html]) => `<${name}> - ${clip(html)}`),
  ];
}

function describePlace({ owner: { tag = '', name, isProperty }, parts }: Move): string | undefined {
  if (tag === 'meta') return 'Shown by search engines, and where a link to the page is shared.';
  if (tag === 'title') return "The title of the browser's tab, or the name of an icon.";
  if (tag === 'link') return 'The name of a feed, as a feed reader shows it.';
  if (name === 'title' && !isProperty && /^[a-z]/.test(tag)) return 'Shown when the pointer rests on something.';
  const byName = BY_NAME.find(([pattern]) => pattern.test(name ?? ''))?.[1];
  // A sentence speaks for itself, but "Open" can be a button or a state.
  const wordCount = everyPart(parts)
    .filter((part) => typeof part === 'string')
    .join(' ')
    .trim()
    .split(/\s+/).length;
  if (byName || wordCount > 2) return byName;
  const byTag = BY_TAG.find(([pattern]) => pattern.test(tag))?.[1];
  if (byTag || name === undefined) return byTag;
  const what = splitName(name).join(' ');
  if (/^(?:text|label|name)$/.test(what)) return 'A label, as in a menu or on a button.';
  return /heading/.test(what) ? 'A heading.' : /title/.test(what) ? 'A title.' : undefined;
}

function describeArgument({ name, pass }: Argument, code: string): string[] {
  if (pass === 'yes-or-no') return [`$${name} - yes or no, for: ${code}`];
  if (pass === 'number' || pass === 'above-one') return [`$${name} - chooses the form, by: ${code}`];
  return code === name || name === 'year' ? [] : [`$${name} - ${code}`];
}

function describeFill({ name, node, wraps }: Fill, codeOf: (node: Node) => string): string[] {
  if (!is(node, 'JSXElement')) return [`<${name}> - ${codeOf(node)}`];
  const href = readAttribute(node, 'href');
  if (href !== undefined) return [`<${name}> - a link to ${clip(href.replace(/\s+/g, ' '))}`];
  if (wraps) return name.startsWith('spoken') ? [`<${name}> - not shown. Screen readers say it.`] : [];
  if (tagOf(node) === 'br') return [`<${name}> - a line break`];
  const texts = isComponent(node) ? [] : listNodes(node).filter((it) => is(it, 'JSXText'));
  const text = clip(texts.map(codeOf).join('').trim());
  return [`<${name}> - ${text ? `shows "${text}"` : `the page fills this in`}`];
}
