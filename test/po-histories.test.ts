// Random histories of a site and its translators. `SEED=<n>` gives others, and `HISTORIES=<n>` more of them.
import { rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { createRandom } from './bench/workload/random.ts';
import { entriesIn, typeInto } from './support/po.ts';
import { createSite } from './support/site.ts';

const seeds = Array.from({ length: Number(process.env.HISTORIES ?? 6) }, (_, at) => at + Number(process.env.SEED ?? 1));
const SUBJECTS = ['green tea at dawn', 'a kettle that sings', 'cups of thin china', 'rain on the old roof'];

/**
 * Each source text has a slot such as `m2` in it, which outlasts every rewording and renaming. Each translation has a
 * mark such as `m2w17x`, made of its slot and its place in time.
 */
class History {
  log = [];
  /** The marks that have to be somewhere. */
  #owed = new Set();
  #clock = 0;
  #sent = [];
  #random;
  #site = createSite({ 'messages/es.ftl': '' }, { options: { auto: true } });
  #messages = SUBJECTS.map((it, at) => ({ id: `m${at}`, text: `About m${at} and ${it}` }));
  #pages = ['a', 'b'].map((name) => ({
    name,
    title: `The title ${name}9`,
    paragraphs: SUBJECTS.slice(1).map((it, at) => `About ${name}${at} and ${it}.`),
  }));

  constructor(seed) {
    const random = createRandom(`history ${seed}`);
    this.#random = (items) => random.pick(items);
    this.#writeSources();
  }

  async step(name = this.#random(Object.keys(this.#steps))) {
    this.log.push(name);
    const output = (await this.#steps[name]()) ?? '';
    const kept = Object.values({ ...this.#translations(), ...this.#site.snapshot('po') }).join('\n');
    const present = marksIn(kept);
    for (const mark of this.#owed) {
      const isReplaced = present.some((it) => slotOf(it) === slotOf(mark) && timeOf(it) > timeOf(mark));
      const isGivenUp = new RegExp(`(?:the place of|is gone:) "Sobre ${mark}`).test(output);
      if (present.includes(mark) && !isGivenUp) continue;
      expect(isReplaced || output.includes(mark), `${mark} is lost:\n${this.log.join('\n')}`).toBe(true);
      this.#owed.delete(mark);
    }
  }

  /** Once all that can be merged has been, another round changes nothing. */
  async settle() {
    for (const name of ['export', 'merge', 'export']) await this.step(name);
    const before = [this.#translations(), this.#site.snapshot('messages')];
    for (const name of ['merge', 'export']) await this.step(name);
    expect([this.#translations(), this.#site.snapshot('messages')], this.log.join('\n')).toEqual(before);
    for (const file of ['po/es.po', 'po/content/es.po'])
      for (const { msgid, msgstr, comments } of entriesIn(this.#site.read(file)))
        if (!comments.flag?.includes('fuzzy'))
          for (const mark of marksIn(msgstr[0])) expect(slotOf(mark), this.log.join('\n')).toBe(slotOf(msgid));
  }

  #steps = {
    export: () => this.#run('export', '--out', 'po'),
    merge: () => this.#run('merge', 'po'),
    'export one file': () => this.#run('export', '--out', 'po', `src/pages/${this.#random(this.#pages).name}.md`),
    'type in the folder': () => {
      const file = this.#random(['po/es.po', 'po/content/es.po']);
      this.#site.write({ [file]: this.#type(this.#site.read(file)) });
    },
    'send a file': () => {
      const file = this.#random(['po/es.po', 'po/content/es.po', 'po/messages.pot', 'po/content/content.pot']);
      this.log.push(`  ${file}`);
      this.#sent.push({ text: this.#site.read(file) });
    },
    'a file comes back with more': () => this.#receive(true),
    'a file comes back with yet more': () => this.#receive(true),
    'a file comes back again': () => this.#receive(false),
    'correct by hand': () => {
      const [file, text] = this.#random(Object.entries(this.#translations()));
      const old = this.#random([undefined, ...marksIn(text)]);
      if (!old) return;
      const mark = `${slotOf(old)}w${++this.#clock}x`;
      this.log.push(`  ${old} to ${mark}`);
      this.#owed.add(mark);
      this.#site.write({ [file]: text.replace(old, mark) });
    },
    reword: () => {
      const { paragraphs } = this.#random(this.#pages);
      paragraphs[this.#random([...paragraphs.keys()])] += this.#random([
        ' Yes.',
        ' And then a great deal more was said of it.',
      ]);
      this.#random(this.#messages).text += ' too';
      this.#writeSources();
    },
    'move, add or remove': () => {
      const { name, paragraphs } = this.#random(this.#pages);
      const [first] = paragraphs.splice(0, 1);
      paragraphs.push(this.#random([first, first, `Something else of ${name[0]}${100 + ++this.#clock}.`]));
      this.#writeSources();
    },
    'rename an id': () => {
      this.#random(this.#messages).id += 'r';
      this.#writeSources();
    },
    'rename a file': () => {
      const page = this.#random(this.#pages);
      const old = `src/pages/${page.name}`;
      page.name += 'r';
      const translation = this.#site.has(`${old}.es.md`) && this.#random([undefined, this.#site.read(`${old}.es.md`)]);
      if (translation) this.#site.write({ [`${old}.es.md`]: undefined, [`${old}r.es.md`]: translation });
      this.#site.write({ [`${old}.md`]: undefined });
      this.#writeSources();
    },
  };

  /** The file is thrown away once it has been merged. */
  async #receive(hasMore) {
    if (this.#sent.length === 0) await this.step('send a file');
    const copy = this.#random(this.#sent);
    this.log.push(`  copy ${this.#sent.indexOf(copy)}`);
    if (hasMore) copy.text = this.#type(copy.text);
    this.#site.write({ 'inbox/es.po': copy.text });
    const output = await this.#run('merge', 'inbox/es.po');
    rmSync(path.join(this.#site.root, 'inbox'), { recursive: true });
    return output;
  }

  #type(text) {
    return typeInto(text, ({ msgid }) => {
      if (this.#random([true, false])) return undefined;
      const mark = `${slotOf(msgid)}w${++this.#clock}x`;
      this.log.push(`  ${mark}`);
      this.#owed.add(mark);
      return `Sobre ${mark}`;
    });
  }

  async #run(...args) {
    const { code, output } = await this.#site.cli(args);
    this.log.push(output.replace(/^/gm, '    '));
    expect(code, this.log.join('\n')).toBeLessThan(args[0] === 'export' ? 1 : 2);
    return output;
  }

  #translations() {
    const files = ['messages/es.ftl', ...this.#site.list('src/pages/*.es.md', '.')];
    return Object.fromEntries(files.map((it) => [it, this.#site.read(it)]));
  }

  #writeSources() {
    this.#site.write({ 'messages/en.ftl': this.#messages.map(({ id, text }) => `${id} = "${text}"\n`).join('') });
    for (const { name, title, paragraphs } of this.#pages)
      this.#site.write({ [`src/pages/${name}.md`]: `---\ntitle: ${title}\n---\n\n${paragraphs.join('\n\n')}\n` });
  }
}

const marksIn = (text) => text.match(/[abm]\d+w\d+x/g) ?? [];
const slotOf = (text) => /\b[abm]\d+/.exec(text)[0];
const timeOf = (mark) => Number(/w(\d+)/.exec(mark)[1]);

test.each(seeds)('no translation is lost in silence, in history %i', async (seed) => {
  const history = new History(seed);
  await history.step('export');
  for (let step = 0; step < 30; step++) await history.step();
  await history.settle();
});
