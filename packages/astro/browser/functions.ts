import type { MessageFunction } from '../../runtime/catalog.ts';

/** The functions that this page's messages call. Each is added by the modules that name such a message. */
export const functions: Record<string, MessageFunction> = {};
