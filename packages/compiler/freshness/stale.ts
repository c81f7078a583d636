import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { locate } from '../../diagnostics/source.ts';
import { diagnose } from '../../diagnostics/table.ts';
import type { Message } from '../resolve/message.ts';
import type { CompileSettings } from '../settings.ts';
import { type Acceptance, isStale } from './record.ts';

type Messages = Map<string, Message>;

/** The ids of a locale's stale translations, each with its diagnostic. */
export function findStale(
  tag: string,
  translations: Messages,
  sources: Messages,
  accepted: Map<string, Acceptance[]> | undefined,
  { stale }: CompileSettings,
): Map<string, Diagnostic> {
  const found = new Map<string, Diagnostic>();
  for (const [id, acceptances] of accepted ?? []) {
    const source = sources.get(id)?.entry;
    const translation = translations.get(id)?.entry;
    if (!source || !translation || !isStale(acceptances, source, translation)) continue;
    const place = locate(translation.source, translation.span);
    found.set(
      id,
      diagnose(
        'stale-translation',
        place,
        id,
        tag,
        locate(source.source, source.valueSpan),
        stale === 'error' ? 'error' : 'warning',
      ),
    );
  }
  return found;
}
