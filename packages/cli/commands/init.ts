import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline/promises';
import { writeFilesWhole } from '../../catalogs/write/whole-files.ts';
import { canonicalTag } from '../../compiler/locales/tag.ts';
import { findFiles, projectPath } from '../../compiler/read/catalog-files.ts';
import { Misuse } from '../../diagnostics/error.ts';
import { list } from '../../diagnostics/wording.ts';
import { defineCommand } from '../command.ts';
import { addIntegration } from '../init/edit-config.ts';
import { findLocalEndpoints } from '../init/find-endpoints.ts';
import { checkSiteVersion, findConfig, PROJECT_HELP, PROJECT_OPTIONS } from '../load-project.ts';

/** `astro-vi18n init`. */
export const command = defineCommand({
  help: `Usage: astro-vi18n init [options]

Adds vi18n({ auto: true }) to the Astro config, and creates a catalog for each locale. What is there already stays.
The site's feeds, its search index and the images that it makes for each entry go into the option endpoints.

Options:
  --locales <tags>      Such as en,es,pt-BR. The first is the default locale. In a terminal, it asks if this is absent.
${PROJECT_HELP}`,
  options: { locales: { type: 'string' }, ...PROJECT_OPTIONS },
  async run({ values, positionals }) {
    if (positionals.length > 0) throw new Misuse('init takes no arguments. Name the locales as in --locales en,es.');
    const { folder, file } = findConfig(values);
    const name = projectPath(folder, file);
    checkSiteVersion(file);
    const bytes = readFileSync(file);
    // What we add is ASCII, and Latin-1 gives back every other byte of a file in a legacy encoding.
    const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
    const before = bytes.toString(encoding);
    const messages = path.resolve(folder, /vi18n\(\{.*?\bmessages: *['"]([^'"]+)/s.exec(before)?.[1] ?? 'messages');
    const present = new Set(findFiles(messages, '**/*.ftl').map((it) => canonicalTag(it.replace(/\/.*|\.ftl$/is, ''))));
    const isSetUp = present.size > 0 && addIntegration(name, before, '') === before;
    const tags = values.locales === undefined && isSetUp ? [] : readTags(values.locales ?? (await ask()));

    const endpoints = findEndpointRoutes(folder, before);
    const options = [
      'auto: true',
      ...(tags[0] === 'en' ? [] : [`defaultLocale: "${tags[0]}"`]),
      ...(endpoints.length > 0 ? [`endpoints: [${endpoints.map(toAsciiLiteral).join(', ')}]`] : []),
    ].join(', ');
    const after = addIntegration(name, before, options);
    const created = new Map(
      tags
        .filter((tag) => !present.has(tag))
        .map((tag) => [path.join(messages, `${tag}.ftl`), writeHeader(tag, tags[0] as string, isSetUp)]),
    );
    writeFilesWhole(
      after && after !== before
        ? new Map<string, string | Buffer>([...created, [file, Buffer.from(after, encoding)]])
        : created,
    );

    for (const catalog of created.keys()) console.log(`Created ${projectPath(folder, catalog)}.`);
    if (after === undefined) {
      console.log(`${name} is not written in a way that init can edit. Add these lines to it:

  import vi18n from 'astro-vi18n';

  integrations: [vi18n({ ${options.replaceAll('"', "'")} })],`);
      return 1;
    }
    console.log(
      after === before ? `${name} has the integration already, and is unchanged.` : `Added the integration to ${name}.`,
    );
    if (after !== before && endpoints.length > 0)
      console.log(`Its option endpoints has ${list(endpoints, 10)} built for each locale.`);
    console.log("Next, move the site's text into messages: npx astro-vi18n extract --write");
    return 0;
  },
});

/** The config is not run, so there are none if it computes its `srcDir`. */
function findEndpointRoutes(folder: string, config: string): string[] {
  const [isSet, written] = /^(?!\s*\/\/).*?\bsrcDir\b(?:['"]?\s*:\s*['"]([^'"]+))?/m.exec(config) ?? [];
  const srcDir = isSet ? written : 'src';
  return srcDir ? findLocalEndpoints(path.resolve(folder, srcDir, 'pages')).map(({ route }) => route) : [];
}

/** A string that is right in a file of any encoding, and between quotes of either kind. */
function toAsciiLiteral(text: string): string {
  return `"${text.replace(/[^ -~]|['"\\]/g, (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, '0')}`)}"`;
}

async function ask(): Promise<string> {
  if (!process.stdin.isTTY) throw new Misuse('name the locales, the default one first: init --locales en,es');
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  try {
    return await terminal.question("Which locales? The site's own language comes first, as in en,es,pt-BR: ");
  } catch {
    throw new Misuse('no locales were given, so nothing has changed.');
  } finally {
    terminal.close();
  }
}

function readTags(written: string): string[] {
  const tags = written
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((name) => {
      const tag = canonicalTag(name);
      if (tag === undefined) throw new Misuse(`"${name}" is not a language tag. Write tags such as en, es or pt-BR.`);
      return tag;
    });
  if (tags.length === 0) throw new Misuse('name at least one locale, as in --locales en,es.');
  return [...new Set(tags)];
}

function writeHeader(tag: string, defaultLocale: string, isSetUp: boolean): string {
  const language = new Intl.DisplayNames('en', { type: 'language' }).of(tag);
  return tag === defaultLocale && !isSetUp
    ? `### ${language}, the default locale. Its messages are the ones that the others translate.\n`
    : `### ${language}. Copy messages here from the default locale, and translate what is between the quotes.\n`;
}
