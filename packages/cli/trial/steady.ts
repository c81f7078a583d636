// Makes two builds of one site as alike as they can be, by giving them the same time and the same random numbers.
// A second build shows what else is chance, but not reliably: a quote that is picked from three is the same in one of three.

/** After so long the clock runs again, in case the site's code is waiting for it. */
const LONGEST_STILL_MS = 10_000;

/** Stops this process's clock, and seeds `Math.random`. It gives the function that starts both afresh, for each page. */
export function steady(now: number, seed: number): (name: string) => void {
  let [state, since] = [seed, performance.now()];
  const time = (): number => now + Math.max(0, Math.floor(performance.now() - since - LONGEST_STILL_MS));

  // The minimal standard generator of Park and Miller.
  Math.random = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  Date.now = time;
  globalThis.Date = new Proxy(Date, {
    construct: (target, args, newTarget) => Reflect.construct(target, args.length > 0 ? args : [time()], newTarget),
    apply: (target) => new target(time()).toString(),
  });
  Date.prototype.constructor = Date;

  return (name) => {
    state = [...name].reduce((hash, it) => (hash * 31 + it.charCodeAt(0)) % 2_147_483_646, seed) + 1;
    since = performance.now();
  };
}
