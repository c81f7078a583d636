import { readFileSync } from 'node:fs';
import path from 'node:path';
import { scriptOf } from '../../compiler/locales/tag.ts';
import { findFiles, projectPath } from '../../compiler/read/catalog-files.ts';
import type { CollectionFacts } from '../../content/entries/language.ts';
import type { Collection } from '../../content/files/collection.ts';
import { folderOf } from '../../content/files/pairing.ts';
import { isSameLanguage } from '../model/language-choice/negotiate.ts';
import { isWrittenForLocale } from '../model/page.ts';
import type { Site } from '../model/site.ts';
import type { Project } from './project.ts';

/** Sums up a project's content for the server. */
export function describeContent(project: Project): Site['content'] {
  const { chains, content, docsLocales = [], isDev, settings, tags } = project;
  const readsAlike = (a: string, b: string): boolean => isSameLanguage(a, b) && scriptOf(a) === scriptOf(b);
  return {
    defaultLocale: tags[0] as string,
    chains,
    collections: Object.fromEntries(
      Array.from(content.collections, ([name, it]) => [name, describeCollection(it, project)]),
    ),
    ownLanguage: Object.fromEntries(tags.map((tag) => [tag, chains[tag]?.filter((it) => readsAlike(it, tag)) ?? []])),
    untranslated: settings.auto ? findUntranslatedLocales(project) : [],
    entryKeepers: content.collections.size > 0 ? findEntryKeepers(project) : [],
    docs: content.docs && { paths: content.docPaths, tags: docsLocales },
    flagsMissing: settings.missing === 'flag',
    gaps: isDev ? Object.fromEntries(tags.map((tag) => [tag, listGaps(project, tag)])) : {},
  };
}

function describeCollection({ texts, keepsFolders, picked }: Collection, { content, tags }: Project): CollectionFacts {
  return {
    hidesFolders: !keepsFolders && texts.some((text) => [...text.values()].some(folderOf)),
    sharesFiles: texts.some((text) => [...text.values()].some(({ isNamed }) => isNamed)),
    picked: Array.from(picked.keys(), ({ file, tag }) => ({
      file,
      tag,
      source: content.find(file)?.text.get(tags[0] as string)?.file,
    })),
  };
}

function findUntranslatedLocales({ compilation, content, plan, tags }: Project): string[] {
  const translated = new Set([
    ...compilation.locales.flatMap(({ catalog, isEmpty }) => (isEmpty ? [] : catalog.tag)),
    ...content.texts.flatMap((text) => [...text.keys()]),
    ...plan.pages.flatMap((page) => (isWrittenForLocale(page) ? Object.keys(page.routes) : [])),
  ]);
  const [defaultLocale] = tags;
  return compilation.locales
    .filter(({ catalog, isPseudo }) => !isPseudo && catalog.tag !== defaultLocale)
    .filter(({ catalog }) => !catalog.chain.some((tag) => tag !== defaultLocale && translated.has(tag)))
    .map(({ catalog }) => catalog.tag);
}

function findEntryKeepers({ config: { root, srcDir } }: Project): string[] {
  const keeps = (code: string): boolean =>
    code.includes('astro:content') &&
    /^(?:export )?(?:let |var |const .*(?:await |new Map|getCollection\())/m.test(code);
  const files = findFiles(srcDir, '**/*.{js,mjs,ts,mts}').map((file) => path.join(srcDir, file));
  return files.filter((file) => keeps(readFileSync(file, 'utf8'))).map((file) => projectPath(root, file));
}

function listGaps({ content }: Project, tag: string): string[] {
  return content
    .measure(tag)
    .flatMap(({ status, source }) => (status === 'missing' || status === 'stale' ? source.file : []));
}
