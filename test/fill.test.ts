import { describe, expect, test } from 'vitest';
import { repository } from './support/processes.ts';
import { createSite, page } from './support/site.ts';

const engine = (...habits) => `"${process.execPath}" "${repository}/test/support/engine.ts" ${habits.join(' ')}`;
const fill = (site, habits = [], ...args) => site.cli(['fill', ...args, '--with', engine(...habits)]);
const requestsOf = (site) =>
  site.has('requests.log')
    ? site
        .read('requests.log')
        .trim()
        .split('\n')
        .map((it) => JSON.parse(it))
    : [];
const statusOf = async (site, tag = 'es') =>
  JSON.parse((await site.cli(['status', tag, '--format', 'json'])).output).locales[0];
const withMessages = (en, es = '', more = {}, options = {}) =>
  createSite({ 'messages/en.ftl': en, 'messages/es.ftl': es, ...more }, { options: { auto: true, ...options } });

const POST = `---
title: Green tea
date: 2026-01-02
---
## Brewing

Use \`brew --green\` and read [the rules](/rules#rule-1).

\`\`\`sh
brew --green
\`\`\`

Pour it out.
`;

test('drafts messages, Markdown and data, which then build and are unreviewed', async () => {
  const site = withMessages(
    `-club = "Tea Club"
# Shown on a button.
join = md "Join { -club }, **{ $name }**: [the rules](internal.replace:/rules#rule-1)"
    .title = "{ $name } · { -club }"
steps = md
    "# Steps"
    "- Boil <kettle>"`,
    '',
    {
      'src/pages/tea.md': POST,
      'src/menu.json': '[{ "label": "Our teas", "name": "Assam", "price": "3" }]',
      'src/pages/rules.astro': page(
        `<h1 id="rule-1">{menu[0].label}</h1><Message id="join" args={{ name: "Ana" }} />`,
        "import menu from '../menu.json';",
      ),
    },
  );
  const counted = await site.cli(['fill', '--dry-run', '--with', engine()]);
  expect(counted.output).toContain('es: would draft 4 messages and 5 passages of 2 files, with 20 words.');
  expect(requestsOf(site)).toEqual([]);

  const { code, output } = await fill(site, ['chatty']);
  expect(output).toContain('es: drafted 9 of 9 texts.');
  expect(output).toContain('may be a name or a setting, and so got no draft in es: "Assam"');
  expect(code).toBe(0);
  expect(requestsOf(site).at(-1)).toMatchObject({
    from: 'en',
    to: 'es',
    request: expect.stringContaining('Shown on a button.\nX1 stands for “TEA CLUB”.'),
  });
  expect(site.read('messages/es.ftl')).toBe(`-club = "TEA CLUB"
join = md "JOIN { -club }, **{ $name }**: [THE RULES](internal.replace:/rules#rule-1)"
    .title = "{ $name } · { -club }"
steps = md
    "# STEPS"
    "- BOIL <kettle>"
`);
  expect(site.read('src/pages/tea.es.md')).toContain(
    'USE `brew --green` AND READ [THE RULES](/rules#rule-1).\n\n```sh\nbrew --green',
  );
  expect(await statusOf(site)).toMatchObject({ missing: 0, translated: 0, content: { missing: 0, unreviewed: 2 } });
  await site.build();
  expect(site.read('dist/es/rules/index.html')).toMatch(/OUR TEAS.*href="\/es\/rules\/#rule-1"/s);

  const asked = requestsOf(site).length;
  expect((await fill(site)).output).toContain('es: nothing to draft.');
  expect(requestsOf(site)).toHaveLength(asked);
});

test('asks for each plural form with a number that takes it', async () => {
  const site = createSite({
    'messages/en.ftl': `mail = { $n ->\n  [0] "No letter"\n  [one] "One letter"\n *[other] "{ $n } letters"\n}
rank = { NUMBER($n, type: "ordinal") ->\n  [one] "{ $n }st"\n *[other] "{ $n }th"\n}`,
    ...Object.fromEntries(['pl', 'ru', 'ja'].map((tag) => [`messages/${tag}.ftl`, ''])),
  });
  expect((await fill(site)).code).toBe(0);
  const textsOf = ({ request }) => request.match(/<p.*/g).map((it) => it.replace(/<.*?>/g, ''));
  expect(
    Object.fromEntries(requestsOf(site).map((it) => [it.to, textsOf(it).filter((text) => text.includes('letter'))])),
  ).toEqual({
    ja: ['No letter', '2 letters'],
    pl: ['No letter', 'One letter', '2 letters', '5 letters'],
    ru: ['No letter', '21 letters', '2 letters', '5 letters'],
  });
  expect(site.read('messages/pl.ftl')).toContain('[one] "ONE LETTER"');
  expect((await site.cli(['check'])).output).not.toMatch(/plural/);
});

