import path from 'node:path';
import { findFiles, projectPath } from '../../../compiler/read/catalog-files.ts';
import type { Diagnostic } from '../../../diagnostics/diagnostic.ts';
import { diagnose } from '../../../diagnostics/table.ts';
import { isRedirect, isStatusPage, type Page } from '../../model/page.ts';
import type { SiteConfig } from '../../model/site.ts';

const MIDDLEWARE = '{middleware,middleware/index,fetch}.{js,mjs,ts,mts}';

/** Middleware that guards `/admin` by its path does not know that the page is now served at `/es/admin` too. */
export function warnOfUnguardedUrls({ root, srcDir }: SiteConfig, pages: Page[]): Diagnostic[] {
  const added = pages
    .filter((page) => page.kind === 'generated' && !page.prerender && !isRedirect(page) && !isStatusPage(page))
    .flatMap((page) => Object.values(page.routes).filter((route) => route !== page.route));
  const [middleware] = added.length > 0 ? findFiles(srcDir, MIDDLEWARE) : [];
  if (middleware === undefined) return [];
  return [diagnose('unguarded-urls', { file: projectPath(root, path.join(srcDir, middleware)) }, added)];
}
