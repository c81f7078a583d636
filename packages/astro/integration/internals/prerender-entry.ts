// On a site with an adapter, Astro expects a custom prerenderer to bring its own entry, and leaves out the usual one.
// One that only wraps Astro's prerenderer still needs that.
import type { Plugin } from 'vite';

/** Gives the bundle that prerenders Astro's own entry, whenever `isNeeded` says so. */
export function usualPrerenderEntry(isNeeded: () => boolean): Plugin {
  return {
    name: 'astro-vi18n:prerender-entry',
    configEnvironment(name, { build }) {
      // Astro 6 has only the second of these.
      const options = build?.rolldownOptions ?? build?.rollupOptions;
      if (name === 'prerender' && options && isNeeded()) options.input ??= 'astro/entrypoints/prerender';
    },
  };
}
