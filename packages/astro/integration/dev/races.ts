// The moments at which `astro dev` would lose a change for good, and what closes each.
import type { DevEnvironment, HotPayload, ViteDevServer } from 'vite';

const RESTART_MS = 1000;
/** For a second after it has written its store, Astro ignores what the watcher says of that file. */
const STORE_ECHO_MS = 1100;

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

/**
 * Astro 7.0 keeps the middleware that it first loaded, and ours would keep its old catalogs. This tells Astro to load it
 * again once Vite has dropped the modules of a change, as later versions do by themselves.
 */
export function renewMiddleware({ config, hot }: DevEnvironment): void {
  if (config.consumer === 'server') setImmediate(() => hot.send('astro:middleware-updated', {}));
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
 * Stands between Vite and the reloads that it sends, and closes three gaps.
 * - A reload would race a restart, and strand the page if it met the closed port. It is dropped, since pages reload on
 *   reconnecting.
 * - A page misses the reloads that are sent between its request and its connection to Vite, so that connection brings
 *   another.
 * - If Astro writes its store of entries while it renders a page, it goes on to keep the old ones. It is told of
 *   `storeFile` again, once no page is being rendered.
 */
export function interceptReloads(
  { middlewares, watcher, ws }: ViteDevServer,
  isRestarting: () => boolean,
  storeFile: string | undefined,
): void {
  /** The pages that have been asked for, and are not yet sent, or not yet connected. */
  let [rendering, loading] = [0, 0];
  let hasMissedReload = false;
  let timer: NodeJS.Timeout | undefined;
  middlewares.use((request, response, next) => {
    if (request.headers.accept?.includes('text/html')) {
      [rendering, loading] = [rendering + 1, loading + 1];
      response.once('close', () => rendering--);
    }
    next();
  });

  const repeatStoreChange = (delay: number): void => {
    clearTimeout(timer);
    timer = setTimeout(
      () => (rendering > 0 ? repeatStoreChange(50) : watcher.emit('change', storeFile)),
      delay,
    ).unref();
  };
  const send = ws.send.bind(ws) as (payload: HotPayload | string, data?: unknown) => void;
  ws.send = (payload: HotPayload | string, data?: unknown): void => {
    if (typeof payload === 'object' && payload.type === 'full-reload') {
      const isForStore = storeFile && payload.path === '*' && payload.triggeredBy === undefined;
      if (isForStore && rendering > 0) repeatStoreChange(STORE_ECHO_MS);
      hasMissedReload ||= loading > 0;
      loading = 0;
      if (isRestarting()) return;
    }
    send(payload, data);
  };
  ws.on('vite:client:connect', () => {
    if (!hasMissedReload) loading = Math.max(0, loading - 1);
    else if (!isRestarting()) send({ type: 'full-reload' });
    hasMissedReload = false;
  });
}
