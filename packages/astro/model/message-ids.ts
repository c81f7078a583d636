// Which messages a piece of code can use. An id has so narrow a shape that finding it needs no parser, and so the same
// search works on any language that a page or an island is written in.

const LITERAL = /(['"`])([a-zA-Z][\w.-]*)(?=\\?\1)/g;
const TEMPLATE = /`((?:[\w.-]|\$\{(?:[^{}`]|\{[^{}`]*\})*\})+)`/g;
const PLACEHOLDERS = /(?:\$\{(?:[^{}`]|\{[^{}`]*\})*\})+/g;
const DIRECTIVE = /(?:\/\/|\/\*|<!--)\s*vi18n-include:((?:(?!\*\/|-->)[\w\t ,.*-])+)/g;

/** The string literals and templates of some code that could be ids. In the result, `*` stands for any text. */
export function findIdPatterns(code: string): string[] {
  const literals = Array.from(code.matchAll(LITERAL), (match) => match[2] as string);
  const templates = Array.from(code.matchAll(TEMPLATE), (match) => (match[1] as string).replace(PLACEHOLDERS, '*'));
  return [...new Set([...literals, ...templates.filter((pattern) => /[a-z]/i.test(pattern))])];
}

/** The ids that comments such as `// vi18n-include: error-*, title` ask for. */
export function findIncludedPatterns(code: string): string[] {
  return Array.from(code.matchAll(DIRECTIVE)).flatMap((match) => (match[1] as string).match(/[\w.*-]+/g) ?? []);
}

/** The keys of a table of messages that the patterns name. Naming a message names its attributes too. */
export function matchIds(patterns: Iterable<string>, messages: Readonly<Record<string, unknown>>): Set<string> {
  const ids = new Set<string>();
  const add = (id: string): void => {
    if (Object.hasOwn(messages, id)) ids.add(id);
  };
  const wildcards: string[] = [];
  for (const pattern of patterns) {
    if (pattern.includes('*')) {
      wildcards.push(pattern.replaceAll('.', '\\.').replace(/\*+/g, '.*'));
      continue;
    }
    add(pattern);
    add(`${pattern}.`);
    for (const name of (messages[`${pattern}.`] ?? []) as string[]) add(`${pattern}.${name}`);
  }
  if (wildcards.length > 0) {
    const expression = new RegExp(`^(?:${wildcards.join('|')})(?:\\..*)?$`);
    for (const id of Object.keys(messages)) if (expression.test(id)) ids.add(id);
  }
  return ids;
}

/** The part of a table of messages that has these ids. */
export function pickMessages<Message>(
  messages: Readonly<Record<string, Message>>,
  ids: Iterable<string>,
): Record<string, Message> {
  return Object.fromEntries([...ids].sort().map((id) => [id, messages[id] as Message]));
}
