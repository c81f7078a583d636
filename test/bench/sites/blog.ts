import type { Files } from '../harness/files.ts';
import { createLanguage, SOURCE, TAGS } from '../workload/languages.ts';
import { createRandom } from '../workload/random.ts';
import { configFile, ORIGIN } from './site.ts';

/** The size of a blog. */
export interface BlogSize {
  posts: number;
  locales: number;
}

/** What differs between a blog that was written for one language and the same localized by hand. */
interface Dialect {
  pages: string;
  /** Sets `tag`, `prefix` and `route`, if the page needs them. */
  locale: string;
  /** An expression for the URL of a path, given as an expression. */
  link(path: string): string;
  head: string;
  /** The body of `getStaticPaths`, with `posts` in scope. */
  paths: string;
}

/** A blog that knows nothing of locales, with `tea.es.md` beside each `tea.md`, under `auto`. */
export function autoBlog(size: BlogSize): Files {
  const tags = TAGS.slice(0, size.locales);
  const posts = writePosts(
    size,
    (name, tag) => (tag === SOURCE ? name : `${name}.${tag}`),
    () => '',
  );
  const dialect: Dialect = {
    pages: 'src/pages',
    locale: `const tag = '${SOURCE}';`,
    link: (path) => path,
    head: '',
    paths: 'posts.map((post) => ({ params: { id: post.id }, props: { post } }))',
  };
  return {
    ...posts,
    ...templates(dialect),
    ...Object.fromEntries(tags.map((tag) => [`messages/${tag}.ftl`, ''])),
    'astro.config.mjs': configFile("import vi18n from 'astro-vi18n';", 'vi18n({ auto: true, sitemap: false })'),
  };
}

/** The same pages from a folder for each locale, with prefixed links in the Markdown, and no checks. */
export function handLocalizedBlog(size: BlogSize): Files {
  const tags = TAGS.slice(0, size.locales);
  const ordered = JSON.stringify([SOURCE, ...tags.slice(1).sort()]);
  const dialect: Dialect = {
    pages: 'src/pages/[...locale]',
    locale: `const tag = Astro.params.locale ?? '${SOURCE}';
const prefixOf = (it) => (it === '${SOURCE}' ? '' : '/' + it);
const prefix = prefixOf(tag);
const route = Astro.url.pathname.slice(prefix.length);`,
    link: (path) => `prefix + ${path}`,
    head: `{${ordered}.map((it) => <link rel="alternate" hreflang={it} href={'${ORIGIN}' + prefixOf(it) + route} />)}
<link rel="alternate" hreflang="x-default" href={'${ORIGIN}' + route} />`,
    paths: `posts.map((post) => {
    const [tag, id] = post.id.split('/');
    return { params: { locale: tag === '${SOURCE}' ? undefined : tag, id }, props: { post } };
  })`,
  };
  const posts = writePosts(
    size,
    (name, tag) => `${tag}/${name}`,
    (tag) => (tag === SOURCE ? '' : `/${tag}`),
  );
  return { ...posts, ...templates(dialect), 'astro.config.mjs': configFile() };
}

/** Each post has three headings, nine paragraphs, and three links to other posts. */
function writePosts(
  { posts, locales }: BlogSize,
  fileOf: (name: string, tag: string) => string,
  prefixOf: (tag: string) => string,
): Files {
  const files: Files = {};
  for (const tag of TAGS.slice(0, locales)) {
    const { words } = createLanguage(tag);
    for (let post = 0; post < posts; post++) {
      const random = createRandom(`${tag} ${post}`);
      const sections = [1, 2, 3].map((section) => {
        const link = `[${words(random, 1, 3)}](${prefixOf(tag)}/blog/post-${(post + section) % posts}/)`;
        return [
          `## ${words(random, 2, 5)}`,
          words(random, 30, 60),
          `${words(random, 20, 40)} ${link}`,
          `**${words(random, 1, 3)}** ${words(random, 30, 60)}`,
        ];
      });
      files[`src/blog/${fileOf(`post-${post}`, tag)}.md`] =
        `---\ntitle: "${words(random, 2, 6)}"\ndate: 2026-01-01\n---\n\n${sections.flat().join('\n\n')}\n`;
    }
  }
  return files;
}

function templates({ pages, locale, link, head, paths }: Dialect): Files {
  const menu = [0, 1, 2, 3, 4].map((post) => `<a href={${link(`'/blog/post-${post}/'`)}}>${post}</a>`).join('');
  return {
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
const schema = z.object({ title: z.string(), date: z.date() });
export const collections = { blog: defineCollection({ loader: glob({ base: 'src/blog', pattern: '**/*.md' }), schema }) };`,
    [`${pages}/blog/[id].astro`]: `---
import { getCollection, render } from 'astro:content';
export async function getStaticPaths() {
  const posts = await getCollection('blog');
  return ${paths};
}
${locale}
const { post } = Astro.props;
const { Content } = await render(post);
---
<!doctype html>
<html lang={tag}>
  <head><meta charset="utf-8" /><title>{post.data.title}</title><link rel="canonical" href={Astro.url} />${head}</head>
  <body><nav>${menu}</nav><main><h1>{post.data.title}</h1><Content /></main></body>
</html>`,
  };
}
