import { createSite, page } from './site.ts';

const json = (value) => JSON.stringify(value, null, 2);

/** The least that a Vite plugin for YAML does. It has no named exports. */
const YAML_PLUGIN = `{ name: 'yaml', transform: (code, id) => id.endsWith('.yaml') ? 'export default ' + JSON.stringify(parse(code)) : null }`;

const FILES = {
  'messages/en.ftl': 'hello = "Hello"',
  'messages/es.ftl': 'hello = "Hola"',
  'messages/es-MX.ftl': '',
  'messages/fr.ftl': 'hello = "Salut"',
  'tsconfig.json': json({
    compilerOptions: { jsx: 'react-jsx', jsxImportSource: 'react', paths: { '@data/*': ['./src/data/*'] } },
  }),

  'src/data/menu.json': json({
    title: 'Our menu',
    main: [
      { name: 'Home', url: '/' },
      { name: 'Team', url: '/team/ana/' },
    ],
    tags: ['Hot', 'Cold'],
    banner: { text: 'Open today', days: 7 },
    internal: { note: 'Only for the server' },
  }),
  'src/data/menu.es.json': `\ufeff${json({
    title: 'La carta',
    main: [{ name: 'Inicio' }, { name: 'Equipo' }],
    tags: [null, 'Frío'],
    banner: { text: 'Abierto </script> hoy' },
    internal: { note: 'Solo para el servidor' },
  })}`,
  'src/data/menu.es-MX.json': json({ main: [{}, { name: 'Banda' }] }),
  'src/data/theme.json': json({ color: '#fff', font: 'Inter' }),
  'src/data/faq.yaml': '- id: cups\n  question: Which cups?\n- id: pots\n  question: Which pots?\n',
  'src/data/faq.es.yaml': '- id: pots\n  question: ¿Qué teteras?\n',
  'src/data/own.json': json({ title: 'By hand' }),
  'src/data/own.es.json': json({ title: 'A mano', more: 'Más' }),
  'src/data/nav.ts': `import menu from './menu.json' with { type: 'json' };
export const nav = menu.main;
export const early = menu.title;`,
  'src/data/late.ts': "import menu from './menu.json';\nexport const late = menu.title;",

  'src/text/_note.mdx':
    '---\ntitle: Note\nsize: 2\n---\n\n<p id="note">Mind the step, {props.who} ({frontmatter.size})</p>',
  'src/text/_note.es.mdx': '---\ntitle: Nota\n---\n\n<p id="note">Cuidado, {props.who} ({frontmatter.size})</p>',
  'src/text/_tip.mdx': '<><Strong>Look</Strong> {props.children}</>',
  'src/text/_tip.es.mdx': "import Box from './Box.astro';\n\n<Box><Strong>Ojo</Strong> {props.children}</Box>",
  'src/text/Box.astro': '<aside><slot /></aside><style>aside { color: teal }</style>',
  'src/posts/tip.mdx': "import Tip from '../text/_tip.mdx';\n\n<Tip components={{ Strong: 'b' }}>child</Tip>",
  'src/posts/tip.es.mdx': "import Tip from '../text/_tip.mdx';\n\n<Tip components={{ Strong: 'b' }}>child</Tip>",
  'src/posts/tip.fr.mdx': 'Astuce',
  'src/pages/post.astro': page(
    '<Content />',
    "import { getEntry, render } from 'astro:content';\nconst { Content } = await render(await getEntry('posts', 'tip'));",
  ),
  'src/text/hours.md': '---\ntitle: Hours\n---\n\n## Opening hours',
  'src/text/hours.es.md': '---\ntitle: Horario\n---\n\n## Horas de apertura',

  'src/data/team.json': json({
    people: [
      { id: 'ana', name: 'Ana', bio: 'Brews the tea' },
      { id: 'bo', name: 'Bo', bio: 'Bakes the cake' },
    ],
  }),
  'src/data/team.es.json': json({ people: [{ id: 'bo', bio: 'Hace el pastel' }] }),
  'src/data/shops.yaml': 'north:\n  title: North shop\n  since: 2020-05-01\n',
  'src/data/shops.es.yaml': 'north:\n  title: Tienda norte\n',
  'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { file, glob } from 'astro/loaders';
import { z } from 'astro/zod';
export const collections = {
  posts: defineCollection({ loader: glob({ base: 'src/posts', pattern: '*.mdx' }) }),
  team: defineCollection({
    loader: file('src/data/team.json', { parser: (text) => JSON.parse(text).people }),
    schema: z.object({ name: z.string(), bio: z.string() }),
  }),
  shops: defineCollection({ loader: file('src/data/shops.yaml'), schema: z.object({ title: z.string(), since: z.date() }) }),
};`,

  'src/Banner.jsx': `import { useEffect, useState } from 'react';
import { banner, title } from './data/menu.json';
const { text } = banner;
export default function Banner({ items }) {
  const [isLive, setLive] = useState(false);
  useEffect(() => setLive(true), []);
  return <p id="island" data-live={isLive}>{[banner.text, text, items[0].name, title].join('|')}</p>;
}`,
  'src/pages/index.astro': page(
    `<p id="destructured">{names(main)}</p>
<p id="named">{names(named)}</p>
<p id="top-level">{names(nav)}</p>
<p id="copied">{[{ ...main[0] }.name, structuredClone(menu).title, JSON.stringify(menu.tags), typeof menu.banner.days].join()}</p>
<p id="early">{[early, late].join()}</p>
<p id="value">{title}</p>
<p id="yaml">{faq.map((it) => it.question).join()}</p>
<p id="own" style={{ color: theme.color }}>{[own.title, ownEs.title].join()}</p>
<p id="config">{import.meta.env.MENU_TITLE}</p>
<p id="front">{[frontmatter.title, hours.title, getHeadings()[0].text].join()}</p>
<p id="loaded">{[...(await getCollection('team')).map((it) => it.data.bio), shop.title, shop.since.getUTCFullYear()].join()}</p>
<Note who="Ana" /><Content /><Banner items={main} client:load />
<p id="script"></p>
<script>import { main } from '../data/menu.json'; document.getElementById('script').textContent = main[1].name;</script>`,
    `import { getCollection, getEntry } from 'astro:content';
import menu, { main as named, title } from '@data/menu.json';
import faq from '../data/faq.yaml';
import theme from '../data/theme.json';
import own from '../data/own.json' with { type: 'json' };
import ownEs from '../data/own.es.json';
import { early, nav } from '../data/nav.ts';
import Note, { frontmatter } from '../text/_note.mdx';
import { Content, frontmatter as hours, getHeadings } from '../text/hours.md';
import Banner from '../Banner.jsx';
const { main } = menu;
const { late } = getLocale().tag === 'en' ? { late: 'Our menu' } : await import('../data/late.ts');
const shop = (await getEntry('shops', 'north')).data;
const names = (items) => items.map((it) => it.name).join();`,
  ),
  'src/pages/team/[id].astro': page(
    '<h1>{entry.data.bio}</h1>',
    `import { getCollection } from 'astro:content';
export const getStaticPaths = async () => (await getCollection('team')).map((entry) => ({ params: { id: entry.id }, props: { entry } }));
const { entry } = Astro.props;`,
  ),
};

/** A site that imports data and partials, and has `file` loaders, with Spanish translations beside them. */
export function siteWithNamedFiles(options = {}) {
  return createSite(FILES, {
    options: { auto: true, ...options },
    config: { site: 'https://example.com' },
    uses: ['mdx', 'react'],
    code: {
      imports: "import { parse } from 'yaml';\nimport menu from './src/data/menu.json' with { type: 'json' };",
      settings: `vite: {
    cacheDir: new URL('.cache/node_modules/.vite', import.meta.url).pathname,
    plugins: [${YAML_PLUGIN}],
    define: { 'import.meta.env.MENU_TITLE': JSON.stringify(menu.title) },
  },`,
    },
  });
}
