import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { afterEach } from 'vitest';
import { afterFile } from './clean-up.ts';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

let browser = null;
const contexts = [];
afterEach(() => Promise.all(contexts.splice(0).map((context) => context.close())));

function launch() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const candidates = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => path.join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!executablePath) throw new Error('No Chromium on PATH. Install it, or set CHROMIUM to its file.');
  browser ??= chromium.launch({ executablePath, args: ['--disable-quic'] }).then((launched) => {
    afterFile(() => launched.close());
    return launched;
  });
  return browser;
}

/** A tab in a fresh browser profile, until the test ends. `errors` gathers what it logs as errors or throws, and `fetched` what it fetches. */
export async function openTab(options = {}) {
  const context = await (await launch()).newContext(options);
  contexts.push(context);
  const tab = Object.assign(await context.newPage(), { errors: [], fetched: [] });
  tab.on('console', (message) => message.type() === 'error' && tab.errors.push(message.text()));
  tab.on('pageerror', (error) => tab.errors.push(error.message));
  tab.on('request', (request) => tab.fetched.push(request.url()));
  return tab;
}

/** Serves a folder on loopback as a plain static host does, until the test file ends. Gives its origin. */
export async function serve(folder) {
  const server = createServer((request, response) => {
    const name = path.join(folder, decodeURIComponent(new URL(request.url, 'http://127.0.0.1').pathname));
    const file = [name, `${name}.html`, path.join(name, 'index.html')].find((it) =>
      statSync(it, { throwIfNoEntry: false })?.isFile(),
    );
    if (!file) return response.writeHead(404).end();
    return response
      .writeHead(200, { 'content-type': TYPES[path.extname(file)] ?? 'application/octet-stream' })
      .end(readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  afterFile(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}
