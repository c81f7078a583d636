import { createSite } from './site.ts';

/** A Markdown file. */
export const post = (title, body = 'Text', more = '') => `---\ntitle: ${title}\n${more && `${more}\n`}---\n${body}\n`;

const PAGE_LAYOUT = 'layout: ../Layout.astro';

/** A blog with each kind of translated file. Only its notice and its picker know of us. */
export const BLOG = {
  'messages/en.ftl': 'hello = "Hello"',
  'messages/es.ftl': 'hello = "Hola"',
  'messages/es-MX.ftl': '',
  'messages/ar.ftl': 'hello = "أهلا"',
  'messages/fr.ftl': '',
  'src/content.config.ts': `import { defineCollection, reference } from 'astro:content';
import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
export const collections = {
  blog: defineCollection({
    loader: glob({ base: 'src/blog', pattern: ['*.{md,mdx}', '*/index.md'] }),
    schema: ({ image }) => z.object({
      title: z.string(), date: z.date().optional(), cover: image().optional(), draft: z.boolean().default(false),
      author: reference('authors').optional(),
    }),
  }),
  authors: defineCollection({
    loader: glob({ base: 'src/authors', pattern: '*.yaml' }),
    schema: z.object({ name: z.string(), job: z.string() }),
  }),
};`,
  'src/authors/ana.yaml': 'name: Ana\njob: taster',
  'src/authors/es/ana.yaml': 'job: catadora',
  'src/blog/cup.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="3" height="3"/>',
  'src/blog/tea.md': post(
    'Tea',
    '## Warm the pot\n\nFirst.\n\n## Pour\n\nThen.',
    'date: 2020-05-01\ncover: ./cup.svg\nauthor: ana',
  ),
  'src/blog/tea.es.md': post('Té', '## Calienta la tetera\n\nPrimero.\n\n## Sirve\n\nLuego.', 'slug: te'),
  'src/blog/cake.mdx': post('Cake', '## Bake\n\n{1 + 1} hours'),
  'src/blog/cake.es.mdx': post('Pastel', '## Hornea\n\n{1 + 1} horas'),
  'src/blog/cake.es_mx.mdx': post('Pastelito', '## Hornea\n\n{1 + 1} horitas'),
  'src/blog/toast/index.md': post('Toast', 'Text', 'cover: ../cup.svg'),
  'src/blog/toast/index.es.md': post('Tostada'),
  'src/blog/jam.md': post('Jam', 'With [tea](/blog/tea/#warm-the-pot).\n\n- Plums'),
  'src/blog/node.js.md': post('Node'),
  'src/blog/mate.es.md': post('Mate'),
  'src/blog/secret.md': post('Secret', 'Text', 'draft: true'),
  'src/blog/secret.es.md': post('Secreto'),
  'src/Layout.astro': `---
import { LocalePicker } from 'astro-vi18n/components';
import { t } from 'astro-vi18n/messages';
import { getFallbackLocale } from 'astro-vi18n/server';
const { title } = Astro.props.frontmatter ?? Astro.props;
---
<html lang="en"><head><meta charset="utf-8"><link rel="icon" href="data:,"><link rel="canonical" href={new URL(Astro.url.pathname, Astro.site)}></head>
<body><nav id="menu">{t('hello')}</nav><LocalePicker /><aside id="notice">{getFallbackLocale()?.tag}</aside><h1>{title}</h1><slot /></body></html>`,
  'src/pages/index.astro': `---
import { getCollection, getEntries, getEntry } from 'astro:content';
import Layout from '../Layout.astro';
const posts = (await getCollection('blog', ({ data }) => !data.draft)).sort((a, b) => a.id.localeCompare(b.id));
const tea = await getEntry('blog', 'tea');
const [cake] = await getEntries([{ collection: 'blog', id: 'cake' }]);
---
<Layout title="Blog"><div id="posts">{posts.map(({ id, data }) => <a href={\`/blog/\${id}/\`}>{data.title}</a>)}</div>
<div id="featured">{tea?.id} {tea?.data.title}, {cake?.data.title}</div></Layout>`,
  'src/pages/blog/[...id].astro': `---
import { getCollection, getEntry, render } from 'astro:content';
import Layout from '../../Layout.astro';
export const getStaticPaths = async () => (await getCollection('blog', ({ data }) => !data.draft)).map((post) => ({ params: { id: post.id }, props: { post } }));
const post = Astro.props.post;
const { title, date, cover } = post.data;
const author = post.data.author && (await getEntry(post.data.author));
const { Content, headings } = await render(post);
---
<Layout {title}><div id="date">{date?.getUTCFullYear()}</div><div id="author">{author && \`\${author.data.name}, \${author.data.job}\`}</div>
{cover && <img src={cover.src} width={cover.width}>}<div id="toc">{headings.map(({ slug }) => slug).join(' ')}</div><div id="prose"><Content /></div></Layout>`,
  'src/pages/about.md': post('About', '## Us', PAGE_LAYOUT),
  'src/pages/about.es.md': post('Quiénes', '## Nosotros', 'slug: quienes'),
  'src/pages/terms.mdx': post('Terms', '## Rules', PAGE_LAYOUT),
  'src/pages/terms.es.mdx': post('Términos', '## Reglas'),
  'src/pages/plain.md': post('Plain', 'Text', PAGE_LAYOUT),
  'src/pages/notes.mdx': post('Notes', 'Text', PAGE_LAYOUT),
  'src/pages/rss.xml.js': `import rss from '@astrojs/rss';
import { getCollection } from 'astro:content';
export const GET = async ({ site }) => rss({ title: 'Blog', description: 'Blog', site,
  items: (await getCollection('blog', ({ data }) => !data.draft)).map(({ id, data }) => ({ title: data.title, link: \`/blog/\${id}/\` })) });`,
};

/** A draft, so that no page shows it, which takes Astro's store of entries past a megabyte. */
export const LONG_POST = { 'src/blog/long.md': post('Long', 'Steep the leaves. '.repeat(30_000), 'draft: true') };

/** That blog, with some files changed. */
export function blogWith(changes = {}, { options, config, ...rest } = {}) {
  return createSite(
    { ...BLOG, ...changes },
    {
      uses: ['mdx'],
      options: { auto: true, endpoints: ['/rss.xml'], ...options },
      config: { site: 'https://example.com', ...config },
      ...rest,
    },
  );
}
