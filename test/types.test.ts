import ts from 'typescript';
import { expect, test } from 'vitest';
import { createSite } from './support/site.ts';

// A line that ends in WRONG must fail the check, and no other may.
const sources = {
  'src/calls.ts': `import { attributes, getLocale, href, html, localize, t } from 'astro-vi18n/messages';
export function calls(n: 1 | 2, text: string) {
  t('plain');
  t('plane'); // WRONG
  t('plain', { name: 'a' }); // WRONG
  t('greeting', { name: 'a', gender: 'f' });
  t('greeting'); // WRONG
  t('greeting', { name: 'a' }); // WRONG
  t('count', { n: 1 });
  t('count', { n: '1' }); // WRONG
  t('date', { at: new Date() });
  t('date', { at: '2026' }); // WRONG
  t('list', { items: ['a'] });
  t('list', { items: 'a' }); // WRONG
  t('constructor');
  t('toString'); // WRONG
  t('field.title', { what: 'a' });
  t(\`rule-\${n}\`, { days: 1 });
  t(\`rule-\${n}\`); // WRONG
  t(text); // WRONG
  if (t.has(text)) t(text, { anything: 1 });
  attributes('field', { what: 'a' }).title satisfies string;
  attributes('field'); // WRONG
  attributes('field', { what: 'a' }).alt; // WRONG
  attributes('plain'); // WRONG
  html('plain') satisfies string;
  html('plane'); // WRONG
  html('plain', {}, { inline: true });
  html('count', { n: 1 }, { headingLevel: 3 });
  html('count'); // WRONG
  html('press', {}, { slots: { key: '<kbd>F1</kbd>' } });
  html('press', undefined, { inline: true, slots: { key: '' } });
  html('press'); // WRONG
  html('press', {}, { slots: { kee: '' } }); // WRONG
  html('read', {}, { slots: { guide: (inner) => inner.trim() } });
  href('/');
  href('/#top');
  href('/rules/?a=1', { locale: 'es' });
  href(\`/blog/\${text}#top\`);
  href('/logo.svg');
  href(text, { locale: getLocale().tag });
  href('/rulez'); // WRONG
  href('/es/rules'); // WRONG
  localize({ en: 1 }) satisfies number | undefined;
}`,
  'src/Island.tsx': `import { LocaleOnly, LocaleProvider, Message, useAttributes, useMessages } from 'astro-vi18n/react';
export function Island({ id }: { id: string }) {
  const { t } = useMessages();
  const attributes = useAttributes();
  t('count'); // WRONG
  return (
    <LocaleProvider locale="es" messages={{ plain: { id: 'rule-1' } }}>
      <Message id="plain" as="a" href="/" />
      <Message id="plain" as="h1" href="/" /> {/* WRONG */}
      <Message id="plane" /> {/* WRONG */}
      <Message id="count" args={{ n: 1 }} />
      <Message id="count" /> {/* WRONG */}
      <Message id="press" slots={{ key: <kbd /> }} link={(props) => <a {...props} />} />
      <Message id="press" /> {/* WRONG */}
      <Message id="press" slots={{ kee: <kbd /> }} /> {/* WRONG */}
      <Message id="read" slots={{ guide: <a href="/" /> }} />
      <Message id="read" slots={{ guide: ({ children }) => <b>{children}</b> }} />
      <Message id="read" slots={{ guide: 'text' }} /> {/* WRONG */}
      <Message id={id}>Fallback</Message>
      <Message id={id} /> {/* WRONG */}
      <input {...attributes('field', { what: 'a' })} />
      <LocaleOnly locale="fr" /> {/* WRONG */}
    </LocaleProvider>
  );
}`,
  'src/pages/rules.astro': `---
import { IfUnreviewed, LocaleHead, LocalePicker, Message } from 'astro-vi18n/components';
const id: string = Astro.url.hash;
---
<LocaleHead />
<IfUnreviewed><p>Draft</p></IfUnreviewed>
<LocalePicker label="Language" class="picker" />
<Message id="plain" as="h1" class="title" />
<Message id="plane" /> <!-- WRONG -->
<Message id="count" args={{ n: 1 }} inline />
<Message id="count" /> <!-- WRONG -->
<Message id="count" args={{ n: 'a' }} /> <!-- WRONG -->
<Message id="press" headingLevel={3}><kbd slot="key">F1</kbd></Message>
<Message id="press" headingLevel={7} /> <!-- WRONG -->
<Message id={id}>Fallback</Message>
<Message id={id} /> <!-- WRONG -->`,
};

test('astro check refuses wrong ids, arguments, slots and routes, and nothing else', async () => {
  const site = createSite(
    {
      ...sources,
      'messages/en.ftl': `plain = "Our teas"
constructor = "a"
# $gender (String) - only translations need it
greeting = "Hello, { $name }"
count = "{ $n ->\n [one] a\n *[other] b\n}"
date = "{ DATETIME($at) }"
list = "{ LIST($items) }"
press = md "<key>"
read = md "Read <guide>the guide</guide>. Then **brew**."
rule-1 = "a"
rule-2 = "{ $days }"
field =
    .title = "{ $what }"
    .aria-label = "a"`,
      'messages/es.ftl': '',
      'public/logo.svg': '',
      'src/functions.ts': 'export const LIST = (items: string[]): string => items.join();',
      'src/pages/index.astro': '',
      'src/pages/blog/[slug].astro': '',
    },
    { uses: ['react'], options: { functions: './src/functions.ts' } },
  );
  const { code, output } = await site.check();
  const found = new Set(Array.from(output.matchAll(/^(\S+:\d+):\d+ - error/gm), ([, place]) => place));
  const expected = Object.entries(sources).flatMap(([file, text]) =>
    text.split('\n').flatMap((line, index) => (line.includes('WRONG') ? `${file}:${index + 1}` : [])),
  );
  expect([...found].sort(), output).toEqual(expected.sort());
  expect(output).toContain(`Argument of type '"plane"' is not assignable`);
  expect(code).toBe(1);

  const hover = hoverIn(site, 'src/calls.ts');
  expect(hover("t('plain')")).toContain('t<"plain", "Our teas">');
  expect(hover("t('greeting', {")).toContain('"Hello, {$name}"');
  expect(hover("html('read'")).toContain('"Read the guide. Then brew."');
});

/** Gives what an editor shows over the start of a piece of a file, with no plugin. */
function hoverIn({ root, read }, file) {
  const { config } = ts.readConfigFile(`${root}/tsconfig.json`, ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getScriptFileNames: () => fileNames,
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  return (code) =>
    ts.displayPartsToString(service.getQuickInfoAtPosition(`${root}/${file}`, read(file).indexOf(code)).displayParts);
}
