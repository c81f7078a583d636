import { pathToFileURL } from 'node:url';
import { parseFrontmatter } from '@astrojs/markdown-remark';
import { expect, test } from 'vitest';
import { amendReaders } from './readers.ts';

function readAsAstro({ contents }) {
  const { frontmatter, content, rawFrontmatter } = parseFrontmatter(contents);
  return { data: frontmatter, body: content.trim(), slug: frontmatter.slug, rawData: rawFrontmatter };
}

const FLAT = ['title: Té', 'slug: te\ndraft: false', 'date: 2026-01-05', "title: 'No'", 'title: No'];
const OTHER = ['tags: [a, b]', 'title: Té\r', 'title: 1'];

/** Reads a translation with each front matter, and counts how often Astro's reader is asked. */
async function readAll(getEntryInfo) {
  let asked = 0;
  const entryTypes = new Map([['.md', { getEntryInfo: (it) => ++asked && getEntryInfo(it) }]]);
  const collection = { base: '/blog', unused: [], progress: new Map([[{ entry: 'tea.es.md' }, {}]]) };
  const reader = amendReaders(collection, { entryTypes }).entryTypes.get('.md');
  for (const data of [...FLAT, ...OTHER]) {
    const given = { contents: `---\n${data}\n---\n\nUno\n\n---\n\nDos\n`, fileUrl: pathToFileURL('/blog/tea.es.md') };
    expect(await reader.getEntryInfo(given)).toEqual(getEntryInfo(given));
  }
  return asked;
}

test('a translation is read as Astro reads it, and plain front matter is parsed by Astro only once', async () =>
  expect(await readAll(readAsAstro)).toBe(1 + OTHER.length));

test('a reader that gives something else reads every file', async () =>
  expect(await readAll((it) => ({ ...readAsAstro(it), extra: 1 }))).toBe(1 + FLAT.length + OTHER.length));
