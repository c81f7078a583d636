// If a plugin throws while a collection's Markdown is rendered, Astro 6 logs that and goes on. It stores the entry with no
// text, and so later builds publish an empty post without even the log. A call of `t` in a plugin must not end that way.
import { rmSync } from 'node:fs';
import type { AstroConfig } from 'astro';
import { NO_LOCALE_IN_CONFIG } from '../../model/names.ts';

type Processor = AstroConfig['markdown']['processor'];
export type Render = Awaited<ReturnType<Processor['createRenderer']>>['render'];

/** A Markdown processor whose `render` is wrapped. */
export function wrapProcessor(processor: Processor, wrap: (render: Render) => Render): Processor {
  const createRenderer: Processor['createRenderer'] = async (...args) => {
    const renderer = await processor.createRenderer(...args);
    return { ...renderer, render: wrap((...content) => renderer.render(...content)) };
  };
  return Object.assign(Object.create(Object.getPrototypeOf(processor)), processor, { createRenderer });
}

/** A wrapper for `render` that notices such a call, and a function that then throws, once the collections are read. */
export function watchForMissingLocale({ cacheDir }: AstroConfig): { wrap(render: Render): Render; stop(): void } {
  let failure: Error | undefined;
  const notice = (error: Error): never => {
    if (error.message?.includes(NO_LOCALE_IN_CONFIG)) failure ??= error;
    throw error;
  };
  const stop = (): void => {
    if (!failure) return;
    rmSync(new URL('data-store.json', cacheDir), { force: true });
    throw failure;
  };
  return {
    wrap: (render) => (content, options) => render(content, options).catch(notice),
    stop,
  };
}
