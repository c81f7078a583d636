// Chooses the locale that stands for all the others in an audit, and makes its files. It is one of the site's own, so that
// what the site has written for it counts: its pages, its row in a theme's table, its entry in a call of `localize`.
import path from 'node:path';
import { isWrittenForLocale } from '../../astro/model/page.ts';
import type { Project } from '../../astro/project/project.ts';
import { createProbeFile, type ProbeFile } from '../../audit/probe-file.ts';
import { languageOf } from '../../audit/read-output.ts';
import type { CompiledLocale } from '../../compiler/assemble.ts';
import { isKnownToIntl } from '../../compiler/locales/describe.ts';
import { nameBeside } from '../../content/files/compare-file.ts';

/** The locale of an audit's probes. */
export interface Probe {
  tag: string;
  files: ProbeFile[];
  /** What the copy of the site gets, or loses, by absolute path. */
  writes: Map<string, string | undefined>;
}

/** Plans the probe. A site with no other language yet is given one. */
export function planProbe(project: Project, locales: CompiledLocale[], isCautious: boolean): Probe {
  const { config, content, folders, plan } = project;
  const [source = '', ...others] = locales.map(({ catalog }) => catalog.tag);
  // Its dates have to differ from the source's. And where it has hand-written pages, it hides the generated ones.
  const countOwnPages = (tag: string): number =>
    plan.pages.filter((page) => isWrittenForLocale(page) && page.source.type === 'component' && tag in page.routes)
      .length;
  const [own] = others
    .filter((tag) => languageOf(tag) !== languageOf(source) && isKnownToIntl(tag))
    .sort((a, b) => countOwnPages(a) - countOwnPages(b));
  const tag = own ?? (languageOf(source) === 'es' ? 'fr' : 'es');

  const writes = new Map<string, string | undefined>(own ? [] : [[path.join(folders.messages, `${tag}.ftl`), '']]);
  const files = content.texts.flatMap((text) => {
    const [original, translation] = [text.get(source), text.get(tag)];
    if (!original || translation?.isImported || content.contentOf(original).problem) return [];
    // With its own slug, the translation's URL is the one that readers get.
    const { slug } = translation ? content.contentOf(translation).data : {};
    const options = { schema: content.schemaOf(original.file), own: slug === undefined ? {} : { slug }, isCautious };
    const file = createProbeFile(content.contentOf(original), options);
    const beside = nameBeside(original.file, source, tag);
    // In another folder, the source's relative paths would lead nowhere.
    if (translation && translation.file !== beside) writes.set(path.join(config.root, translation.file), undefined);
    writes.set(path.join(config.root, beside), file.text);
    return file;
  });
  return { tag, files, writes };
}
