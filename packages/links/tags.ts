// Finds the tags of a document with one regular expression, which is several times faster than a tokenizer's loop.

/** A comment, a declaration, or a tag. No branch can fail once it has started, so nothing is ever tried twice. */
const MARKUP =
  /<!--(?:-?>|.*?(?:--!?>|$))|<[!?][^>]*>?|<(\/?)([a-z][^\s/>]*)([^>=]*(?:=\s*(?:"[^"]*"?|'[^']*'?)?[^>=]*)*)>?/gis;

/** Outside SVG and MathML, all up to the end tag of one of these is text. */
const RAW_TEXT_ENDS = new Map(
  ['script', 'style', 'textarea', 'title', 'xmp', 'iframe', 'noembed', 'noframes'].map((name) => [
    name,
    new RegExp(`</${name}[\\s/>]`, 'gi'),
  ]),
);

/** Hears of a tag. `name` is in lower case, `attributes` is all that follows it, and the offsets take in `<` and `>`. */
type OnTag = (name: string, attributes: string, start: number, end: number) => void;

/** Goes through the start tags and the end tags of some HTML, in order. */
export function forEachTag(html: string, onStart: OnTag, onEnd: OnTag): void {
  const markup = new RegExp(MARKUP);
  let foreign = 0;
  for (let match = markup.exec(html); match; match = markup.exec(html)) {
    const name = match[2]?.toLowerCase();
    // A tag that the document's end cuts off is no tag.
    if (name === undefined || html[markup.lastIndex - 1] !== '>') continue;
    const attributes = match[3] as string;
    const isForeign = name === 'svg' || name === 'math';
    if (match[1]) {
      if (isForeign && foreign > 0) foreign--;
      onEnd(name, attributes, match.index, markup.lastIndex);
      continue;
    }
    if (isForeign && !attributes.endsWith('/')) foreign++;
    onStart(name, attributes, match.index, markup.lastIndex);

    const rawTextEnd = foreign > 0 && name !== 'script' ? undefined : RAW_TEXT_ENDS.get(name);
    if (!rawTextEnd || (foreign > 0 && attributes.endsWith('/'))) continue;
    rawTextEnd.lastIndex = markup.lastIndex;
    markup.lastIndex = rawTextEnd.exec(html)?.index ?? html.length;
  }
}
