// One site with islands of Svelte, Vue, Solid, Preact and React. Each `Hand` is written with messages. The other
// components still have their text, for `extract` to move.
import { page } from '../support/site.ts';
import { createSiteWithPeers } from './site.ts';

export const FRAMEWORKS = { svelte: 'svelte', vue: 'vue', solid: 'tsx', preact: 'tsx' };

const IMPORT = "import { href, html, t } from 'astro-vi18n/messages';";
const NOTE = "html('note', { name: '<Ana>' }, { inline: true, slots: { key: '<kbd>F1</kbd>' } })";

const HAND = {
  'src/svelte/Hand.svelte': `<script>
  ${IMPORT}
  let count = $state(1);
</script>
<button title={t('only-svelte')} onclick={() => count++}>{t('cups', { count })}</button>
<a href={href('/about')}>{t('about')}</a>
<p>{@html ${NOTE}}</p>`,
  'src/vue/Hand.vue': `<script setup>
${IMPORT}
import { ref } from 'vue';
const count = ref(1);
</script>
<template>
  <button :title="t('only-vue')" @click="count++">{{ t('cups', { count }) }}</button>
  <a :href="href('/about')">{{ t('about') }}</a>
  <p v-html="${NOTE}" />
</template>`,
  'src/solid/Hand.tsx': `${IMPORT}
import { createSignal } from 'solid-js';
export default function Hand() {
  const [count, setCount] = createSignal(1);
  return <div>
    <button title={t('only-solid')} onClick={() => setCount(count() + 1)}>{t('cups', { count: count() })}</button>
    <a href={href('/about')}>{t('about')}</a>
    <p innerHTML={${NOTE}} />
  </div>;
}`,
  'src/preact/Hand.tsx': `${IMPORT}
import { useState } from 'preact/hooks';
export default function Hand() {
  const [count, setCount] = useState(1);
  return <div>
    <button title={t('only-preact')} onClick={() => setCount(count + 1)}>{t('cups', { count })}</button>
    <a href={href('/about')}>{t('about')}</a>
    <p dangerouslySetInnerHTML={{ __html: ${NOTE} }} />
  </div>;
}`,
};

const PLAIN = {
  'src/svelte/Plain.svelte': `<script lang="ts">
  import Scoped from './Scoped.svelte';
  let { guest }: { guest?: string } = $props();
  let count = $state(1);
  const teas = [{ label: 'Green tea' }];
</script>

<h2 title="Welcome back {guest}">
  Tea &amp; cake
</h2>
<button onclick={() => count++}>You have {count} pot{#if count !== 1}s{/if}</button>
{#each teas as t}<i>{t.label}</i>{:else}Nothing yet{/each}
<p>Read <a class="big" href="https://example.com/"> the <em>short</em> guide</a>, {guest}!</p>
<Scoped heading="Our story" />`,
  'src/svelte/Scoped.svelte': `<script>
  export let heading;
</script>
<h3>{heading}</h3>
<p>Warm the pot</p>
<p>Stays <b>in svelte</b></p>
<style>p, b { color: green }</style>`,
  'src/vue/Plain.vue': `<script setup lang="ts">
import { ref } from 'vue';
import OldStyle from './OldStyle.vue';
import Scoped from './Scoped.vue';
const count = ref(1);
const shelf = { total: ref(3) };
const { motto = 'Never hurry' } = defineProps<{ motto?: string }>();
</script>

<template>
  <h2 title="Fresh leaves">
    Tea &amp; biscuits
  </h2>
  <button @click="count++">You have {{ count }} {{ count === 1 ? 'jug' : 'jugs' }}</button>
  <span>
    Between spaces
  </span>
  <p v-if="count > 0">
    Press <kbd>F2</kbd> or <a class="big" href="https://example.com/">ask us</a>.
  </p>
  <p v-else>All gone</p>
  <p>Only {{ shelf.total }} tins</p>
  <p>{{ motto }}</p>
  <old-style sub-title="Since last year" />
  <Scoped />
</template>`,
  'src/vue/OldStyle.vue': `<script>
export default {
  name: 'OldStyle',
  props: ['subTitle'],
  data: () => ({ hint: 'Pour slowly' }),
};
</script>
<template><p :title="hint">Served hot</p><p>{{ subTitle }}</p></template>`,
  'src/vue/Scoped.vue': `<template><div><p>Boil the water</p><p>Stays <b>in vue</b></p></div></template>
<style scoped>p, b { color: green }</style>`,
  'src/solid/Plain.tsx': `export default () => <div><p title="Solid ground">Steep for a while</p><p>Stays <b>in solid</b></p></div>;`,
  'src/preact/Plain.tsx': `export default () => <div><p title="Small cups">Add some milk</p><p>Stays <b>in preact</b></p></div>;`,
  'src/react/Plain.tsx': `import { useId } from 'react';
export default () => <p id={useId() && 'react'}>Stir <b>it well</b></p>;`,
};

function islands(component, directive, frameworks = FRAMEWORKS) {
  const entries = Object.entries(frameworks).map(([name, extension]) => [name, name.toUpperCase(), extension]);
  return page(
    entries.map(([name, tag]) => `<section id="${name}"><${tag} ${directive(name)} /></section>`).join(''),
    entries.map(([name, tag, extension]) => `import ${tag} from '../${name}/${component}.${extension}';`).join('\n'),
  );
}

const catalog = (cup, about, press) => `cups = { $count ->
    [one] "{ $count } ${cup}"
   *[other] "{ $count } ${cup}s"
}
about = "${about}"
note = md "**{ $name }**, ${press} <key>."
unused = "${about}?"
${Object.keys(FRAMEWORKS)
  .map((name) => `only-${name} = "${cup} ${name}"`)
  .join('\n')}
`;

/** The site, before `extract` has run. */
export function createFrameworksSite() {
  const files = {
    ...HAND,
    ...PLAIN,
    'messages/en.ftl': catalog('cup', 'About', 'press'),
    'messages/es.ftl': catalog('taza', 'Acerca', 'pulsa'),
    'tsconfig.json': '{}',
    'src/pages/about.astro': page(''),
    'src/pages/index.astro': islands('Hand', () => 'client:load'),
    'src/pages/only.astro': islands('Hand', (name) => `client:only="${name === 'solid' ? 'solid-js' : name}"`),
    'src/pages/one.astro': islands('Hand', () => 'client:load', { vue: 'vue' }),
    'src/pages/plain.astro': islands('Plain', () => 'client:load', { ...FRAMEWORKS, react: 'tsx' }),
  };
  const jsx = ['solid', 'preact', 'react'].map((name) => `${name}({ include: ['**/src/${name}/*'] }), `).join('');
  const code = {
    imports: ['svelte', 'vue', 'solid-js', 'preact', 'react']
      .map((name) => `import ${name.replace('-js', '')} from '@astrojs/${name}';`)
      .join('\n'),
    before: `svelte(), vue(), ${jsx}`,
  };
  // Vue says nothing of a mismatch in a build unless it is asked to.
  const vite = { define: { __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true' } };
  return createSiteWithPeers(files, { options: { auto: true }, code, config: { vite } });
}
