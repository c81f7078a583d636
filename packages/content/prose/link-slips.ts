import type { LinkSlip } from '../../diagnostics/tables/prose.ts';

/** A link that a translation adds to another host, or else one that it leaves out. It may well lead to other pages. */
export function findLinkSlip(ours: string[], theirs: string[]): LinkSlip | undefined {
  const hostOf = (url: string): string => /^(?:https?:)?\/\/(?:www\.)?([^/?#]*)/i.exec(url)?.[1]?.toLowerCase() ?? '';
  const hosts = new Set(theirs.map(hostOf));
  const strange = ours.find((url) => hostOf(url) !== '' && !hosts.has(hostOf(url)));
  if (strange) return { kind: 'changed', url: strange, host: hostOf(strange) };
  const own = new Set(ours);
  const gone = theirs.find((url) => !own.has(url));
  return gone !== undefined && own.size < new Set(theirs).size ? { kind: 'dropped', url: gone } : undefined;
}
