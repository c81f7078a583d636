import type { Project } from '../../astro/project/project.ts';
import type { Marks } from '../../catalogs/write/inline.ts';
import type { CompiledLocale } from '../../compiler/assemble.ts';
import { messageIdOf } from '../../compiler/check/schema.ts';
import type { ExtractInput } from '../../extract/extract.ts';
import type { Written } from '../../extract/write/messages.ts';
import { routeExpression } from '../../runtime/route.ts';
import { findRule, localizeUrl } from '../../runtime/url.ts';
import { decodePart, encodePath, splitLocale } from '../../runtime/url-paths.ts';
import { keepsBreaksInComponents } from '../../source/parse.ts';
import { soundLocales } from '../find-locale.ts';
import { findAstro } from '../load-project.ts';

/** What an extraction has to know of a project, besides its files. */
export function describeSite(
  project: Project,
  configFile: string,
): Omit<ExtractInput, 'files' | 'otherFiles' | 'configs'> {
  const locales = soundLocales(project);
  const tags = locales.map(({ catalog }) => catalog.tag);
  const { root, srcDir, compressHtml, hasReact } = project.config;
  const routing = { ...project.plan.routing, unprefixed: tags[0] };
  const routes = project.plan.pages.map((it) => new RegExp(routeExpression(it.writtenRoute)));
  return {
    ...{ root, srcDir, tags, compressHtml, hasReact },
    keepsBreaksInComponents: compressHtml === 'jsx' && keepsBreaksInComponents(findAstro(configFile)),
    keepsSpelling: (path) => localizeUrl(routing, path, tags[0] as string) === path,
    isAuto: project.settings.auto,
    base: routing.base,
    findPageUrl(path) {
      const written = encodePath(decodePart(path).replace(/(?:\/index)?\.html$/, ''));
      const isLocalized =
        !findRule(routing, written)?.shared && splitLocale(written, project.prefixes).tag === undefined;
      const isPage = !path.startsWith('//') && isLocalized && routes.some((it) => it.test(written));
      return isPage ? localizeUrl(routing, written || '/', tags[0] as string) : undefined;
    },
    existing: new Map(locales.map((locale) => [locale.catalog.tag, listMessages(locale)])),
    marks: project.settings.marks as Marks,
  };
}

/** A message that has only attributes takes up its id too. */
function listMessages({ own }: CompiledLocale): Map<string, Written> {
  const messages = Array.from(own, ([id, { entry }]): [string, Written] => {
    const { source, valueSpan, comment } = entry;
    const literal = source.text.slice(valueSpan.start, valueSpan.end);
    return [id, { literal, comment: comment ? source.text.slice(comment.start, comment.end) : '' }];
  });
  const owners = messages.map(([id]): [string, Written] => [messageIdOf(id), { literal: '', comment: '' }]);
  return new Map([...owners, ...messages]);
}
