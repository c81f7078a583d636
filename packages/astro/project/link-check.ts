import type { Version } from '../../content/files/pairing.ts';
import type { TextFile } from '../../content/text/text-file.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { list } from '../../diagnostics/wording.ts';
import type { BuiltSite } from '../../links/built-site.ts';
import { checkBuiltLinks, type LinkCheck } from '../../links/check-built.ts';
import { checkLocales } from '../../links/check-locales.ts';
import { checkRoutes } from '../../links/check-routes.ts';
import type { MarkdownSources } from '../../links/markdown-origins.ts';
import { groupBy } from '../../runtime/group.ts';
import { routeExpression } from '../../runtime/route.ts';
import { localizeUrl } from '../../runtime/url.ts';
import { decodePart, localeOfUrl, splitLocale, withoutBase } from '../../runtime/url-paths.ts';
import { ACTIONS_ROUTE, IMAGE_ROUTE, serverIslandRoute } from '../model/names.ts';
import { isEndpoint, isRedirect } from '../model/page.ts';
import type { Project } from './project.ts';
import { matchGlobs } from './routes/globs.ts';

/** What Vercel, Netlify and Cloudflare serve by themselves, such as resized images. */
const HOST_PATHS = ['/_vercel/**', '/.netlify/**', '/cdn-cgi/**'];

/** Checks the messages' links as far as the routes are known without a build. */
export function checkLinksUnbuilt(project: Project): Diagnostic[] {
  const { compilation, plan, settings } = project;
  return checkRoutes({
    locales: compilation.locales,
    routes: plan.routes,
    severity: severityOf(project),
    isIgnored: matchGlobs([...settings.links.ignore, ...HOST_PATHS]),
  });
}

/** What only the build itself knows of a built site. */
interface BuildFacts {
  /** The locales that were built, if not all were. */
  only?: string[] | undefined;
  /** By URL, the file that a page is about. */
  files?: Record<string, string>;
}

/** Checks the links of the messages and of a built site. */
export function checkLinksBuilt(
  project: Project,
  site: BuiltSite,
  { only, files = {} }: BuildFacts = {},
): Diagnostic[] {
  const { compilation, config, plan, prefixes, settings, tags } = project;
  const { routing } = plan;
  const matchesIgnored = matchGlobs([...settings.links.ignore, ...HOST_PATHS]);
  const served = [
    ...plan.pages.flatMap((page) => [
      ...(page.prerender ? [] : Object.values(page.routes)),
      ...(!page.prerender || (isRedirect(page) && !config.buildsRedirects) ? [page.route] : []),
    ]),
    ...plan.others.flatMap(({ route, prerender }) => (prerender ? [] : route)),
    // Astro's own server answers these, and its pages may preload them.
    ...[serverIslandRoute(config), ACTIONS_ROUTE, IMAGE_ROUTE],
  ].map((route) => new RegExp(routeExpression(route)));

  const check: LinkCheck = {
    site,
    routing,
    prefixes,
    locales: compilation.locales,
    origin: config.site && new URL(config.site).origin,
    // A site that released versions built must still build, and they checked only plain links.
    severities: {
      plain: severityOf(project),
      other: settings.auto ? severityOf(project) : 'warning',
      lenient: 'warning',
    },
    hasRedirectTemplate: config.hasRedirectTemplate,
    markdown: describeMarkdown(project, site, files),
    endpointOf(pathname, pages) {
      const isTranslated = (url: string): boolean => (localeOfUrl(routing, prefixes, url) ?? tags[0]) !== tags[0];
      if (pages.length === 0 || !pages.every(isTranslated)) return undefined;
      const path = withoutBase(routing, pathname) ?? pathname;
      return plan.others.find(({ isPage, route }) => !isPage && new RegExp(routeExpression(route)).test(path))?.route;
    },
    isIgnored(pathname) {
      const path = withoutBase(routing, pathname) ?? pathname;
      return [pathname, path, splitLocale(path, prefixes).rest].some((spelling) =>
        matchesIgnored(decodePart(spelling)),
      );
    },
    isServedElsewhere(pathname) {
      const path = withoutBase(routing, pathname);
      if (path === undefined) return false;
      const { tag = tags[0] as string } = splitLocale(path, prefixes);
      return (only !== undefined && !only.includes(tag)) || served.some((route) => route.test(path));
    },
  };
  const diagnostics = [...checkBuiltLinks(check), ...checkLocales(check, settings.auto)];
  if (!only) return diagnostics;
  const how = 'Run "astro-vi18n links <folder>" on the merged builds.';
  return [...diagnostics, diagnose('links-deferred', undefined, `links to locales other than ${list(only)}`, how)];
}

/** A merged site that lacks a locale may have no link to show it, if its pages have no picker and no alternates. */
export function findAbsentLocales({ plan, prefixes, tags }: Project, site: BuiltSite): Diagnostic[] {
  const builtPages = site.files.filter(({ page }) => page && !page.redirect);
  const built = new Set(
    builtPages.map(({ url }) => localeOfUrl(plan.routing, prefixes, url) ?? plan.routing.unprefixed),
  );
  const isPrerendered = plan.pages.some(
    (page) => page.kind === 'generated' && page.prerender && !isRedirect(page) && !isEndpoint(page),
  );
  return tags.filter((tag) => isPrerendered && !built.has(tag)).map((tag) => diagnose('absent-locale', undefined, tag));
}

function describeMarkdown(
  { chains, content, plan }: Project,
  site: BuiltSite,
  files: Record<string, string>,
): MarkdownSources {
  const { routing } = plan;
  const urlsByFile = groupBy(Object.keys(files), (url) => files[url] && content.find(files[url])?.text);
  const shown = new Map<string, TextFile[]>();
  return {
    filesOf(tag) {
      const versions = (): Version[] =>
        content.texts.flatMap((text) => chains[tag]?.map((it) => text.get(it)).find(Boolean) ?? []);
      if (!shown.has(tag))
        shown.set(
          tag,
          versions().map((version) => content.contentOf(version)),
        );
      return shown.get(tag) ?? [];
    },
    fileAt: (url) => files[url],
    urlOf(file) {
      const text = content.find(file)?.text;
      return text && urlsByFile.get(text)?.[0];
    },
    spellingsOf(pathname, tag) {
      const text = content.find(files[site.find(encodeURI(pathname))?.url ?? ''] ?? '')?.text;
      return [
        localizeUrl(routing, withoutBase(routing, pathname) || '/', tag),
        ...(text ? (urlsByFile.get(text) ?? []) : []),
      ];
    },
  };
}

function severityOf({ settings }: Project): Diagnostic['severity'] {
  return settings.links.onBroken === 'error' ? 'error' : 'warning';
}
