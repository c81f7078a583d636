// A change of locale has to be a full page load. A router keeps a page's scripts and its persisted elements, and with
// them the old language: a header's links, or the index that a search has loaded.

const PERSIST = 'data-astro-transition-persist';

/** What Astro's router gives with its events. */
type RouterEvent = Event & { newDocument: Document; loader(): Promise<void> };

/** To call it again adds nothing, since a listener is added only once. */
export function guardRouters(): void {
  document.addEventListener('astro:before-preparation', guardAstroRouter);
  addEventListener('click', guardSwup, true);
}

/** A persisted island keeps its state, so with one of those the router goes on, and replaces all else. */
function guardAstroRouter(given: Event): void {
  const event = given as RouterEvent;
  const { loader } = event;
  event.loader = async () => {
    await loader();
    if (event.newDocument.documentElement.lang === document.documentElement.lang) return;
    const [ours = [], theirs = []] = [document, event.newDocument].map((page) =>
      Array.from(page.querySelectorAll(`astro-island[${PERSIST}]`), (it) => it.getAttribute(PERSIST)),
    );
    // The router answers a cancelled event with a full load.
    if (!ours.some((name) => theirs.includes(name))) event.preventDefault();
    else
      for (const other of document.body.querySelectorAll(`[${PERSIST}]:not(astro-island)`))
        other.removeAttribute(PERSIST);
  };
}

/** Swup takes a link over before it has seen the page, so this goes by the link's `hreflang`. */
function guardSwup({ target }: Event): void {
  const link = target instanceof Element && target.closest<HTMLAnchorElement>('a[hreflang]');
  if (link && link.hreflang !== document.documentElement.lang) link.toggleAttribute('data-no-swup', true);
}
