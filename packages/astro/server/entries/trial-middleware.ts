// Only a trial build has this middleware. By rendering a page with some messages replaced, `extract` finds the one at fault.
import type { MiddlewareHandler } from 'astro';
import { REPLACEMENTS_HEADER } from '../../model/names.ts';
import { currentRendering } from '../state/current.ts';

export const onRequest: MiddlewareHandler = ({ request }, next) => {
  const replacements: Record<string, string> = JSON.parse(request.headers.get(REPLACEMENTS_HEADER) ?? '{}');
  const { catalog } = currentRendering();
  const { messages } = catalog;
  const replaced = Object.entries(replacements).map(([id, other]) => [id, messages[other]]);
  if (replaced.length > 0) catalog.messages = { ...messages, ...Object.fromEntries(replaced) };
  return next();
};