describe.each([
  {},
  { stale: 'fallback', unreviewed: 'fallback' },
  { stale: 'error', unreviewed: 'error', missing: 'error' },
])('under %o', (options) => {
  test("redoes its own drafts when their source changes, and leaves a person's text", async () => {
    const en = 'own = "Tea"\nblank = "Milk"\nedited = "Jam"\naccepted = "Bun"\nkept = "Pot"\nredone = "Cake { $n }"';
    const site = withMessages(en, 'own = "Té"\nblank = ""\n', { 'src/pages/tea.md': POST }, options);
    await site.cli(['accept']);
    await fill(site);
    await site.cli(['accept', 'es', 'accepted']);
    site.write({
      'messages/es.ftl': site.read('messages/es.ftl').replace('JAM', 'Mermelada'),
      'src/pages/tea.es.md': site.read('src/pages/tea.es.md').replace('POUR IT OUT', 'Sírvelo'),
      'messages/en.ftl': en.replace(/"(?!Pot)(\w+).*"/g, 'md "New $1"'),
      'src/pages/tea.md': POST.replace('Pour it', 'Tip it').replace('Brewing', 'Steeping'),
    });
    site.write({ 'messages/en.ftl': site.read('messages/en.ftl').replace(/(?<=(?:blank|edited) = )md /g, '') });
    const { code, output } = await fill(site);
    expect([code, output]).toEqual([0, expect.stringContaining('drafted 2 of 2')]);
    expect(site.read('messages/es.ftl')).toBe(
      'own = "Té"\nblank = ""\nedited = "Mermelada"\naccepted = "BUN"\nkept = "POT"\nredone = md "NEW CAKE"\n',
    );
    expect(site.read('src/pages/tea.es.md')).toMatch(/## STEEPING.*Sírvelo/s);
  });
});

test("a drafted file follows its source's code and cuts, but a person's paragraph is never dropped", async () => {
  const site = withMessages('', '', { 'src/pages/tea.md': POST });
  await fill(site);
  const asked = requestsOf(site).length;
  site.write({ 'src/pages/tea.md': POST.replace('sh\nbrew --green', 'sh\nbrew --black').replace('## Brewing\n', '') });
  await fill(site);
  expect(site.read('src/pages/tea.es.md')).toContain('--black');
  expect(site.read('src/pages/tea.es.md')).not.toContain('BREWING');
  expect(requestsOf(site)).toHaveLength(asked);
  expect((await fill(site)).output).toContain('nothing to draft');

  await site.cli(['accept']);
  const before = site.read('src/pages/tea.es.md');
  site.write({ 'src/pages/tea.md': site.read('src/pages/tea.md').replace('Pour it out.', '# Serving') });
  expect((await fill(site)).output).toMatch(/work-in-the-way.*"POUR IT OUT."/s);
  expect(site.read('src/pages/tea.es.md')).toBe(before);
});

test('skips what a locale inherits, or is about to', async () => {
  const others = { 'messages/es-MX.ftl': '', 'messages/en-GB.ftl': '', 'src/pages/tea.md': POST };
  const site = withMessages('tea = "Tea"', '', others);
  await fill(site, [], 'es-MX', 'en-GB', 'es');
  await fill(site, [], 'es-MX');
  expect(requestsOf(site).map(({ to }) => to)).toEqual(['es']);
});

test('tries a text once more alone, and then lists it and leaves it out', async () => {
  const site = withMessages('tea = "Tea"\nrules = md "[Rules](external.new:https://example.com)"\njam = "Jam"', '', {
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
export const collections = { blog: defineCollection({ loader: glob({ base: 'src/blog', pattern: '*.md' }), schema: z.object({ title: z.string().max(20) }) }) };`,
    'src/blog/tea.md': '---\ntitle: Green tea\n---\nPour.\n',
  });
  const { code, output } = await fill(site, ['forgetful', 'unlinking', 'long']);
  expect(code).toBe(1);
  expect(output).toMatch(/not-drafted {2}messages\/en.ftl:2.*leaves out the link or the tag around "Rules"/s);
  expect(output).toMatch(/not-drafted {2}src\/blog\/tea.md:2.*The answer is refused.*20/s);
  expect(output).toContain('drafted 3 of 5 texts. 2 failed');
  expect(requestsOf(site)).toHaveLength(4);
  expect(site.read('messages/es.ftl')).toMatch(/^jam = .*\ntea = .*\n$/);
});

test('goes on where it was stopped', async () => {
  const site = withMessages(Array.from({ length: 50 }, (_, index) => `m${index} = "Tea ${index}"`).join('\n'));
  const { code, output } = await fill(site, ['tiring']);
  expect([code, output]).toEqual([
    1,
    expect.stringMatching(/es: 40 of 50.*exited with 3.*Quota exceeded.*drafted 40 of 50/s),
  ]);
  expect((await fill(site)).output).toContain('drafted 10 of 10');
});

test('leaves what a person has written while the engine was at work', async () => {
  const site = withMessages('tea = "Tea"\njam = "Jam"');
  expect((await fill(site, ['overtaken'])).output).toContain('drafted 1 of 2 texts. 1 no longer needed a draft.');
  expect(site.read('messages/es.ftl')).toBe('tea = "Té"\njam = "JAM"\n');
});

test('a draft is fuzzy in a PO file, and taking that mark off accepts it', async () => {
  const site = withMessages('tea = "Tea"\njam = "Jam"', '', { 'src/pages/tea.md': 'Pour.\n' });
  await fill(site);
  await site.cli(['export', '--out', 'po']);
  expect(site.read('po/es.po').match(/^#,.*fuzzy/gm)).toHaveLength(2);
  await site.cli(['merge', 'po']);
  expect(await statusOf(site)).toMatchObject({ unreviewed: 2, content: { unreviewed: 1 } });
  for (const file of ['po/es.po', 'po/content/es.po'])
    site.write({ [file]: site.read(file).replace(/^#, fuzzy\n/m, '') });
  await site.cli(['merge', 'po']);
  expect(await statusOf(site)).toMatchObject({ translated: 1, unreviewed: 1, content: { translated: 1 } });
});

test.each([
  [['--with', 'no-such-engine'], 1, /exited with 127.*not found/s],
  [['--with', 'sleep 60 | cat', '--timeout', '0.3'], 1, /gave no answer in 0.3 seconds/],
  [['--with', 'yes'], 1, /wrote far too much/],
  [['--with', "printf '\\351'"], 1, /does not write UTF-8/],
  [['--with', 'echo No.'], 1, /does not answer with the HTML.*No\./s],
  [[], 2, /name the command/],
  [['en', '--with', 'cat'], 2, /en is the default locale/],
  [['fr', '--with', 'cat'], 2, /there is no locale "fr"/],
  [['--with', 'cat', '--timeout', 'long'], 2, /--timeout cannot be "long"/],
])('fill %j says what is wrong, and writes nothing', async (args, code, said) => {
  const site = withMessages(Array.from({ length: 12 }, (_, index) => `m${index} = "Tea"`).join('\n'));
  expect(await site.cli(['fill', ...args])).toMatchObject({ code, output: expect.stringMatching(said) });
  expect(site.read('messages/es.ftl')).toBe('');
});

test('a command may open /dev/stdin and /dev/stdout', async () => {
  const site = withMessages('tea = "Tea"');
  await site.cli(['fill', '--with', 'sed s/Tea/Té/ /dev/stdin > /dev/stdout']);
  expect(site.read('messages/es.ftl')).toBe('tea = "Té"\n');
});

test('a broken translation stops it, and is not taken for a missing one', async () => {
  const site = withMessages('tea = "Tea"', 'tea = Té');
  expect(await fill(site)).toMatchObject({ code: 1, output: expect.stringContaining('messages/es.ftl:1') });
  expect(requestsOf(site)).toEqual([]);
});
