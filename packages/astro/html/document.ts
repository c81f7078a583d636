import { decodeHTMLAttribute } from 'entities/decode';
import { Tokenizer } from 'htmlparser2';

/** A stretch of the document, by offset. */
export interface Span {
  start: number;
  end: number;
}

/** An attribute. Its span is that of its value, without the quotes. */
export interface Attribute extends Span {
  name: string;
  /** With character references decoded. */
  value: string;
  /** Where its name ends, and where the whole attribute does. */
  nameEnd: number;
  outerEnd: number;
}

/** An element, with the span of its start tag. */
export interface Element extends Span {
  name: string;
  attributes: Attribute[];
  /** The text that follows the start tag, up to the next tag. For a `<script>`, its code. */
  text: Span;
  /** Where its end tag starts, if it has one. */
  closedAt?: number;
  /** A framework will hydrate it, and expects to find what it rendered. */
  isInIsland: boolean;
  /** It is inside a `<template>` or an `<svg>`, so it says nothing of the page as a whole. */
  isNested: boolean;
}

/** HTML, with the place of each start tag, so that it can be edited and otherwise keep every byte. */
export interface HtmlDocument {
  html: string;
  elements: Element[];
  /** Where `</head>` starts. */
  headEnd: number | undefined;
  /** Where the doctype ends. A part of a page has none. */
  doctypeEnd: number | undefined;
}

/** What lies inside these is the framework's, except for what the page gave to an island's slot. */
const HYDRATES = new Map([
  ['astro-island', true],
  ['astro-slot', false],
]);
const VOID = new Set([
  'area',
  'base',
  'br',
  'col',
  'embed',
  'hr',
  'img',
  'input',
  'link',
  'meta',
  'source',
  'track',
  'wbr',
]);
const NESTING = new Set(['template', 'svg', 'math']);

/** Reads a document, or a part of one, in one pass. */
export function readDocument(html: string, syntax: 'html' | 'xml' = 'html'): HtmlDocument {
  const document: HtmlDocument = { html, elements: [], headEnd: undefined, doctypeEnd: undefined };
  const islands: boolean[] = [];
  const nesting: string[] = [];
  const open: Element[] = [];
  let element: Element;
  let attribute: Attribute;

  const endStartTag = (end: number, isSelfClosing: boolean): void => {
    element.end = end + 1;
    element.text = { start: end + 1, end: end + 1 };
    document.elements.push(element);
    if (!VOID.has(element.name) && !(isSelfClosing && nesting.length > 0)) open.push(element);
    const isSlotContent = element.name === 'template' && hasAttribute(element, 'data-astro-template');
    if (HYDRATES.has(element.name)) islands.push(HYDRATES.get(element.name) === true);
    else if (element.name === 'template') islands.push(!isSlotContent && element.isInIsland);
    if (NESTING.has(element.name) && (!isSelfClosing || element.name === 'template')) nesting.push(element.name);
  };
  const ignore = (): void => {};

  const tokenizer = new Tokenizer(
    { decodeEntities: false, xmlMode: syntax === 'xml' },
    {
      onopentagname(start, end) {
        const name = html.slice(start, end).toLowerCase();
        const place = { isInIsland: islands.at(-1) ?? false, isNested: nesting.length > 0 };
        element = { name, start: start - 1, end, attributes: [], text: { start: end, end }, ...place };
      },
      onattribname(start, end) {
        attribute = {
          name: html.slice(start, end).toLowerCase(),
          value: '',
          start: end,
          end,
          nameEnd: end,
          outerEnd: end,
        };
      },
      onattribdata(start, end) {
        const written = html.slice(start, end);
        Object.assign(attribute, { start, end, value: written.includes('&') ? decodeHTMLAttribute(written) : written });
      },
      onattribend(_, end) {
        attribute.outerEnd = Math.max(end, attribute.end);
        element.attributes.push(attribute);
      },
      onopentagend: (end) => endStartTag(end, false),
      onselfclosingtag: (end) => endStartTag(end, true),
      ontext(start, end) {
        const last = document.elements.at(-1);
        if (last?.text.end === start) last.text.end = end;
      },
      onclosetag(start, end) {
        const name = html.slice(start, end).toLowerCase();
        const depth = open.findLastIndex((it) => it.name === name);
        const [closed] = depth < 0 ? [] : open.splice(depth);
        if (closed) closed.closedAt = start - '</'.length;
        if (name === 'head') document.headEnd ??= start - '</'.length;
        if (HYDRATES.has(name) || name === 'template') islands.pop();
        if (name === nesting.at(-1)) nesting.pop();
      },
      ondeclaration(start, end) {
        if (/^doctype/i.test(html.slice(start, end))) document.doctypeEnd ??= end + 1;
      },
      isInForeignContext: () => nesting.length > 0 && nesting.at(-1) !== 'template',
      onattribentity: ignore,
      oncdata: ignore,
      oncomment: ignore,
      onend: ignore,
      onprocessinginstruction: ignore,
      ontextentity: ignore,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
  return document;
}

/** An element's attribute. As in a browser, the first of a name counts. */
export function findAttribute({ attributes }: Element, name: string): Attribute | undefined {
  return attributes.find((attribute) => attribute.name === name);
}

/** The value of an element's attribute. */
export function getAttribute(element: Element, name: string): string | undefined {
  return findAttribute(element, name)?.value;
}

/** Whether an element has an attribute, with or without a value. */
export function hasAttribute(element: Element, name: string): boolean {
  return findAttribute(element, name) !== undefined;
}

/** Whether an element is a `<link>` of a kind. */
export function hasRel(element: Element, kind: string): boolean {
  return element.name === 'link' && (getAttribute(element, 'rel') ?? '').toLowerCase().split(/\s+/).includes(kind);
}

/** The text that follows an element's start tag, as it is written. */
export function textOf({ html }: HtmlDocument, { text }: Element): string {
  return html.slice(text.start, text.end);
}
