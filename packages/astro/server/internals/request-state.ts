// Astro makes a page's `Astro` from a private object, and not from the context that middleware can change.
import { site } from 'virtual:vi18n/site';
import type { APIContext } from 'astro';
import { astroChanged } from '../../model/astro-changed.ts';

interface RequestState {
  createAstroPagePartial(...args: unknown[]): APIContext;
  createAstro(result: object, props: object, slots: null, context: APIContext): APIContext;
}

const STATE = Symbol.for('astro.fetchState');

/** An object that stays the same through all of a request's rewrites. */
export function requestStateOf(context: APIContext): object {
  return isAtEdge(context) ? context : stateOf(context);
}

/** Whether this is a host's edge function, which runs the middleware alone and then asks the real server. */
export function isAtEdge({ routePattern }: APIContext): boolean {
  return routePattern === '';
}

/** Has `amend` called with the `Astro` that a request's page and components share. */
export function onEachAstroGlobal(context: APIContext, amend: (astro: APIContext) => void): void {
  if (isAtEdge(context)) return;
  const state = stateOf(context);
  const create = state.createAstroPagePartial.bind(state);
  state.createAstroPagePartial = (...args) => {
    const astro = create(...args);
    amend(astro);
    return astro;
  };
}

/** Tries `onEachAstroGlobal` on a request that renders nothing. Every build makes one. */
export function checkRequestState(context: APIContext): void {
  onEachAstroGlobal(context, (astro) => Object.assign(astro, { routePattern: '/amended' }));
  if (stateOf(context).createAstro?.({ _metadata: {} }, {}, null, context).routePattern !== '/amended') refuse();
}

function stateOf(context: APIContext): RequestState {
  const state: Partial<RequestState> | undefined = Reflect.get(context, STATE);
  return state?.createAstroPagePartial ? (state as RequestState) : refuse();
}

function refuse(): never {
  throw astroChanged("let us amend a page's `Astro` through the state of its request", site.astroVersion);
}
