// The script of `<LocalePicker>`. It carries the query and the fragment over, and remembers the reader's choice.
import { LOCALE_COOKIE } from '../model/language-choice/cookie.ts';

const LINKS = '[data-locale-picker] a';

/** Listens for the whole of the document's life, so that it also serves the pages that a router brings. */
export function watchPickers(): void {
  // A router may keep the picker of an earlier page, as it does in a header that persists. Then its links are that page's.
  let linkedFrom = location.pathname;
  const takeLinks = (page: Document, path: string): void => {
    const targets = [...page.querySelectorAll<HTMLAnchorElement>(LINKS)];
    for (const link of document.querySelectorAll<HTMLAnchorElement>(LINKS)) {
      const target = targets.find(({ hreflang }) => hreflang === link.hreflang);
      link.setAttribute('href', (target ?? link).getAttribute('href') ?? '');
      link.toggleAttribute('data-home', (target ?? link).hasAttribute('data-home'));
    }
    linkedFrom = path;
  };
  const fetchLinks = async (): Promise<void> => {
    const { href, pathname } = location;
    const page = new DOMParser().parseFromString(await (await fetch(href)).text(), 'text/html');
    if (pathname === location.pathname) takeLinks(page, pathname);
  };
  document.addEventListener('astro:before-swap', (event) => {
    // @swup/astro sends this event too, with neither field.
    const { newDocument, to } = event as Event & { newDocument?: Document; to?: URL };
    if (newDocument && to) takeLinks(newDocument, to.pathname);
  });
  document.addEventListener('swup:page:view', fetchLinks);

  // In the capture phase, so that the link is right before a router or the browser's menu reads it.
  const onUse = (event: Event): void => {
    const link = event.target instanceof Element && event.target.closest<HTMLAnchorElement>(LINKS);
    if (!link) return;
    link.toggleAttribute('data-no-swup', true);
    carryOver(link);
    if (event.type !== 'click') return;
    // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is asynchronous, and the page is about to go.
    document.cookie = `${LOCALE_COOKIE}=${link.hreflang};path=/;max-age=31536000;samesite=lax`;
    const { ctrlKey, metaKey, shiftKey } = event as MouseEvent;
    if (linkedFrom === location.pathname || ctrlKey || metaKey || shiftKey) return;
    event.preventDefault();
    void fetchLinks().finally(() => location.assign(carryOver(link).href));
  };
  for (const type of ['click', 'auxclick', 'contextmenu']) addEventListener(type, onUse, true);
}

/** A translated heading's own id is known only here, and its source's in every language. */
function carryOver(link: HTMLAnchorElement): HTMLAnchorElement {
  const headings = [...document.querySelectorAll('[id]:has(> [data-source-id])')];
  const heading = headings.find(({ id }) => new URL(`#${id}`, location.href).hash === location.hash);
  const sourceId = heading?.querySelector('[data-source-id]')?.id;
  const hash = sourceId ? `#${sourceId}` : location.hash;
  return link.hasAttribute('data-home') ? link : Object.assign(link, { search: location.search, hash });
}
