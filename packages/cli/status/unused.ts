import { readFileSync } from 'node:fs';
import path from 'node:path';
import { findIdPatterns, findIncludedPatterns, matchIds } from '../../astro/islands/message-ids.ts';
import type { Project } from '../../astro/project/project.ts';
import { findFiles } from '../../compiler/read/catalog-files.ts';

const SOURCES = '**/*.{astro,js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,svelte,md,mdx,mdoc,json,yaml,yml,toml}';
const UNQUOTED_VALUE = /(?::|^\s*-)[ \t]+([a-zA-Z][\w.-]*)[ \t]*$/gm;

/** The ids that no file under Astro's `srcDir` names, and that no message which is named refers to. */
export function findUnused({ config, compilation }: Project): string[] {
  const patterns = findFiles(config.srcDir, SOURCES).flatMap((file) => {
    const code = readFileSync(path.join(config.srcDir, file), 'utf8');
    // YAML and front matter need no quotes around an id.
    const unquoted = /\.(?:md|mdx|mdoc|ya?ml)$/.test(file)
      ? Array.from(code.matchAll(UNQUOTED_VALUE), (match) => match[1] as string)
      : [];
    return [...findIdPatterns(code), ...findIncludedPatterns(code), ...unquoted];
  });
  const used = matchIds(new Set(patterns), compilation.locales[0]?.catalog.messages ?? {});
  for (const id of used) {
    for (const { own } of compilation.locales)
      for (const reference of own.get(id)?.references ?? []) used.add(reference);
  }
  return [...compilation.schema.keys()].filter((id) => !used.has(id));
}
