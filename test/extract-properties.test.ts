import { expect, test } from 'vitest';
import { toTree } from './support/dom.ts';
import { createSite } from './support/site.ts';
import { generateSite } from './support/templates.ts';

/** A browser shows any run of white space as one space. */
const domOf = (html) => JSON.stringify(toTree(html)).replace(/(?: |(?<!\\)\\[nrt])+/g, ' ');
const errorsOf = async (site) => (await site.check()).output.match(/^\S+:\d+:\d+ - error .*/gm) ?? [];

test.each([
  ['jsx', 1],
  [true, 2],
])(
  'with compressHTML %s, extract leaves generated pages as they were',
  async (compressHTML, seed) => {
    const files = {
      ...(await generateSite(seed + Number(process.env.SEED ?? 0), 40)),
      'messages/en.ftl': '',
      'src/pages/index.astro': '',
    };
    const site = createSite(files, { uses: ['react'], options: { auto: true }, config: { compressHTML } });
    await site.build();
    const before = site.snapshot();

    const { code, output } = await site.cli(['extract', '--write', '--no-verify']);
    expect([code, Number(/Moved (\d+)/.exec(output)?.[1]) > 200], output).toEqual([0, true]);
    const moved = site.snapshot('src');
    await site.build();
    for (const [file, html] of Object.entries(before)) {
      const source = `pages/${file.replace('/index.html', '.astro')}`;
      expect.soft(domOf(site.read(`dist/${file}`)), `${files[`src/${source}`]}\n\n${moved[source]}`).toBe(domOf(html));
    }
    for (const [file, text] of Object.entries(moved))
      expect(files[`src/${file}`].includes('\r\n') ? /[^\r]\n/.test(text) : text.includes('\r'), file).toBe(false);

    expect((await site.cli(['extract', '--write', '--no-verify'])).output).toContain('There is no text to move.');
    if (compressHTML === 'jsx') expect(await errorsOf(site)).toEqual([]);
  },
  120_000,
);
