import { readFileSync, statSync } from 'node:fs';
import { type KnownTags, type ScannedPage, scanHtml } from './scan-page.ts';

/** An HTML file, scanned. */
export interface ReadPage {
  page: ScannedPage;
  /** The file's size and time just before it was read. */
  version: string;
}

/** Reads a page, unless it is as it was when it was read `before`. */
export function readPage(file: string, tags: KnownTags, before?: ReadPage): ReadPage {
  const { size, mtimeMs } = statSync(file);
  const version = `${size} ${mtimeMs}`;
  return before?.version === version ? before : { page: scanHtml(readFileSync(file, 'utf8'), tags), version };
}
