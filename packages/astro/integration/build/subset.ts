import { canonicalTag } from '../../../compiler/locales/tag.ts';
import { DiagnosticsError } from '../../../diagnostics/error.ts';
import { diagnose } from '../../../diagnostics/table.ts';

/**
 * The locales that the environment variable `VI18N_LOCALES` limits a build to, if it is set.
 * @throws {DiagnosticsError} If it names a locale that the site lacks.
 */
export function readSubset(tags: string[]): string[] | undefined {
  const names = process.env.VI18N_LOCALES?.match(/[^\s,]+/g);
  const subset = names?.map((name) => canonicalTag(name) ?? name);
  const unknown = subset?.filter((tag) => !tags.includes(tag)) ?? [];
  if (unknown.length > 0)
    throw new DiagnosticsError(unknown.map((tag) => diagnose('unknown-locale', undefined, 'VI18N_LOCALES', tag, tags)));
  return subset;
}
