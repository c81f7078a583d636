import type { AstroIntegration } from 'astro';

const HOOKS = ['config:setup', 'routes:resolved', 'config:done', 'build:generated', 'build:done'];

/**
 * Prints the time spent in the hooks of astro-vi18n. Listed after it, this has a place on either side of them, because
 * astro-vi18n moves its work to the end of the list, and this then adds a finish line behind that.
 */
export function stopwatch(): AstroIntegration {
  let startedAt = 0;
  let totalMs = 0;
  const start = (): void => {
    startedAt = performance.now();
  };
  const stop = (): void => {
    totalMs += performance.now() - startedAt;
  };
  const atEveryHook = (action: () => void) => Object.fromEntries(HOOKS.map((hook) => [`astro:${hook}`, action]));

  process.on('exit', () => console.log(`hooksMs=${totalMs}`));
  return {
    name: 'stopwatch-start',
    hooks: {
      ...atEveryHook(start),
      'astro:config:setup'({ updateConfig }) {
        updateConfig({ integrations: [{ name: 'stopwatch-stop', hooks: atEveryHook(stop) }] });
        start();
      },
    },
  };
}
