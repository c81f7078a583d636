import { cpSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { repository } from '../support/processes.ts';
import { createSite } from '../support/site.ts';

test("Apertium drafts this repository's site in Spanish, and that builds", async () => {
  const site = createSite({});
  for (const it of ['site', 'messages', 'astro.config.mjs'])
    cpSync(path.join(repository, it), path.join(site.root, it), { recursive: true });
  for (const file of site.list('**/*.es{,-MX}.*', 'site')) rmSync(path.join(site.root, 'site', file));
  site.write({ 'messages/es.ftl': '', 'messages/es-MX.ftl': '', 'messages/accepted.txt': undefined });

  const { code, output } = await site.cli(['fill', 'es', '--with', 'apertium -u -f html eng-spa']);
  expect([code, output]).toEqual([0, expect.stringMatching(/drafted (\d{3}) of \1 texts/)]);
  const [status] = JSON.parse((await site.cli(['status', 'es', '--format', 'json'])).output).locales;
  expect(status).toMatchObject({ missing: 0, stale: 0, translated: 0, content: { missing: 0, stale: 0 } });

  await site.build();
  expect(site.read('dist/es/discord/rules/index.html')).toMatch(/Reglas.*href="#rule-1"/s);
});
