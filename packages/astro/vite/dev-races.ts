// The moments at which `astro dev` would lose a change for good, and what closes each.
import { statSync } from 'node:fs';
import type { DevEnvironment, FullReloadPayload, HotPayload, ViteDevServer } from 'vite';

const WATCHER_BLIND_MS = 100;
const RESTART_MS = 1000;
/** For a second after it has written its store, Astro ignores what the watcher says of that file. */
const STORE_ECHO_MS = 1100;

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

  const send = onReload(ws, () => {
    isBehind ||= loading > 0;
    loading = 0;
  });
  ws.on('vite:client:connect', () => {
    if (isBehind) send({ type: 'full-reload' });
    else if (loading > 0) loading--;
    isBehind = false;
  });
}

/**
 * If Astro writes its store of entries while it renders a page, it goes on to keep the old ones. So it is told of that
 * file again, once no page is being rendered.
 */
export function repeatStoreChanges({ middlewares, watcher, ws }: ViteDevServer, storeFile: string): void {
  let rendering = 0;
  let timer: NodeJS.Timeout | undefined;
  middlewares.use((request, response, next) => {
    if (request.headers.accept?.includes('text/html')) {
      rendering++;
      response.once('close', () => rendering--);
    }
    next();
  });

  const repeatAfter = (delay: number): void => {
    clearTimeout(timer);
    timer = setTimeout(() => (rendering > 0 ? repeatAfter(50) : watcher.emit('change', storeFile)), delay).unref();
  };
  onReload(ws, ({ path, triggeredBy }) => {
    const isForStore = path === '*' && triggeredBy === undefined;
    if (isForStore && rendering > 0) repeatAfter(STORE_ECHO_MS);
  });
}

/** A reload would race a restart, and strand the page if it met the closed port. Pages reload on reconnecting. */
export function dropReloads({ ws }: ViteDevServer, isRestarting: () => boolean): void {
  const send = ws.send.bind(ws) as Send;
  ws.send = (payload: HotPayload | string, data?: unknown): void => {
    if (!isReload(payload) || !isRestarting()) send(payload, data);
  };
}

function isReload(payload: HotPayload | string): payload is FullReloadPayload {
  return typeof payload === 'object' && payload.type === 'full-reload';
}

type Send = (payload: HotPayload | string, data?: unknown) => void;

/** Calls `listener` with each reload that the browser is sent, and gives a way to send one without that. */
function onReload(ws: ViteDevServer['ws'], listener: (reload: FullReloadPayload) => void): Send {
  const send = ws.send.bind(ws) as Send;
  ws.send = (payload: HotPayload | string, data?: unknown): void => {
    if (isReload(payload)) listener(payload);
    send(payload, data);
  };
  return send;
}
