import { Parser } from 'htmlparser2';

/** What the link check needs of a page. */
export interface ScannedPage {
  /** What a fragment can point at. */
  ids: Set<string>;
  links: PageLink[];
  /** The `href` of the page's `<base>`. */
  base?: string;
  /** Where a `<meta http-equiv="refresh">` sends the reader. */
  redirect?: string;
  noindex: boolean;
}

export interface PageLink {
  href: string;
  /** Its text, which tells apart two messages that link to the same place. */
  text: string;
  /** An `hreflang` alternate. These are written in full, yet lead to the site's own pages. */
  isAlternate: boolean;
}

const LINKING = new Set(['a', 'area', 'link']);

/** Reads the ids and the links of an HTML document. */
export function scanHtml(html: string): ScannedPage {
  const page: ScannedPage = { ids: new Set(), links: [], noindex: false };
  let openLink: PageLink | undefined;
  let templates = 0;

  const parser = new Parser({
    onopentag(tag, { id, name, href, hreflang, content = '', 'http-equiv': header }) {
      // What is inside a <template> is not in the document until a script puts it there.
      if (id && templates === 0) page.ids.add(id);
      if (tag === 'template') templates++;
      if (tag === 'a' && name) page.ids.add(name);
      if (tag === 'base' && href) page.base ??= href;
      if (tag === 'meta' && name === 'robots') page.noindex ||= /\b(?:noindex|none)\b/i.test(content);
      if (tag === 'meta' && header?.toLowerCase() === 'refresh') {
        const target = /[;,]\s*url\s*=\s*['"]?([^'"]+)/i.exec(content)?.[1];
        if (target) page.redirect = target;
      }
      if (href === undefined || !LINKING.has(tag) || templates > 0) return;
      const link = { href, text: '', isAlternate: tag === 'link' && hreflang !== undefined };
      page.links.push(link);
      if (tag === 'a') openLink = link;
    },
    ontext(text) {
      if (openLink) openLink.text += text;
    },
    onclosetag(tag) {
      if (tag === 'a') openLink = undefined;
      if (tag === 'template') templates--;
    },
  });
  parser.end(html);
  return page;
}
