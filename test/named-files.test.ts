import { beforeAll, describe, expect, test } from 'vitest';
import { siteWithNamedFiles } from './support/named-files.ts';

describe('a build', () => {
  const site = siteWithNamedFiles({ missing: 'error' });
  let output = '';
  beforeAll(async () => {
    output = await site.build();
  });
  const html = (folder) => site.read(`dist/${folder}/index.html`);
  const textsOf = (id) =>
    ['.', 'es', 'es-mx', 'fr'].map((it) =>
      new RegExp(`<p id="${id}"[^>]*>(.*?)</p>`).exec(html(it))?.[1].replaceAll('&quot;', '"'),
    );

  test.each(['destructured', 'named', 'top-level'])('imported data follows the fallback chain: %s', (id) => {
    expect(textsOf(id)).toEqual(['Home,Team', 'Inicio,Equipo', 'Inicio,Banda', 'Home,Team']);
  });

  test('so does a text that is imported by its name', () => {
    expect(textsOf('value')).toEqual(['Our menu', 'La carta', 'La carta', 'Our menu']);
  });

  test('copies of it are translated, and what the translation leaves out keeps its type', () => {
    expect(textsOf('copied')[1]).toBe('Inicio,La carta,["Hot","Frío"],number');
  });

  test('the items of a YAML list are paired by id', () => {
    expect(textsOf('yaml').slice(0, 2)).toEqual(['Which cups?,Which pots?', 'Which cups?,¿Qué teteras?']);
  });

  test("text that is read once is the source's, whichever locale loads it, and a warning names the module", () => {
    expect(new Set(textsOf('early'))).toEqual(new Set(['Our menu,Our menu']));
    for (const file of ['data/nav.ts', 'data/late.ts', 'Banner.jsx'])
      expect(output).toContain(`warning read-once  src/${file}`);
  });

  test('the config gets the source, and a translation that is imported by name replaces nothing', () => {
    expect([textsOf('config')[1], textsOf('own')[1]]).toEqual(['Our menu', 'By hand,A mano']);
    expect(output).not.toContain('data/own');
  });

  test('a partial is translated with its front matter, and an untranslated one is marked', () => {
    expect(textsOf('note').slice(0, 3)).toEqual(['Mind the step, Ana (2)', 'Cuidado, Ana (2)', 'Cuidado, Ana (2)']);
    expect(textsOf('front').slice(0, 2)).toEqual(['Note,Hours,Opening hours', 'Nota,Horario,Horas de apertura']);
    expect(html('es')).toMatch(/<h2 id="horas-de-apertura"><span id="opening-hours"/);
    expect(html('fr').match(/<(?:p|h2) [^>]*lang="en"/g)).toHaveLength(2);
    expect(html('es-mx')).not.toMatch(/<(?:p|h2) [^>]*lang=/);
  });

  test("a partial in an entry gets its children and components, and its translation's styles", () => {
    expect(html('es/post')).toMatch(/<aside[^>]*><b>Ojo<\/b> child<\/aside>/);
    expect(html('es/post')).toContain('color:teal');
    expect(html('post')).toContain('<b>Look</b> child');
  });

  test("a file loader's entries are translated one by one", () => {
    expect(textsOf('loaded').slice(0, 2)).toEqual([
      'Brews the tea,Bakes the cake,North shop,2020',
      'Brews the tea,Hace el pastel,Tienda norte,2020',
    ]);
    expect(['es/team/ana', 'es/team/bo'].map((it) => /rel="canonical" href="(.*?)"/.exec(html(it))?.[1])).toEqual([
      'https://example.com/team/ana/',
      'https://example.com/es/team/bo/',
    ]);
  });

  test('a browser gets one locale, and only the exports that it imports', () => {
    const scripts = Object.values(site.snapshot('dist/_astro')).join();
    expect(scripts).toContain('Open today');
    expect(scripts).not.toMatch(/Abierto|Only for the server/);
    expect(html('es')).not.toMatch(/Banda|Solo para|<\/script> hoy/);
  });

  test("missing: 'error' only warns of these files", () => {
    expect(output).toMatch(/warning missing-files\s+fr is missing 7 of 8/);
  });
});

describe('the commands', () => {
  const site = siteWithNamedFiles();
  const statusOf = async (tag) =>
    JSON.parse((await site.cli(['status', tag, '--format', 'json'])).stdout).locales[0].content;

  test('status counts the files that have prose', async () => {
    expect((await statusOf('fr')).files.map(({ source }) => source.split('/').at(-1)).sort()).toEqual(
      '_note.mdx _tip.mdx faq.yaml hours.md menu.json shops.yaml team.json'.split(' '),
    );
    // The Spanish post is only a copy of its source.
    expect(await statusOf('es-MX')).toMatchObject({ translated: 1, inherited: 6, missing: 1 });
  });

  test('new words make a translation stale, and a new order of items with ids does not', async () => {
    await site.cli(['accept', 'es']);
    site.write({
      'src/data/faq.yaml': '- id: pots\n  question: Which pots?\n- id: cups\n  question: Which cups?\n',
      'src/data/menu.json': site.read('src/data/menu.json').replace('Team', 'Staff'),
    });
    expect((await site.cli(['check'])).output.match(/stale-file +\S+/g)).toEqual(['stale-file  src/data/menu.es.json']);
    await site.cli(['accept', 'es', 'src/data/menu.es.json']);
    expect((await statusOf('es')).stale).toBe(0);
  });

  test('what cannot be used is a warning at its line, and a broken file counts as missing', async () => {
    site.write({
      'src/data/menu.fr.json': '{\n"titel": "Carte",\n"banner": { "days": "sept" }\n}',
      'src/data/team.fr.json': '{\n"people": [\n{ "id": "bo" "bio": "Cuisine" }]}',
      'src/data/faq.fr.yaml': '',
      'src/text/_note.fr.mdx': '---\ntitle:Avis\n---\n\nAttention',
      'src/text/hours.fr.md': '---\nTitle: Horaires\n---\n\n## Horaires',
    });
    const { code, output } = await site.cli(['check']);
    expect(code).toBe(0);
    expect(output).toMatch(/unused-value +src\/data\/menu\.fr\.json:2:.*did you mean "title"/s);
    expect(output).toMatch(/unused-value +src\/data\/menu\.fr\.json:3:.*has a number here/s);
    expect(output).toMatch(/unused-value +src\/text\/hours\.fr\.md:2:/);
    expect(output).toMatch(/warning bad-front-matter +src\/data\/team\.fr\.json:3.*comma expected/s);
    expect(output.match(/no key in it has a value/g)).toHaveLength(2);
    expect((await statusOf('fr')).missing).toBe(5);
  });
});
