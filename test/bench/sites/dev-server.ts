import { setTimeout as sleep } from 'node:timers/promises';
import { startAstro } from './astro.ts';

const PATIENCE_MS = 120_000;
const POLL_MS = 5;

/** `astro dev` on the loopback interface. Disposing of it stops it. */
export interface DevServer extends AsyncDisposable {
  /** Asks for a page until it holds a text. */
  waitFor(url: string, text: string): Promise<void>;
}

/** Starts `astro dev` in a site, on a free port. */
export function startDevServer(site: string): DevServer {
  const server = startAstro(site, 'dev', '--host', '127.0.0.1', '--port', '0', '--ignore-lock');
  let hasExited = false;
  server.exited.then(() => {
    hasExited = true;
  });
  let origin: string | undefined;

  return {
    async waitFor(url, text) {
      const signal = AbortSignal.timeout(PATIENCE_MS);
      while (!signal.aborted && !hasExited) {
        origin ??= /http:\/\/127\.0\.0\.1:\d+/.exec(server.output())?.[0];
        const response = origin && (await fetch(origin + url, { signal, redirect: 'error' }).catch(() => undefined));
        if (response && (await response.text()).includes(text) && response.ok) return;
        await sleep(POLL_MS);
      }
      throw new Error(`${url} never showed "${text}":\n${server.output().slice(-4000)}`);
    },
    [Symbol.asyncDispose]: server[Symbol.asyncDispose],
  };
}
