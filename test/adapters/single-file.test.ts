// What `extract` makes of Svelte and Vue files, with their real compilers and no build.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { Extraction } from '../../packages/extract/extract.ts';
import { detectStyle } from '../../packages/extract/write/code-style.ts';
import { rewrite } from '../../packages/extract/write/rewrite.ts';
import { parseSource } from '../../packages/source/parse.ts';
import { afterFile } from '../support/clean-up.ts';
import { createSiteWithPeers } from './site.ts';

const site = createSiteWithPeers({}, {});
const [svelteCompiler, vueCompiler] = ['svelte/compiler', 'vue/compiler-sfc'].map(createRequire(import.meta.url));

function extractFrom(root, file) {
  const facts = { tags: ['en', 'fr'], compressHtml: true, hasReact: true, keepsSpelling: () => true, marks: {} };
  const existing = new Map(facts.tags.map((tag) => [tag, new Map()]));
  return new Extraction({ ...facts, root, srcDir: root, files: [file], otherFiles: [], configs: [], existing });
}

/** The file afterwards, which its compiler has to take, with its messages and what is listed. */
function extract(extension, text) {
  site.write({ [`x.${extension}`]: text });
  const { files, diagnostics } = extractFrom(site.root, path.join(site.root, `x.${extension}`));
  const code = files[0]?.code ?? text;
  if (files[0] && extension === 'svelte') svelteCompiler.compile(code.replace(/<style lang.*/s, ''), {});
  else if (files[0]) {
    const { parse, compileScript } = vueCompiler;
    compileScript(parse(code).descriptor, { id: 'x', inlineTemplate: true });
  }
  const messages = files.flatMap(({ moved }) => moved.map(({ literal }) => literal));
  return { code, messages, listed: diagnostics.map(({ message }) => message) };
}

const IMPORT = "import { t } from 'astro-vi18n/messages';";
const vue = (template, script = '') => extract('vue', `${script}<template>${template}</template>`);
const svelte = (text) => extract('svelte', text);

describe('Svelte', () => {
  test.each([
    [
      '{#if a}Open now{:else if b}Soon{:else}Closed{/if}',
      "{#if a}{t('x-open-now')}{:else if b}{t('x-soon')}{:else}{t('x-closed')}{/if}",
    ],
    ['{#if n === 1}One cup{:else}Many cups{/if}', "{t('x-many-cups', { quantity: Number(n) })}"],
    [
      '{#await p}Wait{:then v}<p>Done</p>{:catch e}Failed{/await}',
      "{t('x-wait')}{:then v}<p>{t('x-done')}</p>{:catch e}{t('x-failed')}",
    ],
    [
      '{#snippet row(a)}<td>Price</td>{/snippet}{#key k}Again{/key}',
      "<td>{t('x-price')}</td>{/snippet}{#key k}{t('x-again')}",
    ],
    ['<svelte:head><title>Our teas</title></svelte:head>', "<title>{t('x-our-teas')}</title>"],
    ['<svelte:element this={a > b ? c : d} title=Menu>Tea</svelte:element>', "title={t('x-menu')}>{t('x-tea')}<"],
    [
      `<b title="{a ? 'Open it' : 'Shut it'}" class:on={a} style:color="dark red"></b>`,
      `"{a ? t('x-open-it') : t('x-shut-it')}" class:on={a} style:color="dark red"`,
    ],
    ["{@html 'Tea for <em>two</em>'}", "{@html html('x-tea-for-two', {}, { inline: true })}"],
    ['{#each a as b}{@const t = b.c}<p>Tea</p>{t}{/each}', "<p>{translate('x-tea')}</p>"],
    [
      '<p>😀 Tea</p><p>Cake</p>\n<style lang="sass">\np\n  color: red\n</style>',
      "<p>{t('x-tea')}</p><p>{t('x-cake')}</p>",
    ],
    ['<script>let a = 1;</script><p>Tea</p>', `<script>\n${IMPORT}\nlet a = 1;`],
  ])('%s', (before, after) => {
    const { code, listed } = svelte(before);
    expect(code).toContain(after);
    expect(listed).toEqual([]);
  });

  test('a file without a script gets one, with its own line endings', () => {
    expect(svelte('<p>Tea</p>\r\n').code).toBe(`<script>\r\n  ${IMPORT}\r\n</script>\r\n\r\n<p>{t('x-tea')}</p>\r\n`);
  });

  test("the module's script is top level, and the instance's is not", () => {
    const { code, listed } = svelte(`<script module>
  export const title = 'Loaded once';
  export const menu = [{ label: 'Home' }];
</script>
<script>
  export let label = 'Save it';
</script>`);
    expect(code).toContain(`<script module>\n  ${IMPORT}`);
    expect(code).toContain("get label() { return t('x-home'); }");
    expect(code).toContain("export let label = t('x-save-it');");
    expect(listed).toEqual([expect.stringMatching(/"Loaded once": It is at the top level/)]);
  });

  test('code, marked text and silenced text stay', () => {
    const text = '<p translate="no">Pigeon Post</p>\n<!-- vi18n-ignore -->\n<p>Earl Grey</p>\n<pre>Run this</pre>';
    expect(svelte(text)).toEqual({ code: text, messages: [], listed: [] });
  });

  test('a text that is compared is listed', () => {
    const { listed } = svelte("<script>let label = 'Green tea';</script>{#if label === 'Green tea'}{label}{/if}");
    expect(listed).toEqual([expect.stringMatching(/The code compares this text/)]);
  });

  test.each([
    'Do <button onclick={go}>write to us</button>',
    'Do <b use:glow>write</b>',
    'Do <Link>write</Link> soon',
    'Do <a href={to}>write</a>',
    'Do {#if a}<b>not</b>{/if} write',
    'Do <span class="gap" /> write',
    'Do <img src="a.png" alt=""> write',
  ])('%s cannot be a string of HTML', (sentence) => {
    expect(svelte(`<p>${sentence}</p>`).listed).toEqual([expect.stringMatching(/would not come out the same/)]);
  });
});

