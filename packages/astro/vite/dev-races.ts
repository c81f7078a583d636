// The moments at which `astro dev` would lose a change for good, and what closes each.
import { statSync } from 'node:fs';
import type { DevEnvironment, ViteDevServer } from 'vite';

const WATCHER_BLIND_MS = 100;
const RESTART_MS = 1000;

/**
 * An editor empties a file before it writes it, and the watcher drops a change that closely follows another. So this
 * waits as Vite does while the file is empty, and calls `retry` if it changes again within that blind spot.
 */
export async function awaitWholeFile(
  file: string,
  read: () => string | Promise<string>,
  retry: () => void,
): Promise<void> {
  await Promise.allSettled([read()]);
  const version = (): string => {
    const stats = statSync(file, { throwIfNoEntry: false });
    return `${stats?.size} ${stats?.mtimeMs}`;
  };
  const seen = version();
  setTimeout(() => version() !== seen && retry(), WATCHER_BLIND_MS).unref();
}

/** Nothing is heard of what changes while Astro restarts. This calls `catchUp` once it can hear, and restart, again. */
export function afterStart({ httpServer, watcher }: ViteDevServer, catchUp: () => void): void {
  let timer: NodeJS.Timeout | undefined;
  const schedule = (): void => {
    clearTimeout(timer);
    timer = setTimeout(catchUp, RESTART_MS).unref();
  };
  httpServer?.once('listening', schedule);
  watcher.once('ready', schedule);
}

/** Told to drop a generated module that it is still transforming, Vite goes on to keep the old text. */
export class Transforms {
  readonly #latest = new Map<string, Promise<unknown>>();

  /** Call it while the module loads: the request then joins the one that is under way. */
  add(environment: DevEnvironment, id: string): void {
    this.#latest.set(`${environment.name} ${id}`, Promise.allSettled([environment.transformRequest(id)]));
  }

  /** Waits until it is safe to drop the modules. */
  async settle(): Promise<void> {
    await Promise.all(this.#latest.values());
  }
}

/** A page misses the reloads that are sent between its request and its connection to Vite. */
export class LoadingPages {
  #count = 0;
  #isBehind = false;

  watch({ middlewares, ws }: ViteDevServer): void {
    middlewares.use((request, _, next) => {
      if (request.headers.accept?.includes('text/html')) this.#count++;
      next();
    });
    ws.on('vite:client:connect', () => {
      if (this.#isBehind) ws.send({ type: 'full-reload' });
      else if (this.#count > 0) this.#count--;
      this.#isBehind = false;
    });
  }

  /** If a page is loading now, the next connection brings one more reload. */
  outdate(): void {
    this.#isBehind ||= this.#count > 0;
    this.#count = 0;
  }
}
