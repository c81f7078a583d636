import type { Plugin } from 'vite';

const ENGLISH = 'automatic_translations = availableTranslations["en"]';
const BY_LANGUAGE = `automatic_translations = ((tag) => availableTranslations[tag] ?? availableTranslations[tag.split("-")[0]])(document.documentElement.lang.toLowerCase()) ?? availableTranslations["en"]`;

/**
 * Pagefind's search box has its labels in many languages. Its npm package is built so that the step which picks the
 * page's language never runs, and no audit can see what a library's script shows. So that choice is made at its start.
 */
export function pagefindLabels(): Plugin {
  return {
    name: 'astro-vi18n:pagefind-labels',
    applyToEnvironment: ({ config }) => config.consumer === 'client',
    transform: {
      filter: { id: /\/@pagefind\/default-ui\/.*\.[cm]js$/ },
      handler: (code) => ({ code: code.replace(ENGLISH, BY_LANGUAGE), map: null }),
    },
  };
}
