// Decides whether readers get a translation, by what is in it.
import type { FoundTexts } from './find-texts.ts';
import type { Text, Version } from './pairing.ts';
import type { TextFile } from './text-file.ts';

/** A translation with its content, and with that of its source if it has one. */
interface Candidate {
  text: Text;
  version: Version;
  translation: TextFile;
  source: TextFile | undefined;
}

/** Whether a translation can be compared with its source. One that readers must not get is taken out of its text. */
export function admit({ text, version, translation, source }: Candidate, collection: FoundTexts): boolean {
  if (translation.problem) collection.diagnostics.push(translation.problem);
  if (translation.problem || !source) return false;

  // Until a translation is ready, its locale gets the source, as if there were none.
  if (translation.data.draft === true && source.data.draft !== true && !collection.picked.has(version)) {
    text.delete(version.tag);
    collection.unused.push(version.entry);
    return false;
  }
  return true;
}
