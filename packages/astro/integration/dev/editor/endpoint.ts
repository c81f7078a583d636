// The editor's requests, from HTTP and back.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { AstroConfig } from 'astro';
import { z } from 'zod';
import type { Diagnostic } from '../../../../diagnostics/diagnostic.ts';
import { DiagnosticsError } from '../../../../diagnostics/error.ts';
import { diagnose } from '../../../../diagnostics/table.ts';
import type { EditRequest, ListRequest, Problem } from '../../../model/editor.ts';
import type { Settings } from '../../../project/options.ts';
import type { Project } from '../../../project/project.ts';
import { findRefusal } from './guard.ts';
import { Workspace } from './workspace.ts';

/** Answers one request. Any answer but 200 has only `problems`. */
export type Endpoint = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

const MOST_BYTES = 4_000_000;

const REQUEST: z.ZodType<ListRequest | EditRequest> = z.union([
  z.object({ action: z.literal('list'), tag: z.string(), used: z.array(z.string()), text: z.string() }),
  z.object({
    action: z.enum(['check', 'save']),
    tag: z.string(),
    key: z.string(),
    version: z.string(),
    texts: z.array(z.string()),
  }),
]);

/** Makes the function that answers the editor. `served` is the dev server's project. */
export function createEndpoint(served: Project, settings: Settings, config: AstroConfig): Endpoint {
  let opening: Promise<Workspace> | undefined;
  return async (request, response) => {
    const send = (status: number, body: object): void =>
      void response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    const refusal = findRefusal(request);
    if (refusal) return send(403, { problems: [diagnose('editor-refused', undefined, refusal)] });
    const asked = REQUEST.safeParse(await readJson(request)).data;
    if (!asked) return send(400, { problems: [diagnose('editor-refused', undefined, 'unreadable')] });

    try {
      opening ??= Workspace.open(served, settings, config);
      const workspace = await opening;
      send(200, asked.action === 'list' ? workspace.list(asked) : workspace.edit(asked));
    } catch (error) {
      send(500, { problems: describeFailure(error as Error) });
    }
  };
}

/** Nothing if the body is too long, or is no JSON. */
async function readJson(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of request) {
    length += chunk.length;
    if (length <= MOST_BYTES) chunks.push(chunk);
  }
  try {
    return length > MOST_BYTES ? undefined : JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    return undefined;
  }
}

function describeFailure(error: Error): Problem[] {
  if (!(error instanceof DiagnosticsError)) return [{ severity: 'error', message: error.message, hint: '' }];
  const withPlace = ({ file, line = 1, message, ...rest }: Diagnostic): Problem => ({
    ...rest,
    message: file ? `${file}:${line}: ${message}` : message,
  });
  return error.diagnostics.map(withPlace);
}
