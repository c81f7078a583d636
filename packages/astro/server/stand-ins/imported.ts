// What a site's code gets when it imports a Markdown or data file, under `auto`: that file in the current locale.
import { site } from 'virtual:vi18n/site';
import type { MarkdownHeading } from 'astro';
import { type AstroComponentFactory, createComponent } from 'astro/runtime/server/index.js';
import { isForeign, pairHeadings } from '../../../content/entries/language.ts';
import { DiagnosticsError } from '../../../diagnostics/error.ts';
import { diagnose } from '../../../diagnostics/table.ts';
import { type Leaves, translateData } from '../../model/imported-data.ts';
import { isEndpoint } from '../../model/page.ts';
import { markText } from '../internals/marked-text.ts';
import { renderings } from '../state/current.ts';

/** The module of a Markdown or MDX file. */
interface Partial {
  Content: AstroComponentFactory;
  frontmatter: Record<string, unknown>;
  getHeadings(): MarkdownHeading[];
}

const warned = new Set<string>();

/** An imported file's data, in the current locale. */
export function translate(data: unknown, leaves: Leaves, file: string): unknown {
  return translateData(data, leaves, {
    tag: () => renderings.getStore()?.catalog.tag,
    read(id, tag) {
      renderings.getStore()?.read.add(file);
      return site.imported[tag]?.[id];
    },
    onEarlyRead(id, module) {
      if (warned.has(module + file)) return;
      warned.add(module + file);
      const name =
        leaves
          .find(([it]) => it === id)
          ?.slice(1)
          .join('.') ?? '';
      console.warn(new DiagnosticsError([diagnose('read-once', { file: module }, file, name)]).message);
    },
  });
}

/** The version of a partial that the current locale gets, given its modules by locale. */
export function pickVersion(versions: Record<string, Partial>): { tag: string; module: Partial } {
  const { chains, defaultLocale } = site.content;
  const chain = chains[renderings.getStore()?.catalog.tag ?? defaultLocale];
  const tag = chain?.find((it) => it in versions) ?? defaultLocale;
  return { tag, module: versions[tag] as Partial };
}

/** A partial's `Content`, which renders the current locale's version. */
export function createContent(
  versions: Record<string, Partial>,
  file: string,
  moduleId: string,
): AstroComponentFactory {
  const render = (...args: Parameters<AstroComponentFactory>): unknown => {
    const rendering = renderings.getStore();
    const { tag, module } = pickVersion(versions);
    if (!rendering?.isAuto || isEndpoint(rendering.page)) return markText(module.Content, args, undefined);

    const source = versions[site.content.defaultLocale] as Partial;
    for (const [own, original] of module === source ? [] : pairHeadings(module.getHeadings(), source.getHeadings()))
      rendering.sourceIds.set(own, original);
    rendering.read.add(file);
    // A layout has text of its own, which is translated.
    const isMarked = isForeign(tag, rendering.catalog.tag, site.content) && !module.frontmatter.layout;
    return markText(module.Content, args, isMarked ? tag : undefined);
  };
  return createComponent(render as AstroComponentFactory, moduleId);
}
