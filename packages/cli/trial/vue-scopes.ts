import type { Plugin } from 'vite';

/**
 * Has Vue name the scope of a component's styles by its path alone. It usually hashes the file's text too, so any edit
 * would change an attribute on all of its elements. If this stops working, such edits are put back.
 */
export function steadyVueScopes(): Plugin {
  return {
    name: 'astro-vi18n:trial-vue-scopes',
    configResolved({ plugins }) {
      const api = plugins.find(({ name }) => name === 'vite:vue')?.api;
      if (api)
        api.options = { ...api.options, features: { ...api.options.features, componentIdGenerator: 'filepath' } };
    },
  };
}
