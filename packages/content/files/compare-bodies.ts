// What a translator may not have meant in a file's Markdown. These files work, so each finding is a warning.
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { locate } from '../../diagnostics/source.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { findLinkSlip } from '../prose/link-slips.ts';
import { outlineOf, pinsIds } from '../text/markdown.ts';
import { bodyOf, type TextFile } from '../text/text-file.ts';

/** Compares the Markdown of a translation with its source's. */
export function compareBodies(source: TextFile, translation: TextFile): Diagnostic[] {
  const { file } = translation.source;
  if (bodyOf(translation).trim() === '')
    return bodyOf(source).trim() === '' ? [] : [diagnose('empty-translation', { file }, source.source.file)];
  const isMeant = bodyOf(translation).includes('vi18n-ignore');
  return [...compareHeadings(source, translation), ...(isMeant ? [] : findSlip(source, translation))];
}

/** A source's heading ids lead into a translation only if the two have the same outline. */
function compareHeadings(source: TextFile, translation: TextFile): Diagnostic[] {
  const [ours, theirs] = [outlineOf(translation).headings, outlineOf(source).headings];
  const parting = [...ours, undefined].findIndex((heading, index) => heading?.depth !== theirs[index]?.depth);
  if (parting < 0 || theirs.length === 0 || pinsIds(translation)) return [];
  const [own, original] = [ours[parting], theirs[parting]];
  const place = locate(translation.source, own ?? endOf(translation));
  return [
    diagnose('different-outline', place, own?.depth, original?.depth, original && locate(source.source, original)),
  ];
}

/** One slip explains the others: a file that is cut off has also lost its links. */
function findSlip(source: TextFile, translation: TextFile): Diagnostic[] {
  const [ours, theirs] = [outlineOf(translation), outlineOf(source)];
  const [own, original] = [ours.paragraphs.length, theirs.paragraphs.length];
  const isShort = own === 0 || (own * 2 < original && bodyOf(translation).length * 2 < bodyOf(source).length);
  if (original > 0 && isShort)
    return [diagnose('short-translation', locate(translation.source, endOf(translation)), own, original)];

  const [parted] = ours.partedLinks.length > theirs.partedLinks.length ? ours.partedLinks : [];
  if (parted)
    return [
      diagnose(
        'parted-link',
        locate(translation.source, parted),
        translation.source.text.slice(parted.start, parted.end),
      ),
    ];
  const slip = findLinkSlip(
    ...([ours, theirs].map(({ links }) => links.map(({ href }) => href)) as [string[], string[]]),
  );
  if (!slip) return [];
  const link = ours.links.find(({ href }) => href === slip.url);
  return [
    diagnose(
      'different-links',
      link ? locate(translation.source, link) : { file: translation.source.file },
      slip,
      true,
    ),
  ];
}

function endOf({ source }: TextFile): { start: number; end: number } {
  const end = source.text.trimEnd().length;
  return { start: end - 1, end };
}
