import { describeLocales } from '../compiler/locales/describe.ts';
import { compileSettings } from '../compiler/settings.ts';
import { type Diagnostic, errorsIn, hasErrors, tidy } from '../diagnostics/diagnostic.ts';
import { Misuse } from '../diagnostics/error.ts';
import { list } from '../diagnostics/wording.ts';
import type { InputFile } from './input/files.ts';
import { isKnownLanguage } from './input/locale-name.ts';
import { messagesOf } from './model/catalog.ts';
import { FORMATS, type Format } from './readers/formats.ts';
import type { ReaderOptions } from './readers/reader.ts';
import { reconcile } from './reconcile/reconcile.ts';
import { leaveOutIcu } from './reconcile/slips.ts';
import type { OutputFile } from './write/files.ts';
import type { Marks } from './write/inline.ts';

/** What the user says of the input. */
export interface ConvertOptions extends ReaderOptions {
  defaultLocale: string | undefined;
}

/** The result of an import, not yet on disk. */
export interface Conversion {
  /** Empty when there are no messages, or when an error stopped the import. */
  files: OutputFile[];
  /** The options of the integration with which the files build. */
  settings: { defaultLocale?: string; marks?: Marks };
  diagnostics: Diagnostic[];
}

/**
 * Converts the files of another library. It reads and writes nothing.
 * @throws {Misuse} If the default locale is not clear, or is not among those found.
 */
export function convert(input: InputFile[], format: Format, options: ConvertOptions): Conversion {
  const diagnostics: Diagnostic[] = [];
  const catalogs = format.read(input, options, diagnostics);
  if (hasErrors(diagnostics) || messagesOf(catalogs).length === 0) return { files: [], settings: {}, diagnostics };

  // `ui` is a well-formed tag, and ui.ts is where Astro's guide keeps all its locales.
  const table = catalogs.find(
    (it) =>
      !isKnownLanguage(it.locale) &&
      messagesOf([it]).length > 0 &&
      messagesOf([it]).every(({ key }) => isKnownLanguage(/^[^.]*(?=\.)/.exec(key)?.[0] ?? '')),
  );
  if (table)
    throw new Misuse(
      `"${table.locale}" is no locale, but holds an object of locales. Import it with --from react-with-i18n.`,
    );

  const tags = [...new Set(catalogs.flatMap(({ tag }) => tag ?? []))];
  if (tags.length === 0) {
    const names = list([...new Set(catalogs.map(({ locale }) => `"${locale}"`))]);
    const advice = format.holdsLocales ? 'Check --from.' : 'Name files like en.json or en/menu.json, or add --locale.';
    throw new Misuse(`found no language tag, only ${names}. ${advice}`);
  }
  const guessed = describeLocales(tags, { ...compileSettings.parse({}), functionNames: [] }, [])[0]?.tag;
  // The libraries that keep all locales in one object treat the first as the original.
  const defaultLocale = options.defaultLocale ?? guessed ?? (format.holdsLocales ? tags[0] : undefined);
  if (defaultLocale === undefined || !tags.includes(defaultLocale))
    throw new Misuse(`--default-locale must name the locale that the others translate, one of ${list(tags, 20)}.`);

  if (format !== FORMATS.icu && format !== FORMATS.fluent) leaveOutIcu(catalogs);
  const { files, marks, compilation } = reconcile(
    catalogs,
    { defaultLocale, markup: options.markup, meansBlanks: format.meansBlanks === true },
    diagnostics,
  );
  const refusals = errorsIn(compilation.diagnostics);
  return {
    files: refusals.length > 0 ? [] : files,
    settings: { ...(defaultLocale !== guessed && { defaultLocale }), ...(Object.keys(marks).length > 0 && { marks }) },
    diagnostics: tidy([...diagnostics, ...refusals]),
  };
}
