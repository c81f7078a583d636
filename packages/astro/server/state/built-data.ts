import { readJson } from 'virtual:vi18n/built-data';
import { site } from 'virtual:vi18n/site';
import { astroChanged } from '../../model/astro-changed.ts';
import type { BuiltData } from '../../model/built-data.ts';

let data: BuiltData | undefined;

/** What the build learned after it had bundled this code. */
export function readBuiltData(): BuiltData {
  if (data) return data;
  const json = readJson();
  if (!json.startsWith('{'))
    throw astroChanged("bundle the browser's code before it runs the server's", site.astroVersion);
  data = JSON.parse(json) as BuiltData;
  return data;
}
