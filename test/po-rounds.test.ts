import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { entriesIn, typeInto } from './support/po.ts';
import { createSite } from './support/site.ts';

const TEA =
  '---\ntitle: Tea\n---\n\n# Brewing\n\nWarm the pot before you add the leaves.\n\nSee [the rules](/rules).\n';

/** Makes a command send itself a signal once it has renamed some files. */
const KILL = `const fs = require('node:fs');
const { renameSync } = fs;
let left = Number(process.env.RENAMES);
fs.renameSync = (...paths) => {
  renameSync(...paths);
  if (--left === 0) process.kill(process.pid, process.env.SIGNAL);
};
require('node:module').syncBuiltinESMExports();`;

function start(files = {}) {
  const site = createSite(
    { 'messages/en.ftl': 'a = "One"\nb = "Two"\n', 'messages/es.ftl': '', ...files },
    { options: { auto: true } },
  );
  const run = async (...args) => (await site.cli(args)).output;
  return {
    ...site,
    export: (...args) => run('export', '--out', 'po', ...args),
    merge: (...args) => run('merge', ...(args.length > 0 ? args : ['po'])),
    type: (file, texts, from = site.read(file), headers = {}) => site.write({ [file]: typeInto(from, texts, headers) }),
    texts: (file) => Object.fromEntries(entriesIn(site.read(file)).map(({ msgid, msgstr }) => [msgid, msgstr[0]])),
    commit() {
      const identity = ['-c', 'user.name=A', '-c', 'user.email=a@example.com', '-c', 'commit.gpgsign=false'];
      for (const args of [
        ['init', '-q'],
        ['add', '.'],
        [...identity, 'commit', '-qm', 'A'],
      ])
        execFileSync('git', args, { cwd: site.root });
    },
  };
}

describe('a file that comes back more than once', () => {
  const translated = { 'messages/es.ftl': 'a = "Uno"\nb = "Dos"\n' };

  test('does not undo a correction, though it was made from the template', async () => {
    const site = start();
    await site.export();
    site.type('in/es.po', { One: 'Huno' }, site.read('po/messages.pot'));
    await site.merge('in');
    site.write({ 'messages/es.ftl': 'a = "Uno"\n' });
    await site.cli(['accept', 'es']);
    site.type('in/es.po', { Two: 'Dos' });
    expect(await site.merge('in')).toMatch(/po-overtaken.*\n.*One → Huno/);
    expect(site.read('messages/es.ftl')).toBe('a = "Uno"\nb = "Dos"\n');
  });

  test('may change an entry again, and change it back', async () => {
    const site = start(translated);
    await site.export();
    for (const text of ['Un', 'Una', 'Uno']) {
      site.type('po/es.po', { One: text });
      expect((await site.cli(['merge', 'po'])).code).toBe(0);
      expect(site.read('messages/es.ftl')).toContain(`a = "${text}"`);
    }
  });

  test('is told from another copy of its export, and from an older state of itself', async () => {
    const site = start(translated);
    await site.export();
    const sent = site.read('po/es.po');
    for (const texts of [{ One: 'Un' }, { Two: 'Par' }]) {
      site.type('po/es.po', texts, sent, { 'PO-Revision-Date': '2026-05-02 10:00+0200' });
      await site.merge();
    }
    site.type('po/es.po', { One: 'Un', Two: 'Doble' }, sent, { 'PO-Revision-Date': '2026-05-01 10:00+0200' });
    expect(await site.merge()).toContain('po-conflict');
    expect(site.read('messages/es.ftl')).toBe('a = "Un"\nb = "Par"\n');
  });

  test.each([1, 2, 3])('completes a merge that was killed after %i of its renames', async (renames) => {
    const site = start({ 'src/pages/tea.md': TEA, 'kill.cjs': KILL });
    await site.export();
    site.type('po/es.po', { One: 'Uno' });
    site.type('po/content/es.po', { Brewing: 'Infusión' });
    await site.merge();
    const whole = [site.snapshot('messages'), site.snapshot('src')];
    site.write({ 'messages/accepted.txt': undefined, 'messages/es.ftl': '', 'src/pages/tea.es.md': undefined });
    const kill = (SIGNAL) =>
      site.cli(['merge', 'po'], { NODE_OPTIONS: '-r ./kill.cjs', RENAMES: `${renames}`, SIGNAL });
    // Ctrl-C waits until the files are in place, so it needs no second run.
    expect((await kill(renames === 1 ? 'SIGINT' : 'SIGKILL')).code).not.toBe(0);
    if (renames > 1) await site.merge();
    expect([site.snapshot('messages'), site.snapshot('src')]).toEqual(whole);
  });
});

