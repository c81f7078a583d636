import { Parser } from 'htmlparser2';

const ROOT = /<(?:rss|feed|rdf:RDF)[\s>]/;

/** The URLs that an RSS or Atom feed leads to. Any other file has none. */
export function scanFeed(xml: string): string[] {
  if (!ROOT.test(xml.slice(0, 2000))) return [];
  const urls: string[] = [];
  let text: string | undefined;
  const parser = new Parser(
    {
      onopentag(tag, { href, url, isPermaLink }) {
        const isLink = /^(?:\w+:)?link$/.test(tag);
        const given = isLink ? href : tag === 'enclosure' ? url : undefined;
        if (given) urls.push(given);
        else if (isLink || (tag === 'guid' && isPermaLink !== 'false')) text = '';
      },
      ontext(part) {
        if (text !== undefined) text += part;
      },
      onclosetag() {
        // An id need not be a URL at all, whatever it says.
        if (text !== undefined && /^\s*(?:https?:)?\//.test(text)) urls.push(text.trim());
        text = undefined;
      },
    },
    { xmlMode: true },
  );
  parser.end(xml);
  return urls;
}
