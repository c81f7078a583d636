// The editor writes files, so it answers only the dev server's own page, in a browser on the same machine.
import type { IncomingHttpHeaders } from 'node:http';

/** What is known of whoever sent a request. */
export interface Sender {
  method?: string | undefined;
  headers: IncomingHttpHeaders;
  socket: { remoteAddress?: string | undefined; encrypted?: boolean };
}

const LOOPBACK_ADDRESS = /^(?:::1|(?:::ffff:)?127(?:\.\d+){3})$/;
const LOOPBACK_HOST = /^(?:(?:[\w-]+\.)*localhost|127(?:\.\d+){3}|\[::1\])(?::\d+)?$/i;
const FORWARDING = /^(?:forwarded|via|x-forwarded-.*|x-real-ip)$/;

/** Why a request is not answered, if it is not. */
export function findRefusal({ method, headers, socket }: Sender): 'other-host' | 'other-origin' | undefined {
  const host = String(headers.host ?? headers[':authority']);
  // A tunnel or a proxy connects from this machine on behalf of another, and anyone can point a name at 127.0.0.1.
  const isForwarded = Object.keys(headers).some((name) => FORWARDING.test(name));
  if (!LOOPBACK_ADDRESS.test(socket.remoteAddress ?? '') || isForwarded || !LOOPBACK_HOST.test(host))
    return 'other-host';

  const isOwnPage = headers.origin === `${socket.encrypted ? 'https' : 'http'}://${host}`;
  // A form on another site cannot send JSON, even in a browser that leaves out the origin.
  const isJson = method === 'POST' && /^application\/json\s*(?:;|$)/i.test(headers['content-type'] ?? '');
  return isOwnPage && isJson ? undefined : 'other-origin';
}
