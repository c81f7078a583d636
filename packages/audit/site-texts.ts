// Lists every text in a site's files, as the places that words on a page may have come from.
import { decodeHTML } from 'entities/decode';
import { isTextFile, MARKDOWN, parseTextFile } from '../content/text/text-file.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { locate, type Source, type Span } from '../diagnostics/source.ts';
import type { LeftReason } from '../diagnostics/tables/extract.ts';
import type { Module } from '../extract/analyze/modules.ts';
import type { Extraction } from '../extract/extract.ts';
import { isSilenced, isSilencedFile } from '../extract/find/search.ts';
import { groupBy } from '../runtime/group.ts';
import { isOfPerson, kindOfName, shapeOf, splitName } from '../source/prose.ts';
import { ancestorsOf, is, type Node, nameOf, parentOf } from '../source/tree.ts';
import type { Origin } from './origins.ts';
import { createProbeFile, type ProbeFile } from './probe-file.ts';
import { splitAtTags, wordsOf } from './words.ts';

/** A text that `extract` would move, or that it lists. */
export interface Listed {
  module: Module;
  span: Span;
  reason: LeftReason | 'movable';
  text: string;
  /** The code to write in its place. */
  line?: string | undefined;
  /** Whether it is a text, code that formats a date or a number, or a link in an island. */
  subject: 'text' | 'format' | 'link';
}

/** A text in one of the site's files, with what `extract` knows of it. */
export interface SiteText extends Origin {
  listed?: Listed | undefined;
  /** A config runs or reads it, so it cannot call `t`. */
  isOfConfig?: boolean;
  /** It is a tag or a category in front matter. */
  isTag?: boolean;
  /** It is a string in a post's code, such as the title of a block or a component's prop. */
  isInCode?: boolean;
  /** One finding that covers its whole file. */
  finding?: Diagnostic | undefined;
}

/** With these reasons, `extract` does not know that a string is text for readers. */
export const DOUBTS = new Set<Listed['reason']>(['unsure', 'compared', 'config', 'by-locale', 'parsed-format']);

const FORMATS = new Set<LeftReason>(['fixed-date', 'early-format', 'parsed-format', 'date-fns-words', 'dayjs-words']);
const NAMES = /^(?:author|brand|company|creator|publisher|owner|username|handle)s?$/;

/** In a shorter text, a file's prose and a library's words are too often the same by chance, as "Footnotes" is. */
const FEWEST_WORDS_OF_PROSE = 3;

