import type { Files } from '../harness/files.ts';
import { figure } from '../harness/report.ts';
import { ANCHOR, routeOf } from '../workload/routes.ts';
import { describeSize, type Kind, type Message, type Size, STANDARD_MIX } from '../workload/workload.ts';

/** The size of a site. Its pages draw on the first `used` messages; by default, on all. */
export interface SiteSize extends Required<Size> {
  used?: number;
}

/** The dozen messages of a page. */
export const PAGE_MIX: Kind[] = ['plain', ...STANDARD_MIX, 'markdown'];

/** The origin in canonical and alternate links. Nothing is sent to it. */
export const ORIGIN = 'https://example.com';

/** What differs between the site that uses the integration and its hand-written twin. */
export interface Dialect {
  /** The folder of the pages. */
  pages: string;
  pageScript: string;
  layoutScript: string;
  /** An expression for the current locale's tag. */
  tag: string;
  head: string;
  picker: string;
  markdown(id: string, args: string): string;
}

/** The layout and the pages, a file each. Both dialects have a `t` and an `href` in scope. */
export function templateFiles(dialect: Dialect, size: SiteSize, messages: Message[]): Files {
  const dozens = Math.floor((size.used ?? size.messages) / PAGE_MIX.length);
  const dozenOf = (page: number): Message[] => {
    const start = (page % dozens) * PAGE_MIX.length;
    return messages.slice(start, start + PAGE_MIX.length);
  };
  const links = (first: number, count: number): string =>
    Array.from({ length: count }, (_, offset) => (first + offset) % size.pages)
      .map((page) => `<li><a href={href('${routeOf(page)}')}>{${call(dozenOf(page)[0] as Message)}}</a></li>`)
      .join('');

  const files: Files = { 'src/Layout.astro': layout(dialect, links(0, 5), links(5, 3)) };
  for (let number = 0; number < size.pages; number++) {
    files[`${dialect.pages}${routeOf(number)}.astro`] = page(dialect, dozenOf(number), links(number + 1, 3));
  }
  return files;
}

/** An Astro config, with caches that belong to the one site. */
export function configFile(imports = '', integrations = ''): string {
  return `${imports}
export default {
  site: '${ORIGIN}',
  cacheDir: '.cache',
  vite: { cacheDir: '.cache/node_modules/.vite' },
  devToolbar: { enabled: false },
  integrations: [${integrations}],
};
`;
}

/** A site's size in words. */
export function describeSite(size: SiteSize): string {
  return `${figure(size.pages)} pages, ${describeSize(size)}`;
}

function layout({ layoutScript, tag, head, picker }: Dialect, menu: string, footer: string): string {
  return `---
${layoutScript}
interface Props { title: string; description: string }
const { title, description } = Astro.props;
---
<!doctype html>
<html lang={${tag}}>
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width" />
    <title>{title}</title>
    <meta name="description" content={description} />
    ${head}
  </head>
  <body>
    <header><nav><ul>${menu}</ul></nav>${picker}</header>
    <main><h1>{title}</h1><slot /></main>
    <footer><ul>${footer}</ul></footer>
  </body>
</html>
<style>
  body { margin: 0 auto; max-width: 60rem; font-family: system-ui; }
  header, footer ul { display: flex; gap: 1rem; }
</style>
`;
}

function page({ pageScript, markdown }: Dialect, dozen: Message[], related: string): string {
  const [title, description, heading, ...body] = dozen as [Message, Message, Message, ...Message[]];
  const show = (message: Message): string =>
    message.kind === 'markdown' ? markdown(message.id, JSON.stringify(message.args)) : `<p>{${call(message)}}</p>`;
  return `---
${pageScript}
---
<Layout title={${call(title)}} description={${call(description)}}>
  <h2 id="${ANCHOR}">{${call(heading)}}</h2>
  ${body.map(show).join('\n  ')}
  <aside><ul>${related}</ul></aside>
</Layout>
`;
}

function call({ id, args }: Message): string {
  return args ? `t('${id}', ${JSON.stringify(args)})` : `t('${id}')`;
}
