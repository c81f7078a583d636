// Decides whether readers get a translation, by what is in it.

import type { TextFile } from '../text/text-file.ts';
import type { FoundTexts } from './find-texts.ts';
import { findBlanks, findOddHeading, findOddKeys, findOddMarks } from './odd-data.ts';
import type { Text, Version } from './pairing.ts';
import { findUnreadable } from './unreadable.ts';

/** A translation with its content, and with that of its source if it has one. */
interface Candidate {
  text: Text;
  version: Version;
  translation: TextFile;
  source: TextFile | undefined;
}

/** Whether a translation can be compared with its source. One that readers must not get is taken out of its text. */
export function admit({ text, version, translation, source }: Candidate, collection: FoundTexts): boolean {
  const leaveOut = (): false => {
    text.delete(version.tag);
    collection.picked.delete(version);
    collection.unused.push(version.entry);
    if (text.size === 0) collection.texts = collection.texts.filter((it) => it !== text);
    return false;
  };

  const unreadable = findUnreadable(translation, source);
  if (unreadable) {
    collection.diagnostics.push(unreadable);
    const original = [...text.values()].find(({ file }) => file === source?.source.file);
    if (original) original.withheld = new Map(original.withheld).set(version.tag, unreadable);
    return leaveOut();
  }
  if (!source) return false;
  // Until a translation is ready, its locale gets the source, as if there were none.
  if (translation.data.draft === true && source.data.draft !== true && !collection.picked.has(version))
    return leaveOut();

  // In a named file, every key that its source lacks is reported as unused, and `null` keeps the source's value.
  const oddKeys = version.isNamed ? [] : findOddKeys(translation, source);
  collection.oddKeys.push(...oddKeys);
  collection.diagnostics.push(
    ...oddKeys.map((it) => it.diagnostic),
    ...(version.isNamed ? [] : findBlanks(translation, source)),
    ...findOddMarks(translation, source),
    ...findOddHeading(translation),
  );
  return true;
}
