import type { Diagnostic } from '../../../diagnostics/diagnostic.ts';
import { diagnose } from '../../../diagnostics/table.ts';
import type { Prefixes } from '../../../runtime/url-paths.ts';
import type { Page } from '../../model/page.ts';
import type { SiteConfig } from '../../model/site.ts';
import type { PlanInput } from './plan-input.ts';

/** Starlight turns on Astro's own i18n routing, which answers 404 for any page whose prefix is not to its liking. */
export function findStarlightConflict({ config, settings, tags, prefixes }: PlanInput, pages: Page[]): Diagnostic[] {
  const { starlight } = config;
  if (!starlight || !pages.some(({ kind }) => kind === 'generated')) return [];
  const isRefused = (tag: string): boolean => {
    const prefix = tag === tags[0] && !settings.prefixDefaultLocale ? undefined : prefixes[tag];
    return starlight.prefixDefaultLocale
      ? !starlight.prefixes.includes(prefix ?? '')
      : prefix === starlight.defaultPrefix;
  };
  const refused = tags.filter(isRefused);
  return refused.length > 0 ? [diagnose('starlight-routing', undefined, refused, starlight.prefixDefaultLocale)] : [];
}

/** The locales that Starlight serves too. The command does not run it, and takes it to serve all. */
export function listDocsLocales({ hasStarlight, starlight }: SiteConfig, prefixes: Prefixes): string[] | undefined {
  const isServed = (tag: string, index: number): boolean =>
    index === 0 || !starlight || starlight.prefixes.includes(prefixes[tag] ?? '');
  return hasStarlight ? Object.keys(prefixes).filter(isServed) : undefined;
}
