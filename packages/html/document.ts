import { decodeHTML } from 'entities/decode';
import type { Span } from '../diagnostics/source.ts';
import { type Attribute, forEachTag, hasAttribute, readAttributes, type Tag } from './tags.ts';

/** An element, with the span of its start tag. */
export interface Element extends Tag, Span {
  /** Where its end tag starts, if it has one. */
  closedAt: number | undefined;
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

/** The elements that can have no children. */
export const VOID_ELEMENTS = new Set('area base br col embed hr img input link meta source track wbr'.split(' '));

/** What lies inside these is the framework's, except for what the page gave to an island's slot. */
const HYDRATES = new Map([
  ['astro-island', true],
  ['astro-slot', false],
]);
const NESTING = new Set(['template', 'svg', 'math']);
const NO_ATTRIBUTES: Attribute[] = [];

/** Reads a document, or a part of one, in one pass. */
export function readDocument(html: string, syntax: 'html' | 'xml' = 'html'): HtmlDocument {
  const elements: Element[] = [];
  const islands: boolean[] = [];
  const nesting: string[] = [];
  const open: Element[] = [];
  /** How many of each name are open, so that a stray end tag costs no search. */
  const counts = new Map<string, number>();
  let headEnd: number | undefined;

  const onStart = (name: string, start: number, end: number): void => {
    const attributes = end - start > name.length + 2 ? readAttributes(html, name, start, end) : NO_ATTRIBUTES;
    const isInIsland = islands.at(-1) ?? false;
    const element = { name, attributes, start, end, closedAt: undefined, isInIsland, isNested: nesting.length > 0 };
    elements.push(element);
    if (syntax === 'xml' || !VOID_ELEMENTS.has(name)) {
      open.push(element);
      counts.set(name, (counts.get(name) ?? 0) + 1);
    }
    if (HYDRATES.has(name)) islands.push(HYDRATES.get(name) === true);
    else if (name === 'template') islands.push(isInIsland && !hasAttribute(element, 'data-astro-template'));
    if (NESTING.has(name)) nesting.push(name);
  };
  const onEnd = (name: string, start: number): void => {
    for (
      let last = counts.get(name) ? open.pop() : undefined;
      last;
      last = last.name === name ? undefined : open.pop()
    ) {
      counts.set(last.name, (counts.get(last.name) as number) - 1);
      if (last.name === name) last.closedAt = start;
    }
    if (name === 'head') headEnd ??= start;
    if (HYDRATES.has(name) || name === 'template') islands.pop();
    if (name === nesting.at(-1)) nesting.pop();
  };
  forEachTag(html, onStart, onEnd, syntax);
  const doctype = /<!doctype[^>]*>/i.exec(html.slice(0, elements[0]?.start));
  return { html, elements, headEnd, doctypeEnd: doctype ? doctype.index + doctype[0].length : undefined };
}

/** The stretch between an element's tags. It is empty if the element is never closed. */
export function contentOf({ end, closedAt = end }: Element): Span {
  return { start: end, end: closedAt };
}

/** What stands between an element's tags, as it is written. For a `<script>`, its code. */
export function innerHtml({ html }: HtmlDocument, { end, closedAt = end }: Element): string {
  return html.slice(end, closedAt);
}

/** The text that an element shows. */
export function textOf(document: HtmlDocument, element: Element): string {
  return decodeHTML(innerHtml(document, element).replace(/<!--.*?-->|<\/?[a-z](?:"[^"]*"|[^">])*>/gis, ''));
}
