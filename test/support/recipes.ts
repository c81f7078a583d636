import { readFileSync } from 'node:fs';
import path from 'node:path';
import { repository } from './processes.ts';

const manual = readFileSync(path.join(repository, 'docs/recipes.md'), 'utf8');

/** The recipe whose heading has these words: its text, and the files that its code blocks name. */
export function readRecipe(words) {
  const text = manual.split('\n## ').find((section) => section.split('\n')[0].includes(words));
  const blocks = text.matchAll(/^```\w+\n((?:---\n)?\/\/ (\S+)\n.*?)^```/gms);
  return { text, files: Object.fromEntries(Array.from(blocks, ([, code, file]) => [file, code])) };
}
