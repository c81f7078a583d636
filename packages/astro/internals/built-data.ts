// The server's code is bundled first, yet needs facts that come later: from the browser's bundle, and from
// prerendering. They are written into one of its files afterwards, which relies on the order of Astro's steps.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'vite';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { Detours } from '../../runtime/url.ts';
import type { IslandUsage } from '../islands/payload.ts';
import { astroChanged } from './changed.ts';
import { fillPlaceholder } from './placeholder.ts';
import { ASTRO_VERSION } from './version.ts';

/** What is known only once every `getStaticPaths` has run. */
export interface PathIndex {
  detours: Detours;
  /** Under `auto`: each path that some `getStaticPaths` lists, as links write it. */
  listed: Record<string, 1>;
  /** Under `auto`: for a path with a translated slug, the one that the site's code is shown. */
  writtenPaths: Record<string, string>;
}

/** What prerendering tells the rest of the build. */
export interface SiteReport {
  /** The URLs of each page, in the locales that it is translated into. */
  pages: Record<string, string>[];
  /** The URLs of the untranslated pages. */
  untranslated: string[];
  /** By URL, the file that a page is about. */
  files: Record<string, string>;
  pathIndex: PathIndex;
  diagnostics: Diagnostic[];
}

/** What the server's code is told. */
export interface BuiltData {
  islands: IslandUsage;
  hasServerIslands: boolean;
  /** Only a deployed server gets it. The code that prerenders works it out. */
  pathIndex?: PathIndex;
}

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
