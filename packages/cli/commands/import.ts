import { existsSync, lstatSync } from 'node:fs';
import path from 'node:path';
import { inspect } from 'node:util';
import { type Conversion, convert } from '../../catalogs/convert.ts';
import { type GivenLocales, readInputFiles } from '../../catalogs/input/files.ts';
import { FORMATS } from '../../catalogs/readers/formats.ts';
import { writeFilesWhole } from '../../catalogs/write/whole-files.ts';
import { canonicalTag } from '../../compiler/locales/tag.ts';
import { projectPath } from '../../compiler/read/catalog-files.ts';
import { type Diagnostic, hasErrors } from '../../diagnostics/diagnostic.ts';
import { Misuse } from '../../diagnostics/error.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { formatDiagnostic, printable, summarize } from '../../diagnostics/terminal.ts';
import { count } from '../../diagnostics/wording.ts';
import { defineCommand, oneOf } from '../command.ts';

type FormatName = keyof typeof FORMATS;

const NAMES = Object.keys(FORMATS) as FormatName[];

/** The flags that mean something for only some formats. */
const FORMATS_OF_FLAG: Record<string, FormatName[]> = {
  locale: NAMES.filter((name) => !FORMATS[name].holdsLocales),
  context: ['i18n-react', 'i18next'],
  flavor: ['i18n-react'],
  'default-namespace': ['i18next'],
};

/** `astro-vi18n import`. */
export const command = defineCommand({
  help: `Usage: astro-vi18n import --from <format> <path> --out <dir> [options]

Converts a file or a folder of another library's catalogs into .ftl files.

Formats:
  ${NAMES.join(', ')}

Options:
  --from <format>             The library that the catalogs were written for
  --out <dir>                 The folder to write to, usually messages
  --force                     Replace files that exist there
  --default-locale <tag>      The locale that the others translate (default: English)
  --locale <tag>              The locale of all the files, if their paths give none
  --locale <name>=<tag>       The locale of a folder or a file, as in templates=en; may be repeated
  --markup                    Turn HTML into emphasis, links and slots
  --context <key>             i18n-react, i18next: a key that takes a context; may be repeated
  --flavor <0|1>              i18n-react: its MDFlavor (default: told from the text)
  --default-namespace <name>  i18next: the namespace whose ids get no prefix (default: translation)

The exit code is 1 if nothing was written, or if something could not be carried over.`,
  options: {
    from: { type: 'string' },
    out: { type: 'string' },
    force: { type: 'boolean' },
    'default-locale': { type: 'string' },
    locale: { type: 'string', multiple: true },
    markup: { type: 'boolean' },
    context: { type: 'string', multiple: true },
    flavor: { type: 'string' },
    'default-namespace': { type: 'string' },
  },

  async run({ values, positionals }) {
    const from = oneOf('--from', values.from, NAMES);
    const [input, extra] = positionals;
    if (input === undefined || extra !== undefined) throw new Misuse('name one file or folder to import.');
    if (!existsSync(input)) throw new Misuse(`there is no file or folder "${input}".`);
    if (!values.out) throw new Misuse('--out is required. It names the folder to write to, usually messages.');
    for (const [flag, formats] of Object.entries(FORMATS_OF_FLAG))
      if (flag in values && !formats.includes(from)) throw new Misuse(`--${flag} does not apply to ${from}.`);
    const options = {
      defaultLocale: tagOf('--default-locale', values['default-locale']),
      contexts: values.context ?? [],
      flavor: values.flavor === undefined ? undefined : (Number(oneOf('--flavor', values.flavor, ['0', '1'])) as 0 | 1),
      defaultNamespace: values['default-namespace'],
      markup: values.markup === true,
    };

    const format = FORMATS[from];
    const paths = { root: process.cwd(), input: path.resolve(input), out: path.resolve(values.out) };
    const unread: Diagnostic[] = [];
    const files = readInputFiles(paths, format.extensions, readLocales(values.locale ?? []), unread);
    if (unread.length > 0) return stop(unread);

    const conversion = convert(files, format, options);
    const { diagnostics } = conversion;
    if (conversion.files.length === 0) {
      const nothing = diagnose('import-empty', undefined, input, format.extensions);
      return stop(hasErrors(diagnostics) ? diagnostics : [...diagnostics, nothing]);
    }

    const output = new Map(conversion.files.map(({ name, text }) => [path.join(paths.out, name), text]));
    const existing = [...output.keys()].filter((file) => lstatSync(file, { throwIfNoEntry: false }));
    if (existing.length > 0 && !values.force)
      return stop(existing.map((file) => diagnose('import-exists', { file: projectPath(paths.root, file) })));

    writeFilesWhole(output);
    print(diagnostics, describe(conversion, values.out));
    return hasErrors(diagnostics) ? 1 : 0;
  },
});

function readLocales(flags: string[]): GivenLocales {
  const pairs = flags.map((flag) => flag.split('='));
  return {
    tag: tagOf('--locale', pairs.findLast((it) => it.length === 1)?.[0]),
    aliases: new Map(
      pairs.flatMap(([name = '', tag]) => (tag === undefined ? [] : [[name, tagOf('--locale', tag) as string]])),
    ),
  };
}

function tagOf(flag: string, name: string | undefined): string | undefined {
  const tag = name === undefined ? undefined : canonicalTag(name);
  if (name !== undefined && !tag) throw new Misuse(`${flag} cannot be "${name}". Use a tag such as en or pt-BR.`);
  return tag;
}

function describe({ files, settings, diagnostics }: Conversion, out: string): string {
  const messages = new Set(files.flatMap(({ owners }) => owners.flatMap((owner) => owner?.id ?? [])));
  const locales = new Set(files.map(({ tag }) => tag));
  const written = `${count(messages.size, 'message')} in ${count(locales.size, 'locale')}`;
  const summary = `Wrote ${written} to ${printable(out)}: ${summarize(diagnostics)}.`;
  if (Object.keys(settings).length === 0) return summary;
  return `${summary}\nThey need these options in the Astro config:\n\n  vi18n(${inspect(settings, { breakLength: Number.POSITIVE_INFINITY })})`;
}

function stop(diagnostics: Diagnostic[]): 1 {
  print(diagnostics, `Nothing was written: ${summarize(diagnostics)}.`);
  return 1;
}

function print(diagnostics: Diagnostic[], outcome: string): void {
  console.log([...diagnostics.map(formatDiagnostic), outcome].join('\n\n'));
}
