// Reads what a page or an endpoint gave as one flat list, whatever its format, so that one comparison serves them all.
// `<a href="/">Home</a>` is four tokens: the start tag, the attribute, the text and the end tag.

/** One piece of an output. */
export interface Token {
  /** What it is, in words for a report: `<a>`, `the href of <a>`, `the text in <a>`. Tokens pair up by this. */
  name: string;
  value: string;
  /** Whether a translation may change the value. For a script, it may change the strings in it. */
  kind: 'text' | 'code' | 'script';
}

/** Keys whose values are never text. */
const CODE_KEY = /^@|^(?:id|key|slug|class|className|href|url|src|path)$/i;

/** The tokens of some JSON. `owner` names what holds it. */
export function readJson(json: string, owner: string): Token[] {
  const read = (value: unknown, key: string): Token[] => {
    const name = key === '' ? owner : `"${key}" in ${owner}`;
    if (Array.isArray(value)) return value.flatMap((it) => read(it, key));
    if (typeof value === 'object' && value !== null)
      return Object.entries(value).flatMap(([inner, it]): Token[] => [
        { name: `a key in ${owner}`, value: inner, kind: 'code' },
        ...read(it, inner),
      ]);
    const isText = typeof value === 'string' && !CODE_KEY.test(key) && !isUrl(value);
    return [{ name, value: isText ? value : JSON.stringify(value), kind: isText ? 'text' : 'code' }];
  };
  try {
    return read(JSON.parse(json), '');
  } catch {
    return [{ name: `broken JSON in ${owner}`, value: json, kind: 'code' }];
  }
}

/** Whether a value is a URL or a path. */
export function isUrl(value: string): boolean {
  return /^\s*(?:https?:\/)?\/\S/.test(value);
}

/** A browser shows any run of white space as one space. */
export function collapseSpace(text: string): string {
  return text.replace(/[ \t\r\n]+/g, ' ');
}
