import { beforeAll, describe, expect, test } from 'vitest';
import { openTab } from '../support/browser.ts';
import { createSite, page } from '../support/site.ts';

const withIslands = (frontmatter, head) =>
  page(
    `<LocalePicker /><Deferred server:defer name="small" /><Deferred server:defer name="large" padding={'x'.repeat(3000)} />
<button>Greet</button><output></output>
<script>
  import { actions } from 'astro:actions';
  addEventListener('click', async ({ target }) => {
    if (target.matches('button')) document.querySelector('output').textContent = await actions.greet.orThrow();
  });
</script>`,
    `import { ClientRouter } from 'astro:transitions';\nimport Deferred from '../Deferred.astro';\n${frontmatter}`,
    `<meta name="referrer" content="strict-origin">${head}`,
  );

const files = {
  'messages/en.ftl': 'hello = "Hello"',
  'messages/es.ftl': 'hello = "Hola"',
  'src/actions.ts': `import { defineAction } from 'astro:actions';
import { t } from 'astro-vi18n/messages';
export const server = { greet: defineAction({ handler: () => t('hello') }) };`,
  'src/Deferred.astro': "---\nimport { t } from 'astro-vi18n/messages';\n---\n<h2>{t('hello')} {Astro.props.name}</h2>",
  'src/pages/built.astro': withIslands('', ''),
  'src/pages/live.astro': withIslands('export const prerender = false;', ''),
  'src/pages/routed.astro': withIslands('', '<ClientRouter />'),
};

describe.each([
  [
    'a server with a content security policy',
    { security: { csp: true }, markdown: { syntaxHighlight: false } },
    ['built', 'live'],
  ],
  ['a server with a base', { base: '/docs', serverIslands: { routePrefix: '/parts/' } }, ['routed']],
  ['astro dev', {}, ['routed']],
])('server islands and actions, with no Referer to go by, on %s', (host, config, names) => {
  const site = createSite(files, { uses: ['node'], config });
  let origin = '';
  beforeAll(async () => {
    if (host !== 'astro dev') await site.build();
    ({ origin } = await (host === 'astro dev' ? site.dev() : site.serve()));
  });

  test.each(names)('are in the language of the %s page, as the reader changes it', async (name) => {
    const tab = await openTab();
    await tab.goto(`${origin}${config.base ?? ''}/es/${name}/`, { waitUntil: 'networkidle' });
    for (const [hello, next] of [
      ['Hola', 'en'],
      ['Hello', 'es'],
      ['Hola', 'en'],
    ]) {
      await expect.poll(() => tab.locator('body > h2').allTextContents()).toEqual([`${hello} small`, `${hello} large`]);
      await tab.click('body > button');
      await expect.poll(() => tab.textContent('output')).toBe(hello);
      await tab.click(`a[hreflang=${next}]`);
    }
    expect(tab.errors).toEqual([]);
  });
});
