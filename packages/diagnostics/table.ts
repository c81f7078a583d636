import type { Diagnostic, Place } from './diagnostic.ts';
import { AUDIT_PROBLEMS } from './tables/audit.ts';
import { CATALOG_PROBLEMS } from './tables/catalogs.ts';
import { CONTENT_PROBLEMS } from './tables/content.ts';
import { EXTRACT_PROBLEMS } from './tables/extract.ts';
import { FILL_PROBLEMS } from './tables/fill.ts';
import { IMPORT_PROBLEMS } from './tables/import.ts';
import { MESSAGE_PROBLEMS } from './tables/messages.ts';
import { PO_PROBLEMS } from './tables/po.ts';
import { PROSE_PROBLEMS } from './tables/prose.ts';
import { SITE_PROBLEMS } from './tables/site.ts';
import { SLIP_PROBLEMS } from './tables/slips.ts';

/** Every diagnostic, by code. Each one has a row in docs/diagnostics.md, docs/audit.md or docs/migrating.md. */
export const PROBLEMS = {
  ...CATALOG_PROBLEMS,
  ...MESSAGE_PROBLEMS,
  ...SLIP_PROBLEMS,
  ...CONTENT_PROBLEMS,
  ...PROSE_PROBLEMS,
  ...SITE_PROBLEMS,
  ...EXTRACT_PROBLEMS,
  ...AUDIT_PROBLEMS,
  ...PO_PROBLEMS,
  ...FILL_PROBLEMS,
  ...IMPORT_PROBLEMS,
};

export type Code = keyof typeof PROBLEMS;

/** The facts that a diagnostic's wording needs. */
export type Facts<C extends Code> = Parameters<(typeof PROBLEMS)[C]>;

type Wording = Pick<Diagnostic, 'message' | 'hint'> & Partial<Pick<Diagnostic, 'severity' | 'related'>>;

/** Words a diagnostic. It is an error unless its row says otherwise. */
export function diagnose<C extends Code>(code: C, place: Partial<Place> | undefined, ...facts: Facts<C>): Diagnostic {
  const word = PROBLEMS[code] as (...facts: unknown[]) => Wording;
  return { code, severity: 'error', ...place, ...word(...facts) };
}