describe('messages', () => {
  test('a renamed id keeps what was merged and what was not, and work without an entry is kept', async () => {
    const site = start({ 'messages/en.ftl': 'a = "One"\nb = "Two"\nc = "Three"\n', 'messages/es.ftl': 'a = "Uno"\n' });
    await site.export();
    site.type('po/es.po', { Two: 'Dos', Three: 'Tres' });
    site.write({ 'messages/en.ftl': 'x = "One"\ny = "Two"\n' });
    expect(await site.export()).toMatch(/"b" are carried over to "y"[\s\S]*po-obsolete/);
    expect(site.read('po/es.po')).toContain('#~ msgstr "Tres"');
    await site.merge();
    expect(site.read('messages/es.ftl')).toContain('x = "Uno"\ny = "Dos"\n');

    site.write({ 'messages/en.ftl': 'z = "Three"\n' });
    await site.export();
    expect(site.texts('po/es.po')).toEqual({ Three: 'Tres' });
  });

  test('the record finds the new id of an accepted translation, without an earlier export', async () => {
    const site = start({ 'messages/es.ftl': 'a = "Uno"\n' });
    await site.cli(['accept']);
    const record = site.read('messages/accepted.txt').replace(/^es /m, 'ES ');
    site.write({ 'messages/en.ftl': 'x = "One"\n', 'messages/accepted.txt': record });
    await site.export();
    expect(site.texts('po/es.po')).toEqual({ One: 'Uno' });
  });

  test('a filled-in template is neither passed over nor overwritten', async () => {
    const site = start();
    await site.export();
    site.type('po/messages.pot', { One: 'Uno' });
    expect([await site.merge(), await site.export()]).toEqual([
      expect.stringContaining('error po-locale  po/messages.pot'),
      expect.stringContaining('warning po-filled-template'),
    ]);
    expect(site.read('po/messages.pot')).toContain('Uno');
  });

  test('a locale has one file, a near one is named, and none is made without a good entry', async () => {
    const site = start({ 'messages/pt-BR.ftl': '', 'po/pt_BR.po': '' });
    await site.export();
    expect(site.list('*.po', 'po')).toEqual(['es.po', 'pt_BR.po']);
    site.type('in/es_ES.po', { One: 'Uno' }, site.read('po/messages.pot'));
    site.type('in/fr.po', { One: '{un}' }, site.read('po/messages.pot'));
    expect(await site.merge('in')).toMatch(/rename it to es\.po[\s\S]*No locale was made/);
    expect(site.list('**', 'messages')).toEqual(['en.ftl', 'es.ftl', 'pt-BR.ftl']);
  });

  test('a broken translation stops neither command, and a PO file can mend it', async () => {
    const site = start({
      'messages/en.ftl': 'a = "One"\nb = "Two"\nc = "Three"\n',
      'messages/es.ftl': 'a = "Uno { $x }"\nb = "Dos {"\nc = "Tres { -x }"\n',
      'messages/fr.ftl': 'a = "Un { $x }"\n',
    });
    expect((await site.cli(['export', '--out', 'po'])).code).toBe(0);
    site.type('po/es.po', { One: 'Uno', Two: 'Dos', Three: 'Tres' });
    const { code, output } = await site.cli(['merge', 'po']);
    expect([code, output]).toEqual([0, expect.stringContaining('warning unknown-variable  messages/fr.ftl')]);
    expect(site.read('messages/es.ftl')).toBe('a = "Uno"\nb = "Dos"\nc = "Tres"\n');
  });

  test('a read-only catalog is refused', async () => {
    const site = start();
    await site.export();
    site.type('po/es.po', { One: 'Uno' });
    chmodSync(path.join(site.root, 'messages/es.ftl'), 0o444);
    expect(await site.merge()).toContain('es.ftl is read-only');
    expect(site.snapshot('messages')).toEqual({ 'en.ftl': expect.any(String), 'es.ftl': '' });
  });

  test('one without words is not exported, and comes along with the others', async () => {
    const site = start({ 'messages/en.ftl': 'a = "One"\nb = "{ $x }: { $y }"\n' });
    await site.export();
    expect(site.texts('po/es.po')).toEqual({ One: '' });
    site.type('po/es.po', { One: 'Uno' });
    await site.merge();
    expect(site.read('messages/es.ftl')).toBe('a = "Uno"\nb = "{ $x }: { $y }"\n');
  });
});

