// A trial build runs in a temporary folder, and its packages are links to the project's. If the two paths share not even
// their first folder, as /tmp and /home do not, Astro takes a package's component for a file under the root, and then
// cannot find its styles and scripts. It leaves alone a path that starts with `/@fs`.
import { existsSync } from 'node:fs';
import type { Plugin } from 'vite';
import { astroChanged } from '../../model/astro-changed.ts';
import { ASTRO_VERSION } from '../../project/astro-version.ts';

/** The plugin that lets Astro load the styles and scripts of a component from anywhere on the disk. */
export function linkedComponents(): Plugin {
  const amended = new WeakSet<object>();
  return {
    name: 'astro-vi18n:linked-components',
    configResolved({ plugins }) {
      const load = plugins.find(({ name }) => name === 'astro:build')?.load;
      if (typeof load !== 'object') throw astroChanged('load components in a plugin named astro:build', ASTRO_VERSION);
      if (amended.has(load)) return;
      amended.add(load);
      const { handler } = load;
      load.handler = function (id, options) {
        const isOnDisk = id.startsWith('/') && existsSync(id.replace(/\?.*/, ''));
        return handler.call(this, isOnDisk ? `/@fs${id}` : id, options);
      };
    },
  };
}
