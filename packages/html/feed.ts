// Where URLs stand in an RSS or Atom feed, for the rewriting and for the link check.
import { decodeXML } from 'entities/decode';
import { type Element, type HtmlDocument, innerHtml } from './document.ts';
import { type Attribute, findAttribute, getAttribute } from './tags.ts';

/** A URL in a feed. Without an attribute, it is all the text of its element. */
export interface FeedUrl {
  url: string;
  element: Element;
  attribute: Attribute | undefined;
}

/** Whether some XML is a feed, going by its start. */
export function isFeed(xml: string): boolean {
  return /<(?:rss|feed|rdf:RDF)[\s>]/.test(xml.slice(0, 2000));
}

/** The URLs of a feed: its links, its enclosures, and the ids that are also links. */
export function findFeedUrls(feed: HtmlDocument): FeedUrl[] {
  return feed.elements.flatMap((element) => {
    const isLink = /^(?:\w+:)?link$/.test(element.name);
    const attribute =
      isLink || element.name === 'enclosure' ? findAttribute(element, isLink ? 'href' : 'url') : undefined;
    if (attribute) return { url: attribute.value, element, attribute };
    if (!isLink && (element.name !== 'guid' || getAttribute(element, 'ispermalink') === 'false')) return [];
    return readTextUrl(feed, element);
  });
}

/** The URL that is all the text of an element, if that is one. An id need not be a URL at all, whatever it says. */
export function readTextUrl(feed: HtmlDocument, element: Element): FeedUrl[] {
  const text = innerHtml(feed, element).trim();
  const url = /^<!\[CDATA\[(.*)\]\]>$/s.exec(text)?.[1]?.trim() ?? decodeXML(text);
  return /^(?:https?:)?\//.test(url) ? [{ url, element, attribute: undefined }] : [];
}
