import type { Project } from '../../astro/project/project.ts';
import type { CompiledLocale } from '../../compiler/assemble.ts';
import { pluralRulesOf } from '../../compiler/locales/describe.ts';
import type { PoLocale, PoSource } from '../../po/message/layout.ts';
import { soundLocales } from '../find-locale.ts';

/** A project's locales, as `export` and `merge` see them. */
export function readPoLocales(project: Project): { source: PoSource; translations: PoLocale[] } {
  const [source, ...translations] = soundLocales(project).map(toPoLocale) as [PoLocale, ...PoLocale[]];
  return { source: { ...source, schema: project.compilation.schema }, translations };
}

function toPoLocale({ catalog, own, stale }: CompiledLocale): PoLocale {
  const ids = stale.flatMap(({ entry }) => (own.get(entry.id)?.entry === entry ? entry.id : []));
  return { tag: catalog.tag, rules: pluralRulesOf(catalog), own, stale: new Set(ids) };
}
