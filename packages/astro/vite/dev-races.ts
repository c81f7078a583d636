// The moments at which `astro dev` would lose a change for good, and what closes each.
import { statSync } from 'node:fs';
import type { DevEnvironment, HotPayload, ViteDevServer } from 'vite';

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

/**
 * A page misses the reloads that are sent between its request and its connection to Vite. So if one is sent while a page
 * is loading, the next connection brings another.
 */
export function repeatMissedReloads({ middlewares, ws }: ViteDevServer): void {
  let loading = 0;
  let isBehind = false;
  middlewares.use((request, _, next) => {
    if (request.headers.accept?.includes('text/html')) loading++;
    next();
  });

  const send = ws.send.bind(ws) as (payload: HotPayload | string, data?: unknown) => void;
  ws.send = (payload: HotPayload | string, data?: unknown): void => {
    if (typeof payload === 'object' && payload.type === 'full-reload') {
      isBehind ||= loading > 0;
      loading = 0;
    }
    send(payload, data);
  };
  ws.on('vite:client:connect', () => {
    if (isBehind) send({ type: 'full-reload' });
    else if (loading > 0) loading--;
    isBehind = false;
  });
}
