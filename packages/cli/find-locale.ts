import type { Project } from '../astro/project/project.ts';
import type { CompiledLocale } from '../compiler/assemble.ts';
import type { Compilation } from '../compiler/compiler.ts';
import { canonicalTag } from '../compiler/locales/tag.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { DiagnosticsError, Misuse } from '../diagnostics/error.ts';
import { list } from '../diagnostics/wording.ts';

const CONSEQUENCES = new Set(['missing-translations', 'stale-translation']);

/**
 * The locales that people write, the default one first.
 * @throws {DiagnosticsError} If a catalog is broken, since what is counted or recorded from it would be wrong.
 */
export function soundLocales({ compilation }: Project): CompiledLocale[] {
  const errors = findBreakages(compilation);
  if (errors.length > 0) throw new DiagnosticsError(errors);
  return compilation.locales.filter(({ isPseudo }) => !isPseudo);
}

/** The errors that say that something is broken, and not only that it is untranslated or stale. */
export function findBreakages({ diagnostics }: Compilation): Diagnostic[] {
  return diagnostics.filter(({ severity, code }) => severity === 'error' && !CONSEQUENCES.has(code));
}

/** The locale that an argument names, in any spelling. */
export function findLocale(locales: CompiledLocale[], name: string): CompiledLocale {
  const found = locales.find(({ catalog }) => catalog.tag === canonicalTag(name));
  if (found) return found;
  throw new Misuse(
    `there is no locale "${name}". The locales are ${list(
      locales.map(({ catalog }) => catalog.tag),
      50,
    )}.`,
  );
}
