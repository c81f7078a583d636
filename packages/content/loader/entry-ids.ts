// The id that each file of a collection gets in Astro's store. A source gets the one that it would without us. A
// translation's names its source too (entries/store-ids.ts), unless the site's own pages pick entries by folder: then
// `en/tea.ja.md` is stored as `ja/tea`, which is where they look.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { glob } from 'astro/loaders';
import { slug } from 'github-slugger';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { readStoredId, writeStoredId } from '../entries/store-ids.ts';
import type { Collection } from '../files/collection.ts';
import { folderOf, type Text, type Version } from '../files/pairing.ts';
import type { SiteContent } from '../files/site-content.ts';
import type { Data } from '../text/text-file.ts';

/** The options of Astro's glob loader. */
export type GlobOptions = Parameters<typeof glob>[0];

/** The id in Astro's store of each file that has a locale in its path. */
export function planIds(content: SiteContent, collection: Collection, options: GlobOptions): Map<Version, string> {
  const { prefixes, tags } = content.site;
  const { keepsFolders, picked, texts } = collection;
  const defaultLocale = tags[0] as string;
  const base = pathToFileURL(`${collection.base}${path.sep}`);
  const anySource = texts.find((text) => text.has(defaultLocale))?.get(defaultLocale);

  const ids = new Map<Version, string>();
  for (const text of texts) {
    const shown = [...text.values()].filter((version) => content.isShown(version));
    if (shown.every(({ entry, plainEntry }) => entry === plainEntry)) continue;

    // A generated page runs the default locale's code, which looks for its entries in that locale's folder.
    const source = text.get(defaultLocale) ?? anySource;
    const folder = keepsFolders && source ? folderOf(source) : '';
    const idOf = (version: Version): string => {
      const own = content.contentOf(version).data;
      const entry = picked.get(version);
      const original = collection.isDocs && entry !== version.entry ? text.get(defaultLocale) : undefined;
      // Starlight pairs its pages by their paths, so a translation goes where its source does.
      if (entry && original) return prefixes[version.tag] + docPathOf(content, original, options, base);
      if (entry) return generateId(options, { entry, base, data: own });
      const data = content.completeData(version.file, own);
      return generateId(options, { entry: folder + version.plainEntry, base, data });
    };

    const sourceId = idOf(text.get(defaultLocale) ?? shown.find((it) => !picked.has(it)) ?? (shown[0] as Version));
    const idFolder = folder && sourceId.startsWith(folder.toLowerCase()) ? folder.toLowerCase() : '';
    for (const version of shown) {
      const id = idOf(version);
      const standsAlone = version.tag === defaultLocale || picked.has(version);
      const inFolder = id.startsWith(idFolder) ? id : idFolder + id;
      ids.set(version, standsAlone ? id : writeStoredId({ sourceId, tag: version.tag, id: inFolder }));
    }
  }
  return ids;
}

/** The paths of Starlight's pages, without a locale. */
export function listDocPaths(content: SiteContent, { base, texts }: Collection, options: GlobOptions): string[] {
  const sources = texts.flatMap((text) => text.get(content.site.tags[0] as string) ?? []);
  return sources.map((source) => docPathOf(content, source, options, pathToFileURL(`${base}${path.sep}`)));
}

function docPathOf(content: SiteContent, source: Version, options: GlobOptions, base: URL): string {
  const id = generateId(options, { entry: source.entry, base, data: content.contentOf(source).data });
  const segments = id.split('/').slice(folderOf(source) ? 1 : 0);
  return `/${segments.join('/')}`.replace(/\/(?:index)?$/, '');
}

/** As Astro does it, which it does not export. */
export function generateId(options: GlobOptions, file: { entry: string; base: URL; data: Data }): string {
  if (options.generateId) return String(options.generateId(file));
  if (file.data.slug) return String(file.data.slug);
  const segments = file.entry.replace(/\.\w+$/, '').split('/');
  return segments
    .map((segment) => slug(segment))
    .join('/')
    .replace(/\/index$/, '');
}

/** A translation's slug may be the id of another entry that its locale shows. */
export function findSameIds(content: SiteContent, collection: Collection, ids: Map<Version, string>): Diagnostic[] {
  const { chains, tags } = content.site;
  const moved = [...ids].filter(([, stored]) => readStoredId(stored).id !== readStoredId(stored).sourceId);
  const idOf = (version: Version): string => {
    const stored = ids.get(version);
    const file = {
      entry: version.entry,
      base: pathToFileURL(collection.base),
      data: content.contentOf(version).data,
    };
    return stored === undefined ? generateId({ pattern: [] }, file) : readStoredId(stored).id;
  };
  const shownIn = (tag: string, text: Text): Version | undefined =>
    chains[tag]?.map((it) => text.get(it)).find(Boolean);

  return tags
    .filter((tag) => moved.some(([version]) => version.tag === tag))
    .flatMap((tag) => {
      const owners = new Map<string, Version>();
      return collection.texts.flatMap((text) => {
        const version = shownIn(tag, text);
        const owner = version && owners.get(idOf(version));
        if (version) owners.set(idOf(version), version);
        if (!version || !owner) return [];
        const [translation, other] = version.tag === tag ? [version, owner] : [owner, version];
        return diagnose('same-slug', { file: translation.file }, idOf(version), tag, other.file);
      });
    });
}
