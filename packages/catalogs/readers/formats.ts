import { DATA_EXTENSIONS } from '../input/data.ts';
import { readReactText, readUseTranslate } from './dictionary.ts';
import { readFluent } from './fluent.ts';
import { readI18nReact } from './i18n-react.ts';
import { readI18next } from './i18next.ts';
import { readIcu } from './icu.ts';
import { readPreactLocalization } from './preact-localization.ts';
import { readReactWithI18n } from './react-with-i18n.ts';
import type { Reader } from './reader.ts';

/** How one library keeps its catalogs. */
export interface Format {
  read: Reader;
  /** The files of a folder that are read. */
  extensions: string[];
  /** Whether a file names its locales itself. If not, its path does. */
  holdsLocales: boolean;
  /** An empty translation is written on purpose, and is not what an export tool leaves for a missing one. */
  meansBlanks?: boolean;
}

/** The values of `--from`. */
export const FORMATS = {
  fluent: { read: readFluent, extensions: ['.ftl'], holdsLocales: false },
  'i18n-react': { read: readI18nReact, extensions: DATA_EXTENSIONS, holdsLocales: false },
  'preact-localization': { read: readPreactLocalization, extensions: DATA_EXTENSIONS, holdsLocales: false },
  'react-with-i18n': { read: readReactWithI18n, extensions: DATA_EXTENSIONS, holdsLocales: true },
  'react-text': { read: readReactText, extensions: DATA_EXTENSIONS, holdsLocales: true, meansBlanks: true },
  usetranslate: { read: readUseTranslate, extensions: DATA_EXTENSIONS, holdsLocales: true },
  icu: { read: readIcu, extensions: DATA_EXTENSIONS, holdsLocales: false },
  i18next: { read: readI18next, extensions: DATA_EXTENSIONS, holdsLocales: false },
} satisfies Record<string, Format>;