describe('content', () => {
  const FILE = 'po/content/es.po';
  const WARM = 'Warm the pot before you add the leaves.';

  test('goes out in reading order, comes back for a new locale too, and a round without edits changes no byte', async () => {
    const site = start({
      'src/pages/tea.md': TEA,
      'src/pages/tea.es.md': `\ufeff${TEA.replace('Tea', 'Té').replaceAll('\n', '\r\n')}`,
    });
    await site.export();
    expect(Object.keys(site.texts('po/content/content.pot'))).toEqual(['Tea', 'Brewing', WARM, 'See [the rules](1).']);
    expect(site.read(FILE)).toMatch(/#: src\/pages\/tea\.md:5\n(?:#.*\n)*msgctxt "src\/pages\/tea\.md#/);
    const before = [site.snapshot('src'), site.snapshot('messages'), site.snapshot('po')];
    await site.merge();
    await site.export();
    expect([site.snapshot('src'), site.snapshot('messages'), site.snapshot('po')]).toEqual(before);

    site.type(FILE, { Brewing: 'Infusión' });
    site.type('in/fr.po', { Brewing: 'Infusion' }, site.read('po/content/content.pot'));
    expect(await site.merge(FILE, 'in/fr.po')).toContain('fr: merged 1 translation into a new locale.');
    expect(site.read('src/pages/tea.es.md')).toMatch(/^\ufeff---\r\n[\s\S]*# Infusión\r\n/);
    expect([site.has('messages/fr.ftl'), site.read('src/pages/tea.fr.md')]).toEqual([
      true,
      expect.stringContaining('# Infusion'),
    ]);
  });

  test('an export of one file keeps the work on the others', async () => {
    const site = start({ 'src/pages/tea.md': TEA, 'src/pages/blog/jam.md': 'Jam is sweet.\n' });
    await site.export();
    site.type(FILE, { Brewing: 'Infusión' });
    await site.export('src/pages/blog');
    expect(site.texts(FILE)).toEqual({ 'Jam is sweet.': '', Brewing: 'Infusión' });
  });

  test('a late entry goes to its reworded paragraph in a renamed file, as stale', async () => {
    const site = start({ 'src/pages/tea.md': TEA });
    await site.export();
    site.type(FILE, { Brewing: 'Infusión', [WARM]: 'Calienta la tetera.' });
    site.write({ 'src/pages/tea.md': undefined, 'src/pages/cha.md': TEA.replace('add the', 'add any') });
    expect(await site.merge()).toMatch(/carried over to "src\/pages\/cha\.md"[\s\S]*1 of them arrived stale/);
    await site.export();
    expect(site.read(FILE)).toMatch(
      /#, fuzzy\n#\| msgid "Warm the pot before you add the leaves\."\n.*\n.*\nmsgstr "Calienta/,
    );
  });

  test('a hand-written translation of another structure is left alone, and so is the work on it', async () => {
    const site = start({ 'src/pages/tea.md': TEA });
    await site.export();
    site.type(FILE, { Brewing: 'Infusión' });
    site.write({ 'src/pages/tea.es.md': '- Otra\n- cosa\n' });
    expect((await site.cli(['merge', 'po'])).code).toBe(1);
    await site.export();
    expect([site.read('src/pages/tea.es.md'), site.texts(FILE)]).toEqual(['- Otra\n- cosa\n', { Brewing: 'Infusión' }]);
  });

  test.each(['git', 'the last export'])('a stale entry has its earlier source from %s', async (from) => {
    const site = start({ 'src/pages/tea.md': TEA });
    await site.export();
    site.type(FILE, { [WARM]: 'Calienta la tetera.' });
    site.type('po/es.po', { One: 'Uno' });
    await site.merge();
    if (from === 'git') {
      site.commit();
      site.write({ [FILE]: undefined, 'po/es.po': undefined });
    }
    site.write({ 'src/pages/tea.md': TEA.replace(WARM, 'Heat it.'), 'messages/en.ftl': 'a = "First"\n' });
    for (const _ of ['once', 'again']) {
      await site.export();
      expect(site.read('po/es.po')).toContain('#, fuzzy\n#| msgid "One"\n');
      expect(site.read(FILE)).toContain(`#, fuzzy\n#| msgid "${WARM}"\n`);
    }
  });
});
