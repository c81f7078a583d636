import { existsSync, readdirSync, renameSync, rmdirSync } from 'node:fs';
import path from 'node:path';
import { isStatusPage, type Page } from '../../model/page.ts';

/** Astro writes a locale's 404 page to `es/404/index.html`, and hosts look for `es/404.html`. */
export function moveStatusPages(output: string, pages: Page[]): void {
  for (const route of pages
    .filter((page) => isStatusPage(page) && page.kind !== 'by-parameter')
    .flatMap(({ routes }) => Object.values(routes))) {
    const folder = path.join(output, route);
    if (!existsSync(path.join(folder, 'index.html'))) continue;
    renameSync(path.join(folder, 'index.html'), `${folder}.html`);
    if (readdirSync(folder).length === 0) rmdirSync(folder);
  }
}
