import { beforeAll, expect, test } from 'vitest';
import { toTree } from './support/dom.ts';
import { createSite } from './support/site.ts';

const site = createSite(
  {
    'messages/en.ftl': 'read = md "Read <guide>our **short** <badge>guide</badge></guide> & { $more }"',
    'messages/es.ftl': 'read = md "<badge>Guía</badge>: <guide>\\<script> { $more }</guide>"',
    'src/Badge.astro': '<b {...Astro.props}><i>[</i>{Astro.slots.has("default") ? <slot /> : "none"}<i>]</i></b>',
    'src/Badge.tsx': 'export default ({ children }) => <b><i>[</i>{children}<i>]</i></b>;',
    'src/Sentence.tsx': `import { Message } from 'astro-vi18n/react';
import Badge from './Badge.tsx';
export default () => <Message id="read" args={{ more: '<&>' }} slots={{ guide: <a href="mailto:a@example.com">old</a>, badge: Badge }} />;`,
    'src/pages/index.astro': `---
import { Message as M } from 'astro-vi18n/components';
import { html } from 'astro-vi18n/messages';
import Badge from '../Badge.astro';
import ReactBadge from '../Badge.tsx';
import Sentence from '../Sentence.tsx';
const args = { more: '<&>' };
---
<div id="astro"><M id="read" {args}><a slot="guide" href="mailto:a@example.com">old</a><Badge slot="badge" /></M></div>
<div id="mixed"><M id="read" {args}>{args && <a slot="guide" href="mailto:a@example.com"></a>}<ReactBadge slot="badge" /></M></div>
<div id="html" set:html={html('read', args, { slots: { guide: '<a href="mailto:a@example.com"></a>', badge: (text) => '<b><i>[</i>' + text + '<i>]</i></b>' } })} />
<div id="react"><Sentence /></div>`,
    'src/pages/scoped.astro': `---
import { Message } from 'astro-vi18n/components';
---
<div id="scoped"><Message id="read" inline args={{ more: 1 }}><a slot="guide" href="/" /><u slot="badge" /></Message></div>
<style>a { color: red }</style>`,
    'src/pages/text.mdx': `import { Message } from 'astro-vi18n/components';

<div id="mdx"><Message id="read" inline args={{ more: 1 }}><a slot="guide" href="/" title="a > b" /><u slot="badge" /></Message></div>`,
  },
  { uses: ['react', 'mdx'] },
);
beforeAll(() => site.build());

const badge = (text) => ['b', {}, ['i', {}, '['], text, ['i', {}, ']']];
const link = (...children) => ['a', { href: 'mailto:a@example.com' }, ...children];

test.each(['astro', 'mixed', 'react', 'html'])(
  'an element and a component get the text as their children: %s',
  (id) => {
    expect(toTree(site.read('dist/index.html'), id)).toEqual([
      ['p', {}, 'Read ', link('our ', ['strong', {}, 'short'], ' ', badge('guide')), ' & <&>'],
    ]);
    expect(toTree(site.read('dist/es/index.html'), id)).toEqual([['p', {}, badge('Guía'), ': ', link('<script> <&>')]]);
  },
);

test("a page's scoped style reaches the element", () =>
  expect(site.read('dist/scoped/index.html')).toMatch(/<a href="\/" data-astro-cid-\w+>our <strong>/));

test('in MDX, an empty element wraps too', () =>
  expect(site.read('dist/text/index.html')).toMatch(
    /<a href="\/" title="a [^"]+ b">our <strong>short<\/strong> <u>guide<\/u><\/a>/,
  ));
