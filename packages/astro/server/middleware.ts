import { dev, isDev, site } from 'virtual:vi18n/site';
import type { APIContext, MiddlewareHandler } from 'astro';
import { splitLocale, withoutBase } from '../../runtime/url-paths.ts';
import { isStatusPage, LOCALE_PARAMETER, type Page } from '../routes/site.ts';
import { findAlternates } from './alternates.ts';
import { startRendering } from './catalogs.ts';
import { renderings } from './current.ts';
import { throwDevErrors } from './dev-errors.ts';
import { recordFormatting } from './embed.ts';
import { finishPage, loadUsage } from './finish-page.ts';
import { respondWithGateway } from './gateway.ts';
import { defaultLocale, isLeftOut, pagesByFile, tags } from './pages.ts';
import { localizeRedirect, respondWithRedirect } from './redirects.ts';
import { continueRewrite } from './rewrite.ts';

const mountsByPattern = new Map<string, typeof site.mounts>();
for (const mount of site.mounts)
  mountsByPattern.set(mount.pattern, [...(mountsByPattern.get(mount.pattern) ?? []), mount]);

/** Makes the locale that the URL names current, for all that renders the response. */
export const onRequest: MiddlewareHandler = async (context, next) => {
  throwDevErrors(dev);
  const named = localeNamedBy(context);
  // A rewrite runs the middleware again, inside the rendering that asked for it.
  const outer = renderings.getStore();
  if (outer && (named ?? outer.catalog.tag) === outer.catalog.tag)
    return continueRewrite(context, next, findPage(context, named ?? defaultLocale).page, outer.catalog.tag);

  const tag = named ?? defaultLocale;
  const { page, isGateway } = findPage(context, tag);
  const params = context.params;
  if (page && context.isPrerendered && isLeftOut(tag)) return new Response(null);
  if (page?.redirect) return respondWithRedirect(page.redirect, params, tag);
  if (page && isGateway) {
    const alternates = await findAlternates(page, tag, params);
    return respondWithGateway(context, site.routing.unprefixed ? alternates.slice(0, 1) : alternates);
  }

  const read = new Set<string>();
  const rendering = { ...startRendering(tag, isDev ? (id) => read.add(id) : undefined), page, params };
  const usage = await loadUsage();
  if (usage) recordFormatting(rendering);
  return renderings.run(rendering, async () => {
    const response = page && page.kind !== 'shared' ? localizeRedirect(await next(), rendering) : await next();
    return usage ? finishPage(response, rendering, usage, read) : response;
  });
};

/** A server island is requested from a path of its own, by the page that shows it. */
function localeNamedBy({ url, request, routePattern }: APIContext): string | undefined {
  const isServerIsland = routePattern.startsWith('/_server-islands/');
  const { pathname } = (isServerIsland && URL.parse(request.headers.get('referer') ?? '')) || url;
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
