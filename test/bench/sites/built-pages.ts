import { deepStrictEqual, equal } from 'node:assert/strict';
import path from 'node:path';
import { Parser } from 'htmlparser2';
import { globSync } from 'tinyglobby';
import { readText } from '../harness/files.ts';
import type { SiteSize } from './site.ts';

const COMPARED_ATTRIBUTES = ['href', 'hreflang', 'lang', 'id', 'content'];

/** The pages of a built site. @throws Unless there is one for each route in each locale. */
export function listBuiltPages(site: string, { pages, locales }: SiteSize): string[] {
  const files = globSync('dist/**/*.html', { cwd: site }).sort();
  equal(files.length, pages * locales, `${path.basename(site)} has ${files.length} pages, not ${pages * locales}.`);
  return files;
}

/** @throws Unless two built sites have the same pages, with the same elements, text and links. */
export function assertSamePages(site: string, twin: string, size: SiteSize): void {
  const files = listBuiltPages(site, size);
  deepStrictEqual(listBuiltPages(twin, size), files);
  for (const file of files) deepStrictEqual([file, ...outline(site, file)], [file, ...outline(twin, file)]);
}

/** Scripts and styles are left out: the picker has a script that its twin lacks, and scoped styles hold a file's hash. */
function outline(site: string, file: string): string[] {
  const parts: string[] = [];
  const parser = new Parser({
    onopentag(name, attributes) {
      parts.push([`<${name}>`, ...COMPARED_ATTRIBUTES.flatMap((it) => attributes[it] ?? [])].join(' '));
    },
    ontext(text) {
      if (text.trim()) parts.push(text.trim());
    },
  });
  parser.end(readText(site, file).replace(/<(script|style)\b.*?<\/\1>/gs, ''));
  return parts;
}
