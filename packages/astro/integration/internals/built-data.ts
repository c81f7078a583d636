// The server's code is bundled first, yet needs facts that come later: from the browser's bundle, and from
// prerendering. They are written into one of its files afterwards, which relies on the order of Astro's steps.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'vite';
import { astroChanged } from '../../model/astro-changed.ts';
import type { BuiltData } from '../../model/built-data.ts';
import type { PathIndex } from '../../model/paths/page-links.ts';
import type { IslandUsage } from '../../model/payload.ts';
import { ASTRO_VERSION } from '../../project/astro-version.ts';
import { fillPlaceholder } from './placeholder.ts';

const MODULE = 'virtual:vi18n/built-data';
const PLACEHOLDER = '@@VI18N_BUILT_DATA@@';

/** Astro rewrites some files from its memory, so the data has one that holds nothing else. */
const FILE = 'chunks/vi18n-built-data.mjs';

/** Gathers the data in the course of a build, and writes it to the server's code. */
export class BuiltDataWriter {
  readonly #data: BuiltData;
  /** The files that hold the placeholder, as they were bundled, by environment. */
  readonly #files = new Map<string, { file: string; code: string }>();

  constructor(initial: BuiltData) {
    this.#data = initial;
  }

  /** Adds what the browser's bundle uses. It is written once that bundle has been. */
  setIslands(islands: IslandUsage): void {
    this.#data.islands = islands;
  }

  /** Tells the deployed server what prerendering found. Adapters copy its code only after that. */
  writePathIndex(pathIndex: PathIndex): void {
    this.#write('ssr', { ...this.#data, pathIndex });
  }

  get plugin(): Plugin {
    const writer = this;
    return {
      name: 'astro-vi18n:built-data',
      sharedDuringBuild: true,
      load: {
        filter: { id: new RegExp(`${MODULE}$`) },
        handler() {
          const isDev = this.environment.mode === 'dev';
          if (!isDev) this.emitFile({ type: 'chunk', id: MODULE, fileName: FILE });
          return `export function readJson() { return ${JSON.stringify(isDev ? JSON.stringify(writer.#data) : PLACEHOLDER)}; }`;
        },
      },
      transform: {
        filter: {
          code: /server:(?:defer|component-directive)/,
          id: { exclude: /\/@astrojs\/runtime\/|\/astro\/dist\/|\/internals\// },
        },
        handler() {
          writer.#data.hasServerIslands = true;
        },
      },
      writeBundle({ dir = '' }, bundle) {
        if (this.environment.config.consumer === 'client') {
          for (const environment of writer.#files.keys()) writer.#write(environment, writer.#data);
          return;
        }
        for (const { fileName } of Object.values(bundle).filter(
          (it) => it.type === 'chunk' && it.moduleIds.includes(`\0${MODULE}`),
        )) {
          const file = path.join(dir, fileName);
          writer.#files.set(this.environment.name, { file, code: readFileSync(file, 'utf8') });
        }
      },
    };
  }

  #write(environment: string, data: BuiltData): void {
    const { file, code } = this.#files.get(environment) ?? {};
    if (file === undefined || code === undefined) return;
    const filled = fillPlaceholder(code, PLACEHOLDER, data);
    if (filled === code) throw astroChanged("leave our placeholder in the server's code", ASTRO_VERSION);
    writeFileSync(file, filled);
  }
}
