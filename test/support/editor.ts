import { execFileSync } from 'node:child_process';
import { expect } from 'vitest';
import { createSite } from './site.ts';

const ENGLISH = `page-title = "The tea room"
menu = "Menu"
search = "Search"
heading = "Tea for a rainy day"
# Shown above the list of teas.
hours = "We are open until seven."
welcome = md "Welcome, { $name }. Read [our menu](internal.replace:/menu) first."
cups = "{ $count ->
    [one] { $count } cup so far
   *[other] { $count } cups so far
}"
pour = "Pour another cup"
thanks = "Thank you for coming."
`;

const SPANISH = `menu = "Carta"
heading = "Té para un día de lluvia"
hours = "Abrimos hasta las siete."
pour = "Verter otra taza"
thanks = "Gracias por venir."
`;

const ARABIC = `menu = "القائمة"
heading = "شاي ليوم ممطر"
hours = "نفتح حتى السابعة."
pour = "اسكب كوبًا آخر"
`;

const STYLE = `body { max-width: 36rem; margin: 2rem auto; padding: 0 2rem; background: #fdfaf4; color: #2b2620; font: 18px/1.6 Georgia, serif; }
nav { display: flex; justify-content: space-between; } a { color: #1d5c43; } button, input { padding: .3em .8em; font: inherit; }`;

/** The files of a site that has a text of each kind. */
export const TEA_ROOM = {
  'messages/en.ftl': ENGLISH,
  'messages/es.ftl': SPANISH,
  'messages/ar.ftl': ARABIC,
  'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
export const collections = { notes: defineCollection({ loader: glob({ base: 'src/notes', pattern: '*.md' }), schema: z.object({ title: z.string() }) }) };`,
  'src/notes/pot.md':
    "---\n# The heading of the note\ntitle: Warm the pot\n---\n\nRinse it with *hot* water.\n\nThen see [the menu](/menu) -- it's short.\n",
  'src/notes/pot.es.md':
    '---\ntitle: Calienta la tetera\n---\n\nEnjuágala con agua *caliente*.\n\nLuego mira [la carta](/menu).\n',
  'src/Cups.tsx': `import { t } from 'astro-vi18n/messages';
import { useState } from 'react';
export default function Cups() {
  const [count, setCount] = useState(2);
  return <p><button onClick={() => setCount(count + 1)}>{t('pour')}</button> <span id="cups">{t('cups', { count })}</span></p>;
}`,
  'src/pages/menu.astro': '<html><head><title>Menu</title></head><body></body></html>',
  'src/pages/index.astro': `---
import { getEntry, render } from 'astro:content';
import { Message } from 'astro-vi18n/components';
import { t } from 'astro-vi18n/messages';
import Cups from '../Cups.tsx';
const note = await getEntry('notes', 'pot');
const { Content } = await render(note);
---
<html lang="en"><head><meta charset="utf-8"><link rel="icon" href="data:,"><title>{t('page-title')}</title><style is:inline>${STYLE}</style></head>
<body><nav><a href="/menu">{t('menu')}</a><input placeholder={t('search')}></nav>
<main><h1>{t('heading')}</h1><div id="welcome"><Message id="welcome" args={{ name: 'Ana' }} /></div><p id="hours">{t('hours')}</p>
<Cups client:only="react" /><article><h2>{note.data.title}</h2><Content /></article><p id="thanks">{t('thanks')}</p></main></body></html>`,
};

/** That site with a history: `hours` is stale, and `pour`, `thanks` and all of the note are drafts. */
export async function createTeaRoom(files = {}, { config, ...rest } = {}) {
  const site = createSite(
    { ...TEA_ROOM, ...files },
    { options: { auto: true }, uses: ['react'], config: { devToolbar: { enabled: true }, ...config }, ...rest },
  );
  await site.cli(['accept']);
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], { cwd: site.root });
  git('init', '--quiet');
  git('add', 'messages', 'src');
  git('commit', '--quiet', '--no-gpg-sign', '--message', 'Start');
  const record = site.read('messages/accepted.txt').replace(/^(?:es|ar) (?:pour|thanks)(?= )/gm, '$&#draft');
  site.write({
    'messages/accepted.txt': record.replace(/^es \S+pot\.md#p(?= )/gm, '$&#draft'),
    'messages/en.ftl': site.read('messages/en.ftl').replace('until seven', 'until nine on weekdays'),
  });
  return site;
}

/** Opens the Translations app, and gives its panel. Astro ignores a click that comes before the app has started. */
export async function openEditor(tab) {
  const panel = tab.getByRole('complementary', { name: 'Translations' });
  const toggle = tab.locator('button[data-app-id="astro-vi18n"]');
  const tryOpening = async () => {
    if (!(await toggle.getAttribute('class')).includes('active')) await toggle.dispatchEvent('click');
    return panel.isVisible();
  };
  await expect.poll(tryOpening).toBe(true);
  return panel;
}