/** All that `extract` finds. */
export function listExtracted({ candidates, left }: Extraction): Listed[] {
  const movable = candidates.map(({ module, move: { span, edit } }): Listed => {
    const text = module.text.slice(span.start, span.end).replace(/^(['"`])(.*)\1$/s, '$2');
    return { module, span, reason: 'movable', text, subject: edit?.kind ?? 'text' };
  });
  return [...movable, ...left.map((it): Listed => ({ ...it, subject: subjectOf(it.reason) }))];
}

/** The texts in a site's code. `isForProbe` tells the files that were written for the probe's locale. */
export function listCodeTexts(
  { modules, config, ownTables }: Extraction,
  listed: Listed[],
  isForProbe: (file: string) => boolean,
): SiteText[] {
  const listedIn = groupBy(
    listed.filter(({ subject }) => subject === 'text'),
    ({ module }) => module,
  );
  return modules.flatMap((module) => {
    const isMeant = isForProbe(module.file);
    const finding = ownTables.find(({ files }) => files.includes(module.file))?.diagnostic;
    return module.nodes.flatMap((node) => {
      const text = textOf(node);
      if (text === undefined || wordsOf(text).length === 0) return [];
      // Sentences nest, so the innermost one is the last to start.
      const known = listedIn.get(module)?.findLast(({ span }) => span.start < node.end && node.start < span.end);
      const isSure = finding !== undefined || (known !== undefined && !DOUBTS.has(known.reason));
      if (!known && !isSure && !isName(node, text) && !mayBeShown(node, text)) return [];
      const doubtful = known?.reason === 'config' ? 'config' : 'code';
      const kind = isSure ? 'listed' : isMeant || isName(node, text) || isSilenced(node, module) ? 'meant' : doubtful;
      const start = node.start + module.text.slice(node.start, node.end).search(/\S/);
      const place = (): ReturnType<SiteText['place']> => locate(module, { start, end: node.end });
      const isPart = !is(node, 'Literal') || is(parentOf(node), 'BinaryExpression');
      const isOfConfig = config.reaches(node);
      // A string of HTML reaches the page in pieces.
      return splitAtTags(text).map(
        (it): SiteText => ({ kind, text: it, isPart, place, listed: known, finding, isOfConfig }),
      );
    });
  });
}

/** The texts in a file that has a probe. */
export function listProbedTexts({ source: { source }, marked, unmarked, tags, inCode }: ProbeFile): SiteText[] {
  const prose = marked.filter((it) => wordsOf(it).length >= FEWEST_WORDS_OF_PROSE || !MARKDOWN.test(source.file));
  const byHand = (text: string, isTag: boolean): SiteText => ({
    kind: 'translatable',
    text,
    isPart: true,
    isTag,
    place: () => placeOf(source, text),
  });
  return [
    ...unmarked.flatMap((written) => listSpellings(written).map((text) => byHand(text, tags.includes(written)))),
    ...inCode.map((text) => ({ ...byHand(text, false), isPart: false, isInCode: true })),
    ...prose.map((text): SiteText => ({ kind: 'bypassed', text, place: () => placeOf(source, text) })),
  ];
}

/** The texts in a file that cannot have a translation. */
export function listFileTexts(source: Source): SiteText[] {
  const kind = isSilencedFile(source.text) ? 'meant' : 'file';
  // In HTML, SVG or plain text, each line, string and stretch between tags may be a text.
  const texts = isTextFile(source.file)
    ? listProbedTexts(createProbeFile(parseTextFile(source))).map(({ text }) => text)
    : source.text.split(/[\n"<>]/);
  const prose = texts.filter((it) => !['code', 'word'].includes(shapeOf(it)));
  return prose.map((text) => ({ kind, text, place: () => placeOf(source, text) }));
}

/** A page often shows a tag with capitals, or without. */
function listSpellings(text: string): string[] {
  const capitalized = [/\b\p{Ll}/gu, /^\p{Ll}/u].map((first) => text.replace(first, (it) => it.toUpperCase()));
  return [...new Set([text, text.toLowerCase(), ...capitalized])];
}

function subjectOf(reason: LeftReason): Listed['subject'] {
  if (reason === 'link') return reason;
  return FORMATS.has(reason) ? 'format' : 'text';
}

function textOf(node: Node): string | undefined {
  if (is(node, 'JSXText')) return decodeHTML(node.value);
  if (is(node, 'TemplateElement')) return node.value.cooked ?? undefined;
  return is(node, 'Literal') && typeof node.value === 'string' ? node.value : undefined;
}

/** A string that `extract` passed over may still be shown, but `getCollection('blog')` is not the "blog" on a page. */
function mayBeShown(node: Node, text: string): boolean {
  if (is(node, 'JSXText')) return true;
  const shape = shapeOf(text);
  const parent = parentOf(node);
  if (is(parent, 'JSXAttribute') && kindOfName(nameOf(parent.name) ?? '') === 'readable') return true;
  if (shape !== 'word') return shape !== 'code' || text.includes('<');
  if (is(parent, 'Property')) return parent.value === node && kindOfName(nameOf(parent) ?? '') !== 'code';
  return is(parent, 'ArrayExpression', 'TemplateLiteral', 'ReturnStatement', 'ConditionalExpression');
}

/** Whether a string is a name, as in `author: 'Ana'`, `author: { name: 'Ana' }` or `title: 'tea-club'`. */
function isName(node: Node, text: string): boolean {
  const [own = [], outer = []] = ancestorsOf(node).flatMap((it) => {
    const name = is(it, 'Property') ? nameOf(it) : is(it, 'VariableDeclarator') ? nameOf(it.id) : undefined;
    return name === undefined ? [] : [splitName(name)];
  });
  if (/^(?:title|name)$/.test(own.at(-1) ?? '') && shapeOf(text) === 'code') return true;
  const object = parentOf(parentOf(node) ?? node);
  const isPerson = is(object, 'ObjectExpression') && object.properties.some((it) => isOfPerson(nameOf(it) ?? ''));
  if (own.join() === 'name' && isPerson) return true;
  return [...own, ...(own.join() === 'name' ? outer : [])].some((it) => NAMES.test(it));
}

function placeOf(source: Source, text: string): ReturnType<SiteText['place']> {
  const start = source.text.indexOf(text.trim().slice(0, 30));
  return start < 0 ? { file: source.file } : locate(source, { start, end: start + text.trim().length });
}
