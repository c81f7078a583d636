import type { Receiving } from '../../../../po/changes.ts';
import type { History } from '../../../intake/history.ts';
import type { PoLocales } from '../../../intake/locales.ts';
import type { ListRequest } from '../../../model/editor.ts';
import type { Project } from '../../../project/project.ts';

/** A page whose entries are asked for, and all that it takes to list them. */
export interface Page extends Pick<ListRequest, 'used' | 'text'>, Pick<PoLocales, 'source'> {
  project: Project;
  /** It is `source` itself on a page of the default locale. */
  locale: Receiving;
  history: History;
}
