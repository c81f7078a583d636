import { createHash } from 'node:crypto';
import type { Text, Version } from '../../content/files/pairing.ts';
import type { DataPath } from '../../content/text/data-prose.ts';
import { valueAt } from '../../content/text/merge.ts';
import { dataOf } from '../../content/text/text-file.ts';
import type { Site } from '../model/site.ts';
import type { Project } from './project.ts';

/** A value of an imported file, as one locale translates it. */
export interface TranslatedValue {
  tag: string;
  /** The same in every locale. It matches `LEAF_ID`. */
  id: string;
  path: DataPath;
  value: unknown;
}

/** The values in which each locale's readers get something else than an imported file says. */
export function listTranslatedValues({ chains, content, tags }: Project, text: Text): TranslatedValue[] {
  const source = text.get(tags[0] as string) as Version;
  const original = dataOf(content.contentOf(source));
  return tags.flatMap((tag) => {
    const changes = content.changesIn(text, chains[tag] ?? []).map(({ path, value }) => {
      const hash = createHash('sha256').update(JSON.stringify([source.file, path]));
      return { tag, id: `#vi18n${hash.digest('base64url').slice(0, 8)}`, path, value };
    });
    const nearest = new Map(changes.map((it) => [it.id, it])).values();
    return [...nearest].filter(({ path, value }) => JSON.stringify(value) !== JSON.stringify(valueAt(original, path)));
  });
}

/** Sums up the translations of imported files for the server. */
export function describeImports(project: Project): Site['imported'] {
  const byTag: Site['imported'] = Object.fromEntries(project.tags.map((tag) => [tag, {}]));
  for (const text of project.content.imported?.texts ?? [])
    for (const { tag, id, value } of listTranslatedValues(project, text))
      Object.assign(byTag[tag] ?? {}, { [id]: value });
  return byTag;
}
