import { readFileSync } from 'node:fs';
import path from 'node:path';
import { findIdPatterns, findIncludedPatterns, matchIds } from '../../astro/model/message-ids.ts';
import type { Project } from '../../astro/project/project.ts';
import { findFiles, projectPath } from '../../compiler/read/catalog-files.ts';
import { isTextMessage } from '../../compiler/text-messages.ts';

const SOURCES = '**/*.{astro,js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,svelte,md,mdx,mdoc,json,yaml,yml,toml}';
const UNQUOTED_VALUE = /(?::|^\s*-)[ \t]+([a-zA-Z][\w.-]*)[ \t]*$/gm;

/** By id, the files under Astro's `srcDir` that name a message. */
export function findUsers({ config, compilation }: Project): Map<string, string[]> {
  const messages = compilation.locales[0]?.catalog.messages ?? {};
  const users = new Map<string, string[]>();
  for (const relative of findFiles(config.srcDir, SOURCES)) {
    const file = path.join(config.srcDir, relative);
    const code = readFileSync(file, 'utf8');
    // YAML and front matter need no quotes around an id.
    const unquoted = /\.(?:md|mdx|mdoc|ya?ml)$/.test(file)
      ? Array.from(code.matchAll(UNQUOTED_VALUE), (match) => match[1] as string)
      : [];
    for (const id of matchIds([...findIdPatterns(code), ...findIncludedPatterns(code), ...unquoted], messages))
      if (!users.get(id)?.push(projectPath(config.root, file))) users.set(id, [projectPath(config.root, file)]);
  }
  return users;
}

/** The ids that no such file names, and that no message which is named refers to. */
export function findUnused(project: Project): string[] {
  const { compilation, settings } = project;
  // These are used by any page that shows their text.
  const texts = [...compilation.schema.keys()].filter((id) => settings.auto && isTextMessage(id));
  const used = new Set([...findUsers(project).keys(), ...texts]);
  for (const id of used) {
    for (const { own } of compilation.locales)
      for (const reference of own.get(id)?.references ?? []) used.add(reference);
  }
  return [...compilation.schema.keys()].filter((id) => !used.has(id));
}
