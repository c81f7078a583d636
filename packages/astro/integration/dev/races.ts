// The moments at which `astro dev` would lose a change for good, and what closes each.
import { randomUUID } from 'node:crypto';
import type { DevEnvironment, HotPayload, ViteDevServer } from 'vite';

const RESTART_MS = 1000;
/** For a second after it has written its store, Astro ignores what the watcher says of that file. */
const STORE_ECHO_MS = 1100;
/** Names the event by which a page says which response it is, and the one header's entry that a page can read. */
const PAGE_ID = 'vi18n-page';

/** Added to Vite's client, which even the error page runs. It has a page send its id as soon as it is connected. */
export const NAME_PAGE = `
;createHotContext('${PAGE_ID}').send('${PAGE_ID}', performance.getEntriesByType('navigation')[0]?.serverTiming?.find((it) => it.name === '${PAGE_ID}')?.description);`;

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
 * - A page misses the reloads that are sent between its request and its connection to Vite, so it gets another once
 *   it has connected. Several pages may be loading at once, so each has an id.
 * - If Astro writes its store of entries while it renders a page, it goes on to keep the old ones. It is told of
 *   `storeFile` again, once no page is being rendered.
 */
export function interceptReloads(
  { middlewares, watcher, ws }: ViteDevServer,
  isRestarting: () => boolean,
  storeFile: string | undefined,
): void {
  /** How many pages have been asked for, and are not yet sent. */
  let rendering = 0;
  /** For each page that is not yet connected, whether it has missed a reload. */
  const loading = new Map<string, boolean>();
  let timer: NodeJS.Timeout | undefined;
  middlewares.use((request, response, next) => {
    if (request.headers.accept?.includes('text/html')) {
      const id = randomUUID();
      loading.set(id, false);
      response.appendHeader('server-timing', `${PAGE_ID};desc=${id}`);
      rendering++;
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
      for (const id of loading.keys()) loading.set(id, true);
      if (isRestarting()) return;
    }
    send(payload, data);
  };
  ws.on(PAGE_ID, (id: string, page) => {
    if (loading.get(id) && !isRestarting()) page.send({ type: 'full-reload' });
    loading.delete(id);
  });
}
