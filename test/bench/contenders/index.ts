import type { Contender, Project } from './contender.ts';
import { fluent } from './fluent.ts';
import { handWritten } from './hand-written.ts';
import { handWrittenParts } from './hand-written-parts.ts';
import { i18next } from './i18next.ts';
import { lingui } from './lingui.ts';
import { paraglide, paraglideByLocale } from './paraglide.ts';
import { vi18n, vi18nHtml, vi18nServer } from './vi18n.ts';

const contenders = {
  vi18n,
  vi18nServer,
  vi18nHtml,
  paraglide,
  paraglideByLocale,
  fluent,
  lingui,
  i18next,
  handWritten,
  handWrittenParts,
};

/** The name by which one process tells another of a contender. */
export type ContenderName = keyof typeof contenders;

/** Every contender. */
export const CONTENDERS: Record<ContenderName, Contender> = contenders;

/** A contender with its sources on disk. */
export interface Entrant extends Project {
  name: ContenderName;
}