describe('Vue', () => {
  test.each([
    [`<b :title="a ? 'Open it' : 'Shut it'" />`, `:title="a ? t('x-open-it') : t('x-shut-it')"`],
    [`<b :title='"Open it"' alt='A cup' />`, `:title='t("x-open-it")' :alt="t('x-a-cup')"`],
    ['<b :title="`Hello ${name}`" />', `:title="t('x-hello', { name: String(name) })"`],
    [`<b @click="n++; message = 'It is saved.'" />`, `@click="n++; message = t('x-it-is-saved')"`],
    [`<p v-html="'Tea for <em>two</em>'" />`, `v-html="html('x-tea-for-two', {}, { inline: true })"`],
    ['<li v-for="(t, i) in tabs" :key="t">Tab {{ i }}</li>', "{{ translate('x-tab', { i: toDisplayString(i) }) }}"],
    ['<Card v-slot="{ t }">Tea</Card>', "{{ translate('x-tea') }}"],
    ['<p>{{ t }}</p><p>Tea</p>', "{{ translate('x-tea') }}"],
    ['<a>\n<Icon /> Tea\n</a>', "<Icon /> {{ t('x-tea') }}{{ ' ' }}\n</a>"],
    ['<div class="inline"> Tea</div>', "> {{ ' ' }}{{ t('x-tea') }}<"],
    ['<p v-pre>Write {{ this }}</p><p>Tea</p>', "<p v-pre>Write {{ this }}</p><p>{{ t('x-tea') }}</p>"],
  ])('%s', (before, after) => {
    const { code, listed } = vue(before);
    expect(code).toContain(after);
    expect(listed).toEqual([]);
  });

  test("an attribute's own quotes win over the file's", () => {
    const { code } = vue('<p title="Menu">Tea</p>', '<script setup>\nimport a from "a";\n</script>');
    expect(code).toContain(`<p :title="t('x-menu')">{{ t("x-tea") }}</p>`);
  });

  test("a prop's default runs when the module loads, and is listed", () => {
    const script =
      "<script setup lang='ts'>withDefaults(defineProps<{ label?: string }>(), { label: 'Save it' });</script>";
    expect(vue('{{ label }}', script).listed).toEqual([expect.stringMatching(/"Save it": The top level of a module/)]);
  });

  test('a component with options gets a method, once, that no prop has the name of', () => {
    const { code } = vue('<p>Tea</p>', "<script>\nexport default { props: ['t'], methods: { go() {} } };\n</script>");
    expect(code).toContain('methods: { translate, go() {} }');
    expect(extract('vue', code.replace('</p>', '</p><p>Cake</p>')).code).toContain('methods: { translate, go() {} }');
  });

  test('a script without options gets a <script setup> in its language', () => {
    const { code } = vue('<p>Tea</p>', '<script lang="ts">export const a = 1;</script>');
    expect(code).toContain(`<script setup lang="ts">\n${IMPORT}\n</script>`);
  });

  test('the branch for another locale is not taken for the default locale', () => {
    const { messages, listed } = vue(`<p v-if="lang === 'en'">Tea</p>\n<p v-else>Thé vert</p>`);
    expect([messages, listed.length]).toEqual([[], 2]);
  });

  test.each([
    '<p>Do <b v-once>write</b></p>',
    '<p>Do <b ref="b">write</b></p>',
    '<Card>Do <b>write</b></Card>',
    '<div><h2></h2>Do <b>write</b></div>',
    '<span> Do <b>write</b></span>',
    '<p>Do <b>write</b> to {{ a["b"] }}</p>',
  ])('%s cannot have v-html', (template) => {
    expect(vue(template).listed).toEqual([expect.stringMatching(/would not come out the same/)]);
  });
});

