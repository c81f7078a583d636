import type { MiddlewareHandler } from 'astro';

/** The site's middleware, if it has none. */
export const onRequest: MiddlewareHandler = (_, next) => next();
