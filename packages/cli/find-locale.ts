import type { Project } from '../astro/project/project.ts';
import type { CompiledLocale } from '../compiler/assemble.ts';
import { findBreakages } from '../compiler/breakages.ts';
import { canonicalTag } from '../compiler/locales/tag.ts';
import { DiagnosticsError, Misuse } from '../diagnostics/error.ts';
import { list } from '../diagnostics/wording.ts';

/**
 * The locales that people write, the default one first.
 * @throws {DiagnosticsError} If a catalog is broken, since what is counted or recorded from it would be wrong.
 */
export function soundLocales({ compilation }: Project): CompiledLocale[] {
  const errors = findBreakages(compilation);
  if (errors.length > 0) throw new DiagnosticsError(errors);
  return compilation.locales.filter(({ isPseudo }) => !isPseudo);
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
