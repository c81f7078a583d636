// What a site's code gets when it imports `astro:content`, under `auto`: the entries of the current locale.
import * as astro from 'astro:content';
import { site } from 'virtual:vi18n/site';
import type { MarkdownHeading } from 'astro';
import { Entries, type Entry } from '../../../content/entries/entries.ts';
import { renderings } from '../state/current.ts';
import { noteLookUp, noteRead, trackContent } from './shown.ts';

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
  const collection = await openCollection(name, options);
  noteRead(collection);
  const entries = collection.list(currentTag());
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
  const collection = await openCollection(name, options ?? {});
  const entry = collection.get(currentTag(), String(id));
  if (!entry) return astro.getEntry(first, second, third);
  noteLookUp(collection, entry);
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
  const version = (await openCollection(entry.collection, {})).versionOf(entry);
  if (!version) return rendered;
  const sourceHeadings =
    version.source && version.tag !== site.content.defaultLocale ? await headingsOf(version.source) : undefined;
  return { ...rendered, Content: trackContent(rendered, version, sourceHeadings) };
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
  return renderings.getStore()?.catalog.tag ?? site.content.defaultLocale;
}

const opened = new Map<string, Promise<Entries>>();

/** Under `astro dev`, this module is loaded anew whenever any content changes. */
function openCollection(name: string, options: object): Promise<Entries> {
  const key = JSON.stringify([name, options]);
  // Astro 6 takes only a name, and would answer anything else with no entries.
  const query = Object.keys(options).length > 0 ? { name, ...options } : name;
  const entries =
    opened.get(key) ?? astro.getCollection(query).then((stored) => new Entries(name, stored, site.content));
  opened.set(key, entries);
  return entries;
}
