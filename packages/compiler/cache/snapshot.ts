// A compilation as lines of JSON: one for each catalog, after one for all else that a build needs. The syntax trees,
// which only some commands need, are made again.
import type { Source } from '../../diagnostics/source.ts';
import type { CatalogData } from '../../runtime/catalog.ts';
import type { CompiledLocale } from '../assemble.ts';
import type { Compilation } from '../compiler.ts';
import type { MessageLink } from '../resolve/message.ts';

type StoredLink = Omit<MessageLink, 'source'> & { file: string };

interface Snapshot extends Pick<Compilation, 'diagnostics' | 'types'> {
  locales: (Omit<CompiledLocale, 'catalog' | 'own' | 'stale' | 'links'> & {
    info: Omit<CatalogData, 'messages'>;
    links: StoredLink[];
  })[];
}

/** The ways back to what a snapshot leaves out. Each is called only if that is asked for. */
export interface Fallbacks {
  whole(): Compilation;
  record(): Compilation['record'];
  source(file: string): Source;
}

const jsonByCatalog = new WeakMap<CatalogData, string>();

/** A catalog as JSON. Most builds only pass that on, so one from a snapshot is neither parsed nor written again. */
export function catalogJson(catalog: CatalogData): string {
  const json = jsonByCatalog.get(catalog) ?? JSON.stringify(catalog);
  jsonByCatalog.set(catalog, json);
  return json;
}

/** Writes a compilation. */
export function toSnapshot({ diagnostics, types, locales }: Compilation): string {
  const stored = locales.map(({ catalog: { messages, ...info }, own, stale, links, ...rest }) => ({
    ...rest,
    info,
    links: links.map(({ source, ...link }) => ({ ...link, file: source.file })),
  }));
  const first = JSON.stringify({ diagnostics, types, locales: stored } satisfies Snapshot);
  return [first, ...locales.map(({ catalog }) => catalogJson(catalog))].join('\n');
}

/** Reads it back. */
export function fromSnapshot(text: string, fallbacks: Fallbacks): Compilation {
  const [first = '', ...catalogs] = text.split('\n');
  const { diagnostics, types, locales }: Snapshot = JSON.parse(first);
  const whole = (index: number): CompiledLocale => fallbacks.whole().locales[index] as CompiledLocale;
  return {
    diagnostics,
    types,
    get schema() {
      return fallbacks.whole().schema;
    },
    get record() {
      return fallbacks.record();
    },
    locales: locales.map(({ info, links, ...locale }, index) => ({
      ...locale,
      catalog: readCatalog(info, catalogs[index] as string),
      links: links.map(({ file, ...link }) => ({
        ...link,
        get source() {
          return fallbacks.source(file);
        },
      })),
      get own() {
        return whole(index).own;
      },
      get stale() {
        return whole(index).stale;
      },
    })),
  };
}

function readCatalog(info: Omit<CatalogData, 'messages'>, json: string): CatalogData {
  let messages: CatalogData['messages'] | undefined;
  const catalog: CatalogData = {
    ...info,
    get messages() {
      // An id such as `constructor` must not be found on a prototype.
      messages ??= Object.setPrototypeOf(JSON.parse(json).messages, null) as CatalogData['messages'];
      return messages;
    },
  };
  jsonByCatalog.set(catalog, json);
  return catalog;
}
