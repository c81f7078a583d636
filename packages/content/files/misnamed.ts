// Finds translations whose names a browser, an editor or a file manager has changed: `tea.es (1).md`, `tea.es.md.txt`.
import { compareText, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import type { Prefixes } from '../../runtime/url-paths.ts';
import { isTextFile } from '../text/text-file.ts';
import { findTag, folderOf, keyOf, pathIn, readName, type Text, type Version } from './pairing.ts';

const DOCUMENT = /\.(?:docx?|odt|rtf|pages)$/i;
const COPY = /(?: ?\(\d+\)|(?: - | |_)copy(?: \d+)?|\.(?:final|new|v\d+)|[\s.])$/i;
/** After a locale, anything that follows a space is such a mark, as in `tea.es - copia.md`. So is a number. */
const LOCALE = /^(.+)[.,]\s*([a-z]{2,3}(?:[-_](?:[a-z]{2}|[a-z]{4}|\d{3})){0,2})(?:[\s(][^.]*|[-_]\d+)?$/i;

/**
 * By entry, a warning for each file that would translate one of some texts, but for its name.
 * @param entries All the files in the folder, of any kind.
 * @param reported Those of them on which there is a word already.
 */
export function findMisnamed(
  folder: string,
  entries: string[],
  texts: Text[],
  prefixes: Prefixes,
  reported = new Set<string>(),
): Map<string, Diagnostic> {
  const defaultLocale = Object.keys(prefixes)[0] as string;
  const paired = new Set<string>();
  for (const text of texts) if (text.size > 1) for (const { entry } of text.values()) paired.add(entry);
  const suspects = entries.flatMap((entry) => {
    const meant = paired.has(entry) || reported.has(entry) ? undefined : readLoosely(entry, prefixes);
    return meant && meant.tag !== defaultLocale ? { entry, ...meant } : [];
  });
  if (suspects.length === 0) return new Map();

  const all = new Set(entries);
  const leaderOf = (text: Text): Version => text.get(defaultLocale) ?? (text.values().next().value as Version);
  const byKey = new Map(texts.map((text) => [keyOf(leaderOf(text).plainEntry), text]));
  const found = new Map<string, Diagnostic>();
  for (const { entry, stem, extension, tag } of suspects.sort((a, b) => compareText(a.entry, b.entry))) {
    const text = (extension ? [extension] : ['.md', '.json']).map((it) => byKey.get(keyOf(stem + it))).find(Boolean);
    const source = text && leaderOf(text);
    const rival = text?.get(tag);
    if (!source || rival?.entry === entry || (rival && DOCUMENT.test(entry))) continue;
    // `tea.es.txt` is the translation of `tea.txt`, if there is one.
    const { plainEntry, tag: own } = readName(entry, prefixes);
    if (own && all.has(plainEntry) && plainEntry !== source.entry) continue;

    const ownFolder = folderOf({ entry, plainEntry: stem });
    const name =
      rival?.entry ?? (ownFolder ? ownFolder + source.plainEntry : source.plainEntry.replace(/(?=\.\w+$)/, `.${tag}`));
    // Such a file is left out for another reason, as a draft or a file that a pattern excludes is.
    if (name.normalize() === entry.normalize()) continue;
    const args = [source.file, pathIn(folder, name), all.has(name), DOCUMENT.test(entry)] as const;
    found.set(entry, diagnose('misnamed-translation', { file: pathIn(folder, entry) }, ...args));
  }
  return found;
}

/** Like `readName`, but past extensions and the marks of a copy. The stem has neither the locale nor an extension. */
function readLoosely(entry: string, prefixes: Prefixes): { stem: string; extension: string; tag: string } | undefined {
  let extension = '';
  const peel = (name: string): string => {
    const [last = ''] = /\.\w+$/.exec(name) ?? [];
    if (isTextFile(last.toLowerCase())) extension = last.toLowerCase();
    else if (!DOCUMENT.test(last) && !/^\.te?xt$/i.test(last))
      return COPY.test(name) ? peel(name.replace(COPY, '')) : name;
    return peel(name.slice(0, -last.length));
  };
  const slash = entry.lastIndexOf('/') + 1;
  const written = entry.slice(slash).replace(/[．。]/g, '.');
  const name = peel(written);
  const [, before = '', suffix = ''] = LOCALE.exec(name) ?? [];
  const bySuffix = suffix ? findTag(suffix, prefixes) : undefined;
  const stem = entry.slice(0, slash) + (bySuffix ? peel(before).replace(/^copy of /i, '') : name);

  const [first = '', ...rest] = stem.split('/');
  const byFolder = rest.length > 0 ? findTag(first, prefixes) : undefined;
  const tag = bySuffix ?? byFolder;
  return tag === undefined ? undefined : { stem: byFolder ? rest.join('/') : stem, extension, tag };
}
