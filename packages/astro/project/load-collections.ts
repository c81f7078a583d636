import path from 'node:path';
import type { AstroUserConfig } from 'astro';
import type { Plugin } from 'vite';
import { findFiles, projectPath } from '../../compiler/read/catalog-files.ts';
import { dropKnownKeys, type OddKey } from '../../content/files/odd-data.ts';
import type { GlobOptions } from '../../content/loader/entry-ids.ts';
import { toGlob } from '../../content/loader/load-collection.ts';
import { toFile } from '../../content/loader/load-file.ts';
import { type GivenSchema, toSchema } from '../../content/text/schemas.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { importWithVite } from './import-with-vite.ts';
import type { Project } from './project.ts';

/** What a content config needs of Astro. Its loaders only keep their arguments, for us to read. */
const STAND_INS: Record<string, string> = {
  'astro/loaders': 'export const glob = (globOptions) => ({ globOptions }), file = (fileName) => ({ fileName });',
  'astro:content': `import { z } from 'astro/zod';
export { z };
export const defineCollection = (collection) => collection, reference = () => z.never();`,
};

type Collections = Record<
  string,
  {
    loader?: { globOptions?: GlobOptions; fileName?: string };
    schema?: GivenSchema;
  }
>;

const standIns: Plugin = {
  name: 'astro-vi18n:stand-ins',
  enforce: 'pre',
  resolveId: (id) => (id in STAND_INS || /^(?:astro|virtual):/.test(id) ? `\0${id}` : undefined),
  load: (id) => (/^\0(?:astro|virtual)/.test(id) ? (STAND_INS[id.slice(1)] ?? '') : undefined),
};

/** Reads a project's collections, by running its content config without Astro, which takes seconds to start. */
export async function loadCollections(
  project: Project,
  { vite }: Pick<AstroUserConfig, 'vite'>,
): Promise<Diagnostic[]> {
  const { root, srcDir } = project.config;
  const [name] = project.settings.auto ? findFiles(srcDir, '{content.config,content/config}.{ts,mts,js,mjs}') : [];
  if (name === undefined) return [];
  const file = path.join(srcDir, name);

  let collections: Collections;
  try {
    const resolve = {
      tsconfigPaths: true,
      ...(vite?.resolve?.alias && { alias: vite.resolve.alias }),
      noExternal: [/^astro\/loaders$/, 'astro'],
    };
    ({ collections = {} } = await importWithVite<{ collections?: Collections }>(file, {
      root,
      plugins: [standIns],
      resolve,
    }));
  } catch (error) {
    return [diagnose('content-unread', { file: projectPath(root, file) }, (error as Error).message)];
  }
  for (const [collection, { loader, schema }] of Object.entries(collections)) {
    if (loader?.globOptions) project.content.readCollection(collection, toGlob(loader.globOptions, root));
    else if (typeof loader?.fileName === 'string') project.content.readFile(collection, toFile(loader.fileName, root));
    else continue;
    if (schema) project.content.schemas.set(collection, toSchema(schema, !loader.globOptions));
  }
  // A schema objects to a symbol only under a key that it has.
  for (const [collection, schema] of project.content.schemas) {
    const files = project.content.collections.get(collection);
    const isKnown = ({ path: keys }: OddKey): boolean =>
      schema(keys.reduceRight<unknown>((value, key) => ({ [key]: value }), Symbol())).some(
        (it) => it.path.join() === keys.join(),
      );
    if (files) await dropKnownKeys(files, isKnown);
  }
  return [];
}
