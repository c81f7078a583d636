import { compareText, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { locate, type Source } from '../../diagnostics/source.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { canonicalTag } from '../locales/tag.ts';
import type { Entry } from '../parse/draft.ts';
import { fingerprint } from './fingerprint.ts';

/** The record's name in the messages folder. */
export const RECORD_FILE = 'accepted.txt';

/** The fingerprints of a source and of its translation, when the translation was accepted. */
export interface Acceptance {
  source: string;
  translation: string;
  /** It was written by `fill`, and is only watched for a change of its source. Its line has `#draft` after the id. */
  isDraft?: boolean | undefined;
}

/** Acceptances by locale and id. A merge may leave several for one id, and then any of them counts. */
export type AcceptedRecord = Map<string, Map<string, Acceptance[]>>;

const DRAFT = '#draft';
const VERSION = 'version 1';
const HEADER = `# Written by "astro-vi18n accept". Each line: locale, id, then hashes of the source and of the translation.
# After a merge conflict, keep the lines of both sides.
${VERSION}
`;

/** Reads the record. A line that cannot be read is reported, never passed over. */
export function parseRecord(source: Source, diagnostics: Diagnostic[]): AcceptedRecord {
  const record: AcceptedRecord = new Map();
  let hasVersion = false;
  if (!/^\s*[^#\s]/m.test(source.text)) diagnostics.push(diagnose('empty-record', { file: source.file }));
  for (const { 0: line, index: start } of source.text.matchAll(/[^\s].*/g)) {
    if (line.startsWith('#')) continue;
    const fields = line.trim().split(/\s+/);
    const [name = '', key = '', from = '', translation = ''] = fields;
    if (fields.join(' ') === VERSION) {
      hasVersion = true;
    } else if (hasVersion && fields.length === 4 && /^[\da-f]{10} [\da-f]{10}$/.test(`${from} ${translation}`)) {
      // A locale may have been respelled by hand, as `ES` or `pt_BR`.
      const tag = record.has(name) ? name : (canonicalTag(name) ?? name);
      const byId = record.get(tag) ?? new Map<string, Acceptance[]>();
      const isDraft = key.endsWith(DRAFT);
      const id = isDraft ? key.slice(0, -DRAFT.length) : key;
      const acceptance = { source: from, translation, ...(isDraft && { isDraft }) };
      record.set(tag, byId.set(id, [...(byId.get(id) ?? []), acceptance]));
    } else {
      const problem = hasVersion
        ? 'this line is not a locale, an id and two hashes'
        : `it does not start with "${VERSION}"`;
      diagnostics.push(diagnose('bad-record', locate(source, { start, end: start + line.length }), problem));
      if (!hasVersion) break;
    }
  }
  return record;
}

/** Writes the record: sorted, a line for each translation, so that changes to different ones rarely meet in a merge. */
export function serializeRecord(record: AcceptedRecord): string {
  const blocks = [...record].map(([tag, byId]) =>
    [...byId]
      .flatMap(([id, acceptances]) =>
        acceptances.map((it) => `${tag} ${id}${it.isDraft ? DRAFT : ''} ${it.source} ${it.translation}\n`),
      )
      .sort(compareText)
      .join(''),
  );
  return [HEADER, ...blocks.filter(Boolean).sort(compareText)].join('\n');
}

/** What accepting a translation records. */
export function accept(source: Entry, translation: Entry): Acceptance {
  return { source: fingerprint(source), translation: fingerprint(translation) };
}

/** A translation is stale when its source has changed since it was accepted, and it has not. */
export function isStale(acceptances: Acceptance[], source: Entry, translation: Entry): boolean {
  return hasGoneStale(acceptances, accept(source, translation));
}

/** The same, given the fingerprints that the two have now. */
export function hasGoneStale(acceptances: Acceptance[], now: Acceptance): boolean {
  const unchanged = acceptances.filter((then) => then.translation === now.translation);
  return unchanged.length > 0 && unchanged.every((then) => then.source !== now.source);
}

/** Whether the translation with this fingerprint is a draft that nobody has accepted. An edit gives it another. */
export function isUnreviewed(acceptances: Acceptance[], translation: string): boolean {
  const own = acceptances.filter((it) => it.translation === translation);
  return own.length > 0 && own.every(({ isDraft }) => isDraft);
}
