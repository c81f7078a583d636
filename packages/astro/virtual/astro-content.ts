// What a site's code gets when it imports `astro:content`, under `auto`: the entries of the current locale.
import * as astro from 'astro:content';
import { site } from 'virtual:vi18n/site';
import type { MarkdownHeading } from 'astro';
import { type Entry, indexEntries, type Shelf } from '../server/content/entries.ts';
import { noteLookUp, noteRead, trackContent } from '../server/content/shown.ts';
import { renderings } from '../server/current.ts';
import { defaultLocale } from '../server/paths/pages.ts';

export * from 'astro:content';

type Filter = (entry: Entry) => unknown;
type Reference = { collection: string; id?: string; slug?: string };

/** The entries of a collection, each in the nearest locale that has it. */
export async function getCollection(
  query: string | { name: string; filter?: Filter },
  positionalFilter?: Filter,
): Promise<Entry[]> {
  const { name, filter, ...options } = typeof query === 'string' ? { name: query, filter: positionalFilter } : query;
  if (!isTranslatable(name)) return astro.getCollection(query, positionalFilter);
  const shelf = await openShelf(name, options);
  noteRead(shelf);
  const entries = shelf.list(currentTag());
  return typeof filter === 'function' ? entries.filter((entry) => filter(entry)) : entries;
}

/** An entry, by its id in the current locale or by its source's. */
export async function getEntry(
  first: string | Reference,
  second?: unknown,
  third?: object,
): Promise<Entry | undefined> {
  const [name, id, options] =
    typeof first === 'string' ? [first, second, third] : [first.collection, first.id ?? first.slug, second];
  // Astro has the errors for a wrong call.
  if (!isTranslatable(name) || !id || typeof id === 'object') return astro.getEntry(first, second, third);
  const shelf = await openShelf(name, options ?? {});
  const entry = shelf.get(currentTag(), String(id));
  if (!entry) return astro.getEntry(first, second, third);
  noteLookUp(shelf, entry);
  return entry;
}

/** The entries that some references lead to. */
export function getEntries(references: Reference[], options?: object): Promise<(Entry | undefined)[]> {
  return Promise.all(references.map((reference) => getEntry(reference, options)));
}

/** An entry's content. Where it is put on a page, that page learns which text it shows. */
export async function render(entry: Entry): Promise<astro.Rendered> {
  const rendered = await astro.render(entry);
  if (!isTranslatable(entry.collection)) return rendered;
  const text = (await openShelf(entry.collection, {})).describe(entry);
  if (!text) return rendered;
  const sourceHeadings = text.source && text.tag !== defaultLocale ? await headingsOf(text.source) : undefined;
  return { ...rendered, Content: trackContent(rendered, text, sourceHeadings) };
}

/** Markdown is rendered when it is loaded, and MDX only when it is asked for. */
async function headingsOf(entry: Entry): Promise<MarkdownHeading[]> {
  return entry.rendered?.metadata?.headings ?? (await astro.render(entry)).headings;
}

function isTranslatable(name: string): boolean {
  return Object.hasOwn(site.content.collections, name);
}

/** The top level of a module has no locale, and gets what it would without us. */
function currentTag(): string {
  return renderings.getStore()?.catalog.tag ?? defaultLocale;
}

const shelves = new Map<string, Promise<Shelf>>();

/** Under `astro dev`, this module is loaded anew whenever any content changes. */
function openShelf(name: string, options: object): Promise<Shelf> {
  const key = JSON.stringify([name, options]);
  // Astro 6 takes only a name, and would answer anything else with no entries.
  const query = Object.keys(options).length > 0 ? { name, ...options } : name;
  const shelf = shelves.get(key) ?? astro.getCollection(query).then((entries) => indexEntries(name, entries));
  shelves.set(key, shelf);
  return shelf;
}
