// A compilation as JSON. It holds what a build needs; the syntax trees, which only some commands need, are made again.
import type { Source } from '../../diagnostics/source.ts';
import type { CompiledLocale } from '../assemble.ts';
import type { Compilation } from '../compiler.ts';
import type { MessageLink } from '../resolve/message.ts';

type StoredLink = Omit<MessageLink, 'source'> & { file: string };

interface Snapshot extends Pick<Compilation, 'diagnostics' | 'types'> {
  locales: (Omit<CompiledLocale, 'own' | 'stale' | 'links'> & { links: StoredLink[] })[];
}

/** The ways back to what a snapshot leaves out. Each is called only if that is asked for. */
export interface Fallbacks {
  whole(): Compilation;
  record(): Compilation['record'];
  source(file: string): Source;
}

/** Writes a compilation. */
export function toSnapshot({ diagnostics, types, locales }: Compilation): string {
  const stored = locales.map(({ own, stale, links, ...rest }) => ({
    ...rest,
    links: links.map(({ source, ...link }) => ({ ...link, file: source.file })),
  }));
  return JSON.stringify({ diagnostics, types, locales: stored } satisfies Snapshot);
}

/** Reads it back. */
export function fromSnapshot(text: string, fallbacks: Fallbacks): Compilation {
  const { diagnostics, types, locales }: Snapshot = JSON.parse(text);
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
    locales: locales.map(({ links, ...locale }, index) => {
      // An id such as `constructor` must not be found on a prototype.
      Object.setPrototypeOf(locale.catalog.messages, null);
      return {
        ...locale,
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
      };
    }),
  };
}
