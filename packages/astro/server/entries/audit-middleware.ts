// Only the build of `audit` has this middleware. The way out would take the mark off a URL whose locale its author chose,
// and that URL would then look like one that was forgotten. Here it gets a start that no page's path has.
import type { MiddlewareHandler } from 'astro';
import { CHOSEN_MARK } from '../../../html/localize/url.ts';

export const onRequest: MiddlewareHandler = async (_, next) => {
  const response = await next();
  if (!response.headers.get('content-type')?.startsWith('text/html')) return response;
  return new Response((await response.text()).replaceAll(CHOSEN_MARK, '/_chosen'), response);
};
