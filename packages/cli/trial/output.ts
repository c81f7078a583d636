// Turns what a trial build renders, or throws, into plain data.
import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import type { Crash, Output } from '../../proof/build.ts';

/** A prerendered endpoint need not name its type, so its path counts too. */
export async function toOutput(response: Response, path: string): Promise<Output> {
  const bytes = Buffer.from(await response.arrayBuffer());
  const redirect = response.headers.get('location') ?? undefined;
  if (!isUtf8(bytes)) return { format: 'binary', body: createHash('sha256').update(bytes).digest('hex'), redirect };
  const type = `${response.headers.get('content-type')} ${/\.\w+$/.exec(path)?.[0]}`;
  const formats = { html: /html/, xml: /xml|\.(?:svg|rss|atom)$/, json: /json|\.webmanifest$/ };
  const format = (['html', 'xml', 'json'] as const).find((it) => formats[it].test(type)) ?? 'text';
  return { format, body: bytes.toString(), redirect };
}

/** An error, with the bundle's code at each place in its stack. A comment in the bundle names the file of that code. */
export function toCrash(error: unknown): Crash {
  const { message = String(error), stack = '' } = Object(error) as Partial<Error>;
  const trace = [...stack.matchAll(/(file:\S+\/\.prerender\/\S+):(\d+):(\d+)/g)]
    .slice(0, 4)
    .map(([, url = '', line, column]) => {
      const file = fileURLToPath(url);
      const lines = existsSync(file) ? readFileSync(file, 'utf8').split('\n').slice(0, Number(line)) : [];
      const source = lines.findLast((it) => /^\/\/(?:#region)? \S+\.\w+$/.test(it));
      return `${source} ${lines.at(-1)?.slice(Math.max(0, Number(column) - 80), Number(column) + 40)}`;
    });
  return { message: stripVTControlCharacters(message).trim(), trace: trace.join('\n') };
}
