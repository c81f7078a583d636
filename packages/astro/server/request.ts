// The path of a request, in four stages:
//
//   1. locate   The URL comes in, and gives the locale and the page.
//   2. answer   A redirect is answered at once, with nothing to render.
//   3. render   The site's middleware and the page run with that locale current. Under `auto`, their URL has none.
//   4. finish   The response goes out, with its redirect localized and its HTML completed. Under `auto`, its
//               links are localized too.
//
// A rewrite changes the URL in the middle of stage 3. It takes stages 1 to 3 again, and stage 4 still runs once.
import { dev } from 'virtual:vi18n/site';
import type { APIContext, MiddlewareNext } from 'astro';
import { isAtEdge, onEachAstroGlobal, requestStateOf } from './internals/request-state.ts';
import { answer } from './stages/answer.ts';
import { applyCacheRule } from './stages/cache.ts';
import { finish } from './stages/finish.ts';
import { locate } from './stages/locate.ts';
import { present } from './stages/present.ts';
import { prepareRendering } from './stages/rendering.ts';
import { continueInLocale } from './stages/rewrite.ts';
import { explainMissingArgument } from './state/catalogs.ts';
import { type PageRendering, renderings } from './state/current.ts';
import { throwDevErrors } from './state/dev-errors.ts';

/** A request that is being served. */
interface Visit {
  /** A rewrite to another locale replaces it. */
  rendering: PageRendering;
  /** What the site's middleware was last given. */
  request: Request;
}

const visits = new WeakMap<object, Visit>();

/** Runs before the site's middleware: for a new request, and again after each `rewrite(url)`. */
export function beforeSiteMiddleware(context: APIContext, next: MiddlewareNext): Promise<Response> {
  const visit = visits.get(requestStateOf(context));
  return visit ? followRewrite(visit, context, next, 'rewrite') : serve(context, next);
}

/** Runs after the site's middleware, whose `next(url)` leads to another page without starting over. */
export function afterSiteMiddleware(context: APIContext, next: MiddlewareNext): Promise<Response> {
  const visit = visits.get(requestStateOf(context));
  return visit && visit.request !== context.request ? followRewrite(visit, context, next, 'next') : next();
}

/** Serves a page that Astro renders without any middleware. `astro` is that page's `Astro`. */
export async function serveWithoutMiddleware(
  astro: APIContext,
  renderPage: () => Promise<Response>,
): Promise<Response> {
  const servedAt = new URL(astro.url);
  const rendering = await prepareRendering(locate(astro));
  return finish(await render(rendering, astro, renderPage), rendering, { servedAt, writtenFor: astro.url }, astro);
}

async function serve(context: APIContext, next: MiddlewareNext): Promise<Response> {
  throwDevErrors(dev);
  const destination = locate(context);
  // Under `auto`, stage 3 changes the second of these in place.
  const address = { servedAt: new URL(context.url), writtenFor: context.url };

  const answered = await answer(destination, context);
  if (answered) return answered;

  const visit = { rendering: await prepareRendering(destination), request: context.request };
  visits.set(requestStateOf(context), visit);
  applyCacheRule(context, destination);
  onEachAstroGlobal(context, present);
  const response = await render(visit.rendering, context, next);

  // An edge function passes on what the real server has finished.
  return isAtEdge(context) ? response : finish(response, visit.rendering, address, context);
}

async function followRewrite(
  visit: Visit,
  context: APIContext,
  next: MiddlewareNext,
  cause: 'rewrite' | 'next',
): Promise<Response> {
  const { tag } = visit.rendering.catalog;
  const destination = { ...locate(context, tag), choosesLocale: false };

  const answered = await answer(destination, context);
  if (answered) return answered;

  visit.request = context.request;
  if (destination.tag !== tag) visit.rendering = await prepareRendering(destination);
  return render(visit.rendering, context, continueInLocale(destination, visit.rendering.map, context, next, cause));
}

function render(rendering: PageRendering, context: APIContext, next: () => Promise<Response>): Promise<Response> {
  return renderings.run(rendering, () => {
    present(context);
    return next().catch(explainMissingArgument);
  });
}
