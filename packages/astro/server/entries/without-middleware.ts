// Astro renders `3xx.astro` without middleware, and an error page too once the site's middleware has thrown.
import { site } from 'virtual:vi18n/site';
import type { APIContext, SSRResult } from 'astro';
import { type AstroComponentFactory, renderPage } from 'astro/runtime/server/index.js';
import { astroChanged } from '../../model/astro-changed.ts';
import { serveWithoutMiddleware } from '../request.ts';
import { present } from '../stages/present.ts';
import { renderings } from '../state/current.ts';

type Arguments = Parameters<AstroComponentFactory>;

/** Calls a page's component. If no middleware has set a locale, it renders the whole page here, in the URL's. */
export function callPage(page: AstroComponentFactory, [result, props, slots]: Arguments): unknown {
  if (renderings.getStore()) return page(result, props, slots);
  if (typeof result?.createAstro !== 'function')
    throw astroChanged("call a page's component with the state of its rendering", site.astroVersion);

  const createAstro = result.createAstro.bind(result);
  const astro = createAstro(props, slots) as unknown as APIContext;
  (result as SSRResult).createAstro = (...args: Parameters<SSRResult['createAstro']>) => {
    const created = createAstro(...args);
    present(created as unknown as APIContext);
    return created;
  };
  // Its children are rendered after the component has returned, so a response is the only way to keep them in the locale.
  return serveWithoutMiddleware(astro, () => renderPage(result, page, props, slots, false));
}
