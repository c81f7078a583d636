import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { locate } from '../../diagnostics/source.ts';
import { diagnose } from '../../diagnostics/table.ts';
import type { Entry } from '../parse/draft.ts';
import type { Message } from '../resolve/message.ts';
import type { CompileSettings } from '../settings.ts';
import { fingerprint } from './fingerprint.ts';
import { type Acceptance, isStale, isUnreviewed } from './record.ts';

/** The ids of a locale's stale translations. */
export function findStale(
  translations: Map<string, Entry>,
  sources: Map<string, Message>,
  accepted: Map<string, Acceptance[]> | undefined,
): string[] {
  return [...(accepted ?? [])].flatMap(([id, acceptances]) => {
    const [source, translation] = [sources.get(id)?.entry, translations.get(id)];
    return source && translation?.literal && isStale(acceptances, source, translation) ? id : [];
  });
}

/** The ids of a locale's drafts that nobody has accepted or edited. They may be stale as well. */
export function findDrafts(
  translations: Map<string, Entry>,
  accepted: Map<string, Acceptance[]> | undefined,
): string[] {
  return [...(accepted ?? [])].flatMap(([id, acceptances]) => {
    const translation = acceptances.some(({ isDraft }) => isDraft) ? translations.get(id) : undefined;
    return translation?.literal && isUnreviewed(acceptances, fingerprint(translation)) ? id : [];
  });
}

/** What is said of a stale translation. `errors` are given if it is unfit. */
export function describeStale(
  tag: string,
  translation: Entry,
  source: Entry,
  errors: Diagnostic[] | undefined,
  { stale }: CompileSettings,
): Diagnostic {
  return diagnose(
    'stale-translation',
    locate(translation.source, translation.span),
    translation.id,
    tag,
    locate(source.source, source.valueSpan),
    stale === 'error' ? 'error' : 'warning',
    errors && (errors[0]?.message ?? 'A text that it refers to is broken.'),
  );
}
