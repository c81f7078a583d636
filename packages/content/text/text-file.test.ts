import { expect, test } from 'vitest';
import { parseTextFile } from './text-file.ts';

const read = (frontMatter) => parseTextFile({ file: 'tea.md', text: `---\n${frontMatter}\n---\n` });

test('a quoted text or a list may go on at the start of a line, as Astro 6 allows', () => {
  expect(read('title: "Green\ntea\n"\ntags: [\n"a"\n]').data).toEqual({ title: 'Green tea ', tags: ['a'] });
});

test('a quote that is never closed is still a problem', () => {
  expect(read('title: "Green\ndate: today').problem).toMatchObject({ code: 'bad-front-matter' });
});
