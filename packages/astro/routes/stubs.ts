import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { hasParameters } from '../../runtime/route.ts';
import { packageFile, toModuleId } from '../vite/package-file.ts';
import type { Mount, Page } from './site.ts';

/**
 * What Astro is given in the place of a page. On disk it is an empty `.astro` file, since only those can be injected
 * as pages; Vite then swaps in `code`, which re-exports the page.
 */
export interface Stub {
  file: string;
  code: string;
  page: Page;
  mount: Mount;
}

/** Writes the stubs into a folder, and gives them by module id. */
export function writeStubs(folder: string, root: string, pages: Page[], mounts: Mount[]): Map<string, Stub> {
  const byFile = new Map(pages.map((page) => [page.file, page]));
  const stubs = new Map<string, Stub>();
  const folders = new Set<string>();
  rmSync(folder, { recursive: true, force: true });

  for (const mount of mounts) {
    const page = byFile.get(mount.file) as Page;
    // Named after its route, since Astro names a route's file in its logs and in the names of style sheets.
    const name = `${mount.pattern.slice(1).replace(/[^\p{L}\p{N}/[\].-]/gu, '_') || 'index'}`;
    let file = path.join(folder, `${name}.astro`);
    for (let copy = 2; stubs.has(toModuleId(file)); copy++) file = path.join(folder, `${name}-${copy}.astro`);

    if (folders.size < folders.add(path.dirname(file)).size) mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, `---\nexport const prerender = ${page.prerender};\n---\n`);
    stubs.set(toModuleId(file), { file, page, mount, code: stubCode(toModuleId(file), page, mount, root) });
  }
  return stubs;
}

function stubCode(id: string, page: Page, mount: Mount, root: string): string {
  const json = JSON.stringify;
  const source = page.redirect ? page.redirect.page : page.file;
  const from = source && json(toModuleId(path.join(root, source)));
  const lines = [from ? `import * as page from ${from};` : 'const page = {};'];

  if (page.redirect) {
    // The middleware answers for a redirect, so its component is never rendered.
    lines.push('export default () => {};');
  } else {
    lines.push(
      `import { asStubComponent } from ${json(packageFile('./server/stub-component.js'))};`,
      `export * from ${from};`,
      `export default asStubComponent(page.default, ${json(id)});`,
    );
  }
  if (page.prerender && hasParameters(mount.pattern)) {
    lines.push(
      `import { defineStaticPaths } from ${json(packageFile('./server/static-paths.js'))};`,
      `export const getStaticPaths = defineStaticPaths(${json(mount)}, page);`,
    );
  }
  return lines.join('\n');
}
