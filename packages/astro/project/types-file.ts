import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { writeDeclarations } from '../../compiler/declarations.ts';
import { projectPath } from '../../compiler/read/catalog-files.ts';
import type { Project } from './project.ts';

/** Writes the project's declarations into the integration's folder under `.astro/`. */
export function writeTypes({ compilation, functions, plan, tags }: Project, folder: string): void {
  // The files in a folder count as one route, since a union of thousands would slow every check.
  const routes = plan.routes.map((route) => route.replace(/^(\/[^/]+\/)[^[]*(\.\w+)$/, '$1[file]$2'));
  const specifier = functions && `./${projectPath(folder, path.resolve(functions.file))}`;
  const names = { locales: tags, routes: [...new Set(routes)], functions: specifier };
  writeFileSync(path.join(folder, 'messages.d.ts'), writeDeclarations(compilation.types, names));
}
