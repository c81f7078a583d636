import { readFileSync } from 'node:fs';
import path from 'node:path';
import { findFiles, projectPath } from '../../../compiler/read/catalog-files.ts';
import type { SiteConfig } from '../../model/site.ts';

/** A file under `pages/`. */
export interface RouteFile {
  file: string;
  route: string;
  isPage: boolean;
  isIndex: boolean;
  prerender: boolean;
}

const PAGE_EXTENSIONS = ['.astro', '.html', '.md', '.markdown', '.mdown', '.mkdn', '.mkd', '.mdwn'];
const ENDPOINT_EXTENSIONS = ['.js', '.ts'];
const HIDDEN = /(?:^|\/)(?:_|\.(?!well-known\/))/;
const PRERENDER = /^\s*export\s+const\s+prerender\s*=\s*(true|false)/m;

/** The absolute path of `pages/`. */
export function pagesFolder({ srcDir }: SiteConfig): string {
  return path.join(srcDir, 'pages');
}

/** Finds pages and endpoints by Astro's rules. Astro lists them itself only after the last chance to add routes. */
export function scanRouteFiles(config: SiteConfig): RouteFile[] {
  return scanRouteFolder(pagesFolder(config), config);
}

/** The same, for when the config has not been loaded. Each `file` is given from `root`. */
export function scanRouteFolder(
  folder: string,
  { root, output, hasMdx }: Pick<SiteConfig, 'root' | 'output' | 'hasMdx'>,
): RouteFile[] {
  return findFiles(folder, '**', { dot: true }).flatMap((relative) => {
    const { ext, name } = path.posix.parse(relative);
    const isPage = PAGE_EXTENSIONS.includes(ext) || (hasMdx && ext === '.mdx');
    if (HIDDEN.test(relative) || !(isPage || ENDPOINT_EXTENSIONS.includes(ext))) return [];

    const absolute = path.join(folder, relative);
    const declared = PRERENDER.exec(readFileSync(absolute, 'utf8'))?.[1];
    return {
      file: projectPath(root, absolute),
      route: `/${relative.slice(0, -ext.length)}`.replace(/\/index$/, '') || '/',
      isPage,
      isIndex: name === 'index',
      prerender: declared ? declared === 'true' : output !== 'server',
    };
  });
}

/** The paths of the files under `public/`. */
export function scanPublicFiles({ publicDir }: SiteConfig): string[] {
  return findFiles(publicDir, '**', { dot: true }).map((file) => `/${file}`);
}
