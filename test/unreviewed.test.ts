import { describe, expect, test } from 'vitest';
import { createSite } from './support/site.ts';

const withLayout = (body, code = '') =>
  `---\nimport { t } from 'astro-vi18n/messages';\nimport Layout from '../Layout.astro';\n${code}\n---\n<Layout>${body}</Layout>`;

/** A site whose Spanish has one message and one paragraph as drafts. Mexican Spanish inherits them. */
async function createDrafted(options = {}) {
  const site = createSite(
    {
      'messages/en.ftl': 'notice = "By a machine"\ntea = "Tea"\ncake = "Cake"',
      'messages/es.ftl': 'notice = "De una máquina"\ntea = "Té"\ncake = "Pastel"',
      'messages/es-MX.ftl': '',
      'src/Layout.astro': `---
import { IfUnreviewed } from 'astro-vi18n/components';
import { t } from 'astro-vi18n/messages';
import Close from './Close.astro';
---
<html><head></head><body><IfUnreviewed><aside>{t('notice')}<Close /></aside></IfUnreviewed><slot /><Close /></body></html>`,
      'src/Close.astro': '<button></button><script>console.log("closes")</script>',
      'src/Cake.tsx': `import { t } from 'astro-vi18n/messages';\nexport default () => <p>{t('cake')}</p>;`,
      'src/pages/tea.astro': withLayout("{t('tea')}"),
      'src/pages/cake.astro': withLayout("{t('cake')}"),
      'src/pages/island.astro': withLayout('<Cake client:only="react" />', "import Cake from '../Cake.tsx';"),
      'src/pages/jam.md': '---\nlayout: ../Layout.astro\n---\nPlums.\n',
      'src/pages/jam.es.md': 'Ciruelas.\n',
      'src/pages/toast.md': '---\nlayout: ../Layout.astro\n---\nBread.\n',
      'src/pages/toast.es.md': 'Pan.\n',
    },
    { options: { auto: true, ...options }, uses: ['react'] },
  );
  await site.cli(['accept']);
  const record = site.read('messages/accepted.txt').replace(/^es (?:cake|\S+jam\.md#p)(?= )/gm, '$&#draft');
  site.write({ 'messages/accepted.txt': record });
  return site;
}

const statusOf = async (site, tag) =>
  JSON.parse((await site.cli(['status', tag, '--format', 'json'])).output).locales[0];
const listNoticed = (site) => site.list('**/*.html').filter((file) => site.read(`dist/${file}`).includes('<aside'));

describe('a draft', () => {
  test('is counted apart, until it is edited or accepted', async () => {
    const site = await createDrafted();
    expect(await statusOf(site, 'es')).toMatchObject({
      ...{ translated: 2, unreviewed: 1, percent: 66.6, messages: [{ id: 'cake', status: 'unreviewed' }] },
      content: { translated: 1, unreviewed: 1, files: [{ status: 'unreviewed', source: 'src/pages/jam.md' }] },
    });
    expect(await statusOf(site, 'es-MX')).toMatchObject({ inherited: 2, unreviewed: 1, content: { unreviewed: 1 } });
    expect((await site.cli(['status'])).output).toContain('2 translated  0 inherited  1 unreviewed  0 stale');

    site.write({ 'src/pages/jam.es.md': 'Las ciruelas.\n' });
    expect((await statusOf(site, 'es')).content).toMatchObject({ translated: 2, unreviewed: 0 });
    expect((await site.cli(['accept', 'es', 'cake'])).output).toContain('1 of them unreviewed until now');
    expect(await statusOf(site, 'es')).toMatchObject({ translated: 3, unreviewed: 0, percent: 100 });
  });

  test('is published with a warning, and only its pages get the notice', async () => {
    const site = await createDrafted();
    const output = await site.build();
    expect(output).toContain('es has drafts that nobody has reviewed, in 1 message: cake.');
    expect(output).toContain('es has drafts that nobody has reviewed, in 1 file: src/pages/jam.es.md.');
    const pages = ['cake', 'island', 'jam'];
    expect(listNoticed(site)).toEqual(['es-mx', 'es'].flatMap((tag) => pages.map((it) => `${tag}/${it}/index.html`)));
    expect(site.read('dist/es/jam/index.html')).toMatch(/<aside>De una máquina.*Ciruelas/s);
    expect(site.read('dist/es/tea/index.html')).toContain('console.log');
    expect(Object.values(site.snapshot()).join()).not.toContain('if-unreviewed');
  });

  test('gives way to its source, or fails the check, if the site says so', async () => {
    const site = await createDrafted({ unreviewed: 'fallback' });
    await site.build();
    expect(site.read('dist/es/cake/index.html')).toContain('Cake');
    expect(site.read('dist/es-mx/jam/index.html')).toContain('Plums');
    expect(site.read('dist/es/toast/index.html')).toContain('Pan');
    expect(listNoticed(site)).toEqual([]);

    site.write({ 'astro.config.mjs': site.read('astro.config.mjs').replace('"fallback"', '"error"') });
    const { code, output } = await site.cli(['check']);
    expect(output).toMatch(
      /error unreviewed-translations.*error unreviewed-files|error unreviewed-files.*error unreviewed-t/s,
    );
    expect(code).toBe(1);
  });
});
