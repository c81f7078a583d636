import MagicString from 'magic-string';
import { findDeclaration } from '../../extract/analyze/bindings.ts';
import { detectStyle } from '../../extract/write/code-style.ts';
import { findImport, type Parsed, parseSource } from '../../source/parse.ts';
import { is, type Node, type NodeOf, nameOf, parentOf, unwrap } from '../../source/tree.ts';

type List = NodeOf<'ObjectExpression' | 'ArrayExpression'>;

/**
 * An Astro config with our integration added, and all else as it was. It is the same text if that has the integration
 * already, and nothing if there is no safe place for it.
 * @param options The code between the braces of `vi18n({ … })`, with `"` for quotes.
 */
export function addIntegration(file: string, text: string, options: string): string | undefined {
  const parsed = parseSource({ file, text });
  if ('reason' in parsed) return undefined;
  const imported = findImport(parsed, 'astro-vi18n', 'default');
  if (imported && parsed.nodes.some((it) => is(it, 'CallExpression') && nameOf(it.callee) === imported)) return text;

  const exported = parsed.statements.find((it) => is(it, 'ExportDefaultDeclaration'));
  const config = exported && resolve(exported.declaration);
  if (!is(config, 'ObjectExpression') || (!imported && findDeclaration('vi18n', config))) return undefined;
  const index = config.properties.findLastIndex((it) => nameOf(it) === 'integrations');
  const property = config.properties[index];
  // What is spread in later may bring integrations of its own.
  if (config.properties.slice(index + 1).some((it) => is(it, 'SpreadElement'))) return undefined;
  const integrations = is(property, 'Property') ? resolve(property.value) : undefined;
  if (integrations && !is(integrations, 'ArrayExpression')) return undefined;

  const { quote, semicolon, lineEnd } = detectStyle(parsed, []);
  const code = new MagicString(text);
  const call = `${imported ?? 'vi18n'}({ ${options.replaceAll('"', quote)} })`;
  if (integrations) append(code, parsed, integrations, call);
  else append(code, parsed, config, `integrations: [${call}]`);
  if (imported) return code.toString();

  const line = `import vi18n from ${quote}astro-vi18n${quote}${semicolon}`;
  const last = parsed.statements.findLast((it) => is(it, 'ImportDeclaration'));
  if (last) code.appendLeft(endOfLine(text, last.end), lineEnd + line);
  else code.appendLeft(/^\ufeff?(?:\/\/ *@.*\r?\n)*/.exec(text)?.[0].length ?? 0, line + lineEnd + lineEnd);
  return code.toString();
}

/** Looks through `defineConfig(…)` and constants. */
function resolve(written: Node): Node {
  const node = unwrap(written);
  if (is(node, 'CallExpression') && nameOf(node.callee) === 'defineConfig' && node.arguments[0])
    return resolve(node.arguments[0]);
  const declaration = is(node, 'Identifier') ? findDeclaration(node.name, node) : undefined;
  const declarator = declaration && parentOf(declaration);
  return is(declarator, 'VariableDeclarator') && declarator.init ? resolve(declarator.init) : node;
}

/** Adds an item to an object or an array, on a line of its own if the others are. */
function append(code: MagicString, { text }: Parsed, list: List, item: string): void {
  const last = (is(list, 'ArrayExpression') ? list.elements : list.properties).at(-1);
  if (!last) {
    code.appendLeft(list.start + 1, is(list, 'ArrayExpression') ? item : ` ${item} `);
    return;
  }
  const lineStart = /\r?\n[ \t]*$/.exec(text.slice(list.start, last.start))?.[0];
  const comma = /^\s*,/.exec(text.slice(last.end))?.[0];
  if (!lineStart) {
    code.appendLeft(last.end, `, ${item}`);
    return;
  }
  if (!comma) code.appendLeft(last.end, ',');
  code.appendLeft(endOfLine(text, last.end + (comma?.length ?? 0)), `${lineStart}${item}${comma ? ',' : ''}`);
}

/** Past the comment that ends the line, if there is one. */
function endOfLine(text: string, from: number): number {
  return from + (/^[ \t]*\/\/[^\r\n]*/.exec(text.slice(from))?.[0].length ?? 0);
}
