import { diagnose } from '../../../diagnostics/table.ts';

type Edit = (text: string, headers: Headers) => string | Promise<string>;

const UTF_8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Changes the text of a response, also one that the site's middleware has compressed. If it is not UTF-8, it stays. */
export async function editBody(response: Response, url: URL, edit: Edit): Promise<Response> {
  const { body, status, statusText } = response;
  const charset = /charset="?([\w-]+)/i.exec(response.headers.get('content-type') ?? '')?.[1] ?? 'utf-8';
  if (!body || !/^utf-?8$/i.test(charset)) return response;
  const encoding = response.headers
    .get('content-encoding')
    ?.toLowerCase()
    .replace(/^identity$/, '');
  const format = (encoding === 'br' ? 'brotli' : encoding) as CompressionFormat | undefined;

  const bytes = await response.arrayBuffer();
  // The runtime may lack the format. And `fetch` keeps the header of a response that it has decompressed already.
  const plain = format ? await decompress(bytes, format).catch(() => undefined) : bytes;
  if (!plain) {
    const { code, message, hint } = diagnose('encoded-response', undefined, url.pathname, encoding ?? '');
    console.warn(`astro-vi18n: ${code}: ${message} To mend that, ${hint}`);
  }
  const text = plain && decodeUtf8(plain);
  if (text === undefined) return new Response(bytes, response);

  const headers = new Headers(response.headers);
  headers.delete('content-length');
  const edited = await edit(text, headers);
  return new Response(format ? new Blob([edited]).stream().pipeThrough(new CompressionStream(format)) : edited, {
    status,
    statusText,
    headers,
  });
}

async function decompress(bytes: ArrayBuffer, format: CompressionFormat): Promise<ArrayBuffer> {
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream(format))).arrayBuffer();
}

/** Nothing, if these bytes could not be written back as they were. */
function decodeUtf8(bytes: ArrayBuffer): string | undefined {
  try {
    return UTF_8.decode(bytes);
  } catch {
    return undefined;
  }
}