test.each([
  ['svelte', '<a href="/a/">…</a>', "<a href={href('/a/')}>"],
  ['svelte', '<a href="/a/{b}">…</a>', "<a href={href(`/a/${b ?? ''}`)}>"],
  ['vue', '<template><a href="/a/">…</a></template>', `<a :href="href('/a/')">`],
  ['vue', `<template><a :href="'/a/'">{{ href }}</a></template>`, `<a :href="localHref('/a/')">`],
])('a move that writes its own code gets the syntax of %s: %s', (extension, text, after) => {
  const file = path.join(site.root, `x.${extension}`);
  const module = { ...parseSource({ file, text }), bom: '' };
  const span = module.nodes.find(({ type }) => type.endsWith('Literal'));
  const patch = ({ imports, slice }) => `${imports.href}(${slice(span)})`;
  const move = { span, form: text.includes(':href') ? 'expression' : 'attribute', parts: [], args: [], patch };
  expect(rewrite(module, new Map([[move, '']]), [], detectStyle(module, []))).toContain(after);
});

test.each([
  ['svelte', '<p>\n{#if}</p>', /Expected whitespace/],
  ['vue', '<template>\n<p></template>', /missing end tag/],
  ['vue', '<template>\n{{ a b }}</template>', /Unexpected token/],
  ['vue', '\n<template lang="pug">p Tea</template>', /A template in pug is not read/],
  ['vue', '<template>\n<p v-if="a &amp;&amp; b" /></template>', /HTML entity/],
  ['vue', '<template>a</template>\n<script>export default make;</script>', /plain objects/],
])('a %s file that cannot be read is named with its line: %j', (extension, text, reason) => {
  site.write({ [`x.${extension}`]: text });
  const { diagnostics } = extractFrom(site.root, path.join(site.root, `x.${extension}`));
  expect(diagnostics).toMatchObject([{ code: 'unparsed-source', line: 2, message: expect.stringMatching(reason) }]);
});

test('a site without the compiler is told so', () => {
  const root = mkdtempSync(path.join(tmpdir(), 'vi18n-'));
  afterFile(() => rmSync(root, { recursive: true }));
  writeFileSync(path.join(root, 'x.vue'), '<template>Tea</template>');
  expect(extractFrom(root, path.join(root, 'x.vue')).diagnostics).toMatchObject([
    { file: 'x.vue', line: 1, message: expect.stringContaining('vue/compiler-sfc, which the site has not installed') },
  ]);
});
