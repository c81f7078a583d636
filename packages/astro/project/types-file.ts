import path from 'node:path';
import { writeDeclarations } from '../../compiler/declarations.ts';
import { projectPath } from '../../compiler/read/catalog-files.ts';
import type { Project } from './project.ts';

/** The name of the generated declarations in the integration's folder under `.astro/`. */
export const TYPES_FILE = 'messages.d.ts';

/** The project's generated declarations, for a file in `folder`. */
export function declareTypes({ compilation, functions, plan, tags }: Project, folder: string): string {
  // The files in a folder count as one route, since a union of thousands would slow every check.
  const routes = plan.routes.map((route) => route.replace(/^(\/[^/]+\/)[^[]*(\.\w+)$/, '$1[file]$2'));
  const specifier = functions && `./${projectPath(folder, path.resolve(functions.file))}`;
  return writeDeclarations(compilation.types, { locales: tags, routes: [...new Set(routes)], functions: specifier });
}
