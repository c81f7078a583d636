import { TOOLBAR_ID, type ToolbarData } from '../model/payload.ts';
import { namedIds } from './named-ids.ts';

/** What the page tells the dev toolbar. Here `used` also has the ids that the page's scripts have named so far. */
export function readToolbarData(): ToolbarData | undefined {
  const json = document.getElementById(TOOLBAR_ID)?.textContent;
  const data: ToolbarData | undefined = json ? JSON.parse(json) : undefined;
  return data && { ...data, used: [...data.used, ...namedIds] };
}
