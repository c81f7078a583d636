// Each save reloads the page, so the editor keeps its state in the tab's session storage.
import type { Problem } from '../../model/editor.ts';

/** What outlasts a reload. */
export interface Memory {
  isOpen: boolean;
  /** The page on which the editor was last open, the key of its open entry, and that of the row that had the focus. */
  path?: string;
  current?: string | undefined;
  row?: string | undefined;
  /** What became of the last save. */
  report?: { text: string; problems: Problem[] } | undefined;
  /** What is typed and not saved, by key and locale. `seen` is the entry as it was then. */
  typed: Record<string, { texts: string[]; seen: string } | undefined>;
}

const KEY = 'astro-vi18n:editor';

/** The state. Only `remember` changes it. */
export const memory: Readonly<Memory> = { isOpen: false, typed: {}, ...JSON.parse(sessionStorage[KEY] ?? '{}') };

/** Changes a part of the state. */
export function remember(changes: Partial<Memory>): void {
  sessionStorage[KEY] = JSON.stringify(Object.assign(memory, changes));
}
