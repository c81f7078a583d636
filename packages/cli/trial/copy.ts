// A copy of a project in the system's temporary folder, so that a build can write wherever it likes.
//
// The copy keeps the project's surroundings, since a config may reach for `../package.json` or a workspace's packages.
// For /home/ana/repo/site, with its repository at /home/ana/repo:
//
//   <copy>/site/src, public, …      copied
//   <copy>/site/node_modules/*      a link for each package, and none for the caches that are kept there
//   <copy>/package.json, .git, …    links
import {
  accessSync,
  chmodSync,
  constants,
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  type Stats,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { isInside } from '../../compiler/read/catalog-files.ts';

const PREFIX = 'astro-vi18n-trial-';

/** The absolute paths of a project. */
export interface ProjectFolders {
  /** All that is copied, such as the root and `srcDir`. */
  own: string[];
  /** What builds write, such as `outDir` and `cacheDir`. */
  generated: string[];
}

/** Other contents for some of a project's files, by absolute path. A file with none is removed. */
export type Overlay = ReadonlyMap<string, string | Uint8Array | undefined>;

export class ProjectCopy {
  readonly folder: string;
  /** The folder that the copy stands for. */
  readonly #top: string;
  /** What `overlay` has replaced, and what was there. */
  readonly #replaced = new Map<string, Uint8Array | undefined>();

  constructor({ own, generated }: ProjectFolders) {
    removeAbandoned();
    const project = [...lineage(own[0] as string)].find((it) => own.every((folder) => isInside(it, folder))) as string;
    const hasPackages = (it: string): boolean =>
      ['node_modules', 'package.json', '.git'].some((name) => existsSync(path.join(it, name)));
    this.#top = [...lineage(project)].findLast(hasPackages) ?? project;
    this.folder = realpathSync(mkdtempSync(path.join(os.tmpdir(), `${PREFIX}${process.pid}-`)));
    this.#fill(this.#top, { own, generated: [...generated, this.folder] }, []);
  }

  /** Where the copy has one of the project's files. */
  pathOf(absolute: string): string {
    return path.join(this.folder, path.relative(this.#top, absolute));
  }

  /** Some text with the project's paths in the place of the copy's. */
  withOwnPaths(text: string): string {
    return text.replaceAll(this.folder, this.#top === path.sep ? '' : this.#top);
  }

  /** Gives some of the project's files another content, and those of the last call their own again. */
  overlay(files: Overlay): void {
    for (const [file, bytes] of this.#replaced)
      if (bytes) writeFileSync(file, bytes);
      else rmSync(file);
    this.#replaced.clear();
    for (const [absolute, content] of files) {
      const file = this.pathOf(absolute);
      mkdirSync(path.dirname(file), { recursive: true });
      if (!isInside(this.folder, realpathSync(existsSync(file) ? file : path.dirname(file))))
        throw new Error(`${absolute} is only linked into the copy, so it must not be written.`);
      this.#replaced.set(file, existsSync(file) ? readFileSync(file) : undefined);
      if (content === undefined) rmSync(file);
      else writeFileSync(file, content);
    }
  }

  remove(): void {
    remove(this.folder);
  }

  /** `above` are the real folders on the way here, by which a link that leads in a circle is known. */
  #fill(folder: string, folders: ProjectFolders, above: string[]): void {
    const real = realpathSync(folder);
    if (above.includes(real)) return;
    mkdirSync(this.pathOf(folder), { recursive: true });
    const isPackages = path.basename(folder) === 'node_modules';
    const isOwn = !isPackages && folders.own.some((it) => isInside(it, folder));
    for (const name of readdirSync(folder)) {
      const entry = path.join(folder, name);
      const stats = statOf(entry);
      const isCache = isPackages ? /^\.(?!bin$|pnpm$)/.test(name) : name === '.astro';
      if (!stats || isCache || folders.generated.includes(entry)) continue;
      const isEntered =
        name === 'node_modules'
          ? !isPackages
          : (isOwn && name !== '.git') || folders.own.some((it) => isInside(entry, it));
      if (stats.isDirectory() && isEntered) this.#fill(entry, folders, [...above, real]);
      else if (stats.isDirectory()) symlinkSync(entry, this.pathOf(entry), 'junction');
      // Windows lets few users link to a file.
      else if (stats.isFile() && (isOwn || process.platform === 'win32')) copyFile(entry, this.pathOf(entry));
      else if (stats.isFile()) symlinkSync(entry, this.pathOf(entry));
    }
  }
}

/** It keeps its time, which a page may show, and can be written even if the original cannot. */
function copyFile(from: string, to: string): void {
  const { atime, mtime, mode } = statSync(from);
  copyFileSync(from, to, constants.COPYFILE_FICLONE);
  chmodSync(to, mode | 0o600);
  utimesSync(to, atime, mtime);
}

/** Nothing for a link that leads nowhere, or for what may not be read. */
function statOf(file: string): Stats | undefined {
  try {
    accessSync(file, constants.R_OK);
    return statSync(file);
  } catch {
    return undefined;
  }
}

function* lineage(folder: string): Generator<string> {
  yield folder;
  if (path.dirname(folder) !== folder) yield* lineage(path.dirname(folder));
}

/** A run that was killed could not remove its copies. */
function removeAbandoned(): void {
  for (const name of readdirSync(os.tmpdir()).filter((it) => it.startsWith(PREFIX))) {
    const folder = path.join(os.tmpdir(), name);
    if (statOf(folder) && !isRunning(Number.parseInt(name.slice(PREFIX.length), 10))) remove(folder);
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

/** It removes links, and never what they lead to. */
function remove(folder: string): void {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
