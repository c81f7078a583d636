import { dev, isDev, site } from 'virtual:vi18n/site';
import type { APIContext, MiddlewareHandler } from 'astro';
import { groupBy } from '../../runtime/group.ts';
import { splitLocale, withoutBase } from '../../runtime/url-paths.ts';
import { isStatusPage, LOCALE_PARAMETER, type Page } from '../routes/site.ts';
import { findAlternates } from './alternates.ts';
import { explainMissingArgument, startRendering } from './catalogs.ts';
import { type Rendering, renderings } from './current.ts';
import { throwDevErrors } from './dev-errors.ts';
import { recordFormatting } from './embed.ts';
import { finishPage, loadUsage } from './finish-page.ts';
import { respondWithGateway } from './language-redirect.ts';
import { defaultLocale, isLeftOut, pagesByFile, tags } from './pages.ts';
import { localizeRedirect, respondWithRedirect } from './redirects.ts';
import { continueRewrite } from './rewrite.ts';

const mountsByPattern = groupBy(site.mounts, ({ pattern }) => pattern);

/**
 * Makes the locale that the URL names current, for all that renders the response. It runs before the site's own
 * middleware and again after it, and once more for each rewrite, since any of those may change the URL.
 */
export const onRequest: MiddlewareHandler = async (context, next) => {
  const outer = renderings.getStore();
  const { pathname } = context.url;
  if (outer?.pathname === pathname) {
    delete context.params[LOCALE_PARAMETER];
    return next();
  }

  throwDevErrors(dev);
  const named = localeNamedBy(context);
  if (outer && (named ?? outer.catalog.tag) === outer.catalog.tag) {
    outer.pathname = pathname;
    return continueRewrite(context, next, findPage(context, named ?? defaultLocale).page, outer.catalog.tag);
  }
  if (outer) outer.isReplaced = true;

  const tag = named ?? defaultLocale;
  const { page, isGateway } = findPage(context, tag);
  const params = context.params;
  if (page && context.isPrerendered && isLeftOut(tag)) return new Response(null);
  if (page?.redirect)
    return respondWithRedirect(page.redirect, params, page.kind === 'localized' && !isGateway ? tag : undefined);
  if (page && isGateway) {
    const alternates = await findAlternates(page, tag, params);
    return respondWithGateway(context, site.routing.unprefixed ? alternates.slice(0, 1) : alternates);
  }

  const read = new Set<string>();
  const rendering: Rendering = {
    ...startRendering(tag, isDev ? (id) => read.add(id) : undefined),
    page,
    params,
    pathname,
  };
  const usage = await loadUsage();
  if (usage) recordFormatting(rendering);
  return renderings.run(rendering, async () => {
    let response = await next().catch(explainMissingArgument);
    if (rendering.isReplaced) return response;
    if (page && page.kind !== 'shared') response = localizeRedirect(response, rendering);
    return usage ? finishPage(response, rendering, usage, read) : response;
  });
};

/** Server islands and actions are requested from paths of their own, by the page that they belong to. */
function localeNamedBy({ url, request, routePattern }: APIContext): string | undefined {
  const isForPage = /^\/_(?:server-islands|actions)\//.test(routePattern);
  const { pathname } = (isForPage && URL.parse(request.headers.get('referer') ?? '')) || url;
  return splitLocale(withoutBase(site.routing, pathname) ?? pathname, tags).tag;
}

/** The page of a request. The locale's parameter is ours, so the page does not see it. */
function findPage({ routePattern, params }: APIContext, tag: string): { page?: Page | undefined; isGateway: boolean } {
  delete params[LOCALE_PARAMETER];
  const mounts = mountsByPattern.get(routePattern) ?? [];
  const mount = mounts.find((it) => it.tags.includes(tag)) ?? mounts[0];
  const page = mount && pagesByFile.get(mount.file);
  return { page, isGateway: page !== undefined && mount?.tags.length === 0 && !isStatusPage(page) };
}
