import path from 'node:path';
import { expect, test } from 'vitest';
import { compile, DiagnosticsError } from '../packages/compiler/index.ts';
import { repository, run } from './support/processes.ts';
import { createSite } from './support/site.ts';

test('the e-mail example writes a file for each locale', async () => {
  const site = createSite({});
  const result = await run(process.execPath, [path.join(repository, 'docs/examples/email/render.mjs'), 'dist'], {
    cwd: site.root,
  });
  expect([result.output, site.list()]).toEqual(['', ['en.html', 'es.html']]);
  expect(site.read('dist/es.html')).toMatch(
    /<html lang="es" dir="ltr">.*Te damos la bienvenida, Ana.*<strong>2 cartas<\/strong>.*href="https:\/\/example.com\/es\/discord\/rules#rule-1"/,
  );
});

test('compile takes the options of the format, and throws once with every diagnostic', () => {
  const { root } = createSite({ 'messages/en.ftl': 'a = md "~{ SHOUT($x) }~"\nb = "{ SHOUT($y) }"' });
  const folder = path.join(root, 'messages');
  const SHOUT = (text) => text.toUpperCase();
  expect(compile(folder, { functions: { SHOUT }, marks: { '~': 'u' } }).catalogs.en).toMatchObject({
    functions: { SHOUT },
    messages: { a: { children: { tag: 'u' } } },
  });
  expect(() => compile(folder)).toThrow(
    expect.objectContaining({
      diagnostics: [expect.objectContaining({ line: 1 }), expect.objectContaining({ line: 2 })],
    }),
  );
  expect(() => compile(folder, { marks: { '~': 'script' } })).toThrow(DiagnosticsError);
});
