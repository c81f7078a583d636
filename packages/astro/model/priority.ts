import { compareText } from '../../diagnostics/diagnostic.ts';

/** How readily a segment matches. The lower rank wins. */
const RANK = { fixed: 0, partlyFixed: 1, parameter: 2, endOfRoute: 3, restParameter: 4 };

/** Sorts routes as Astro ranks them: segment by segment, the most specific first. */
export function compareRoutes(a: string, b: string): number {
  return compareText(ranksOf(a), ranksOf(b));
}

function ranksOf(route: string): string {
  return [...route.split('/').map(rankOf), RANK.endOfRoute].join('');
}

function rankOf(segment: string): number {
  if (segment.startsWith('[...')) return RANK.restParameter;
  if (/^\[[^\]]+\]$/.test(segment)) return RANK.parameter;
  return segment.includes('[') ? RANK.partlyFixed : RANK.fixed;
}
