/** A key with a day, a boolean, or text that needs no escapes and cannot be taken for anything else. */
const LINE =
  /^([a-z]\w*): +(?:(20\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8]))|(true|false)|"([^"\\\p{C}]*)"|'([^'\p{C}]*)'|(\p{L}[^:#\p{C}]*(?<! )))$/u;
const NOT_TEXT = /^(?:null|true|false)$/i;

/** Reads the simplest front matter, which is most of it, in a tenth of a full parser's time. Nothing for any other. */
export function parseFlatYaml(text: string): Record<string, unknown> | undefined {
  const data = new Map<string, unknown>();
  for (const line of text.split('\n').filter(Boolean)) {
    const [, key, day, flag, double, single, plain] = LINE.exec(line) ?? [];
    if (key === undefined || data.has(key) || NOT_TEXT.test(key) || NOT_TEXT.test(plain ?? '')) return undefined;
    data.set(key, day ? new Date(day) : flag ? flag === 'true' : (double ?? single ?? plain));
  }
  return Object.fromEntries(data);
}
