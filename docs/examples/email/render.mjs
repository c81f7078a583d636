// Writes an e-mail for each locale, with no Astro and no DOM: node render.mjs <folder>
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { compile } from 'astro-vi18n/compiler';
import { LocaleProvider, Message, useMessages } from 'astro-vi18n/react';
import { createElement as h } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';

function Welcome({ name, letters }) {
  const { t, locale } = useMessages();
  const head = h('head', null, h('meta', { charSet: 'utf-8' }), h('title', null, t('subject', { name })));
  return h(
    'html',
    { lang: locale.tag, dir: locale.dir },
    head,
    h(Message, { id: 'body', args: { letters }, as: 'body' }),
  );
}

const folder = process.argv[2] ?? 'emails';
const { catalogs } = compile(path.join(import.meta.dirname, 'messages'), { site: 'https://example.com' });

mkdirSync(folder, { recursive: true });
for (const locale of Object.keys(catalogs)) {
  const email = h(LocaleProvider, { catalogs, locale }, h(Welcome, { name: 'Ana', letters: 2 }));
  writeFileSync(path.join(folder, `${locale}.html`), `<!doctype html>${renderToStaticMarkup(email)}`);
}
