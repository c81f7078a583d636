// Reads a Svelte file with Svelte's own parser, whose scripts and expressions are ESTree already.
import type { Span } from '../../diagnostics/source.ts';
import { SyntaxFault } from '../script.ts';
import { is, type Node, type NodeOf } from '../tree.ts';
import {
  asMarkup,
  findOpeningEnd,
  make,
  makeAttribute,
  makeCondition,
  makeContainer,
  makeElement,
  makeLoop,
  makeRoot,
  makeScope,
} from './nodes.ts';

/** What we use of `svelte/compiler`. */
export interface SvelteCompiler {
  parse(text: string, options: { modern: true }): Root;
}

interface Root {
  fragment: Fragment;
  instance?: { content: NodeOf<'Program'> } | null;
  module?: { content: NodeOf<'Program'> } | null;
  css?: object | null;
}

type Fragment = { nodes: Child[] };
type Text = Span & { type: 'Text'; data: string };
type Tag = Span & { type: 'ExpressionTag'; expression: Node };
type Attribute = Span & { type: string; name: string; expression?: Node; value?: true | Tag | (Text | Tag)[] };
type Element = Span & { name: string; attributes: Attribute[]; fragment: Fragment; tag?: Node; expression?: Node };
type IfBlock = Span & { type: 'IfBlock'; test: Node; consequent: Fragment; alternate: Fragment | null };
type Block = Span & { expression: Node } & (
    | { type: 'HtmlTag' | 'RenderTag' }
    | { type: 'EachBlock'; context: Node | null; key?: Node; body: Fragment; fallback?: Fragment }
    | { type: 'KeyBlock'; fragment: Fragment }
    | { type: 'SnippetBlock'; parameters: Node[]; body: Fragment }
    | ({ type: 'AwaitBlock' } & Record<'value' | 'error', Node | null> & Record<Outcome, Fragment | null>)
  );
type Outcome = 'pending' | 'then' | 'catch';
type Child =
  | Text
  | Tag
  | IfBlock
  | Block
  | (Element & { type: 'RegularElement' | 'Component' | 'SvelteComponent' | 'SvelteSelf' })
  | (Span & { type: 'ConstTag' | 'DeclarationTag'; declaration: Node })
  | (Span & { type: 'Comment' | 'DebugTag' });

/** Svelte's parser takes only CSS, since a preprocessor comes before it. */
const FOREIGN_STYLE = /(?<=^[ \t]*<style\b[^>]*\blang=[^>]*>).*?(?=<\/style>)/gms;

/** The tree of a Svelte file. It throws a `SyntaxFault`. */
export function parseSvelte(text: string, compiler: SvelteCompiler): Node {
  const { fragment, instance, module, css } = parse(text, compiler);
  const spanOf = (script: Root['instance']): Span | undefined =>
    script ? { start: script.content.start, end: script.content.end } : undefined;
  const statements = [module, instance].flatMap((it) => it?.content.body ?? []);
  return makeRoot(text, statements, readChildren(fragment, text), {
    framework: 'svelte',
    instanceScript: spanOf(instance),
    moduleScript: spanOf(module),
    hasScopedStyle: Boolean(css),
  });
}

function parse(text: string, compiler: SvelteCompiler): Root {
  const withoutStyles = text.replace(FOREIGN_STYLE, (style) => ' '.repeat(style.length));
  try {
    return compiler.parse(withoutStyles, { modern: true });
  } catch (error) {
    const { message, position } = error as Error & { position?: number[] };
    throw new SyntaxFault(message, position?.[0] ?? 0);
  }
}

/** Svelte drops the white space at both ends of an element or a block. */
function readChildren({ nodes }: Fragment, text: string): Node[] {
  const shown = nodes.filter(({ type }) => type !== 'Comment');
  return nodes.map((child) => {
    if (child.type !== 'Text') return readChild(child, text);
    let value = child.data.replace(/[ \t\r\n]+/g, ' ');
    if (child === shown[0]) value = value.replace(/^ /, '');
    if (child === shown.at(-1)) value = value.replace(/ $/, '');
    return make('JSXText', child, { value });
  });
}

function readChild(child: Exclude<Child, Text>, text: string): Node {
  const group = (...children: Node[]): Node => make('JSXFragment', child, { children });
  const read = (fragment: Fragment | null | undefined): Node =>
    group(...(fragment ? readChildren(fragment, text) : []));
  const aside = (expression: Node | undefined): Node => make('ExpressionStatement', child, { expression });
  switch (child.type) {
    case 'ExpressionTag':
      return makeContainer(child, child.expression);
    case 'HtmlTag': {
      const html = makeAttribute(child, 'set:html', makeContainer(child, child.expression));
      return makeElement(child, 'Fragment', [html], [], child.end);
    }
    case 'RenderTag':
      return makeElement(
        child,
        'slot',
        [make('JSXSpreadAttribute', child, { argument: child.expression })],
        [],
        child.end,
      );
    case 'IfBlock':
      return makeContainer(child, readChoice(child, text) ?? readCondition(child, read));
    case 'EachBlock': {
      const scope = makeScope(child, [child.context], group(read(child.body), aside(child.key)));
      return group(makeLoop(child, child.expression, scope), read(child.fallback));
    }
    case 'AwaitBlock': {
      const [then, otherwise] = [read(child.then), read(child.catch)];
      const outcomes = [makeScope(child, [child.value], then), makeScope(child, [child.error], otherwise)];
      return group(aside(child.expression), read(child.pending), ...outcomes);
    }
    case 'KeyBlock':
      return group(aside(child.expression), read(child.fragment));
    case 'SnippetBlock':
      return group(aside(child.expression), makeScope(child, child.parameters, read(child.body)));
    case 'ConstTag':
    case 'DeclarationTag':
      return child.declaration;
    default:
      return 'attributes' in child ? readElement(child, text) : make('AstroComment', child);
  }
}

function readCondition(block: IfBlock, read: (fragment: Fragment) => Node): Node {
  return makeCondition(block, block.test, read(block.consequent), block.alternate ? read(block.alternate) : undefined);
}

/** A block with nothing but text, as in `cup{#if n > 1}s{/if}`, is a choice of strings, and so a part of its sentence. */
function readChoice(block: IfBlock, text: string): Node | undefined {
  const readArm = (fragment: Fragment | null): Node | undefined => {
    if (!fragment) return asMarkup(make('Literal', { start: block.end - 1, end: block.end }, { value: '' }));
    const [only, another] = fragment.nodes;
    if (only?.type === 'IfBlock' && !another) return readChoice(only, text);
    if (only?.type !== 'Text' || another) return undefined;
    const written = text.slice(only.start, only.end);
    const start = only.end - written.trimStart().length;
    const value = only.data.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');
    return asMarkup(make('Literal', { start, end: start + written.trim().length }, { value }));
  };
  const [yes, no] = [readArm(block.consequent), readArm(block.alternate)];
  return is(yes, 'Literal') && no ? asMarkup(makeCondition(block, block.test, yes, no)) : undefined;
}

function readElement(element: Element & { type: string }, text: string): Node {
  const { name, type, attributes, fragment } = element;
  const isComponent = /Component$|^SvelteSelf$/.test(type);
  const tag = isComponent ? name.replace(/^svelte:/, '').replace(/^./, (it) => it.toUpperCase()) : name;
  // The value of `this` is not among the attributes.
  const own = [element.tag, element.expression].filter((it) => it !== undefined);
  const all = [
    ...attributes.map((it) => readAttribute(it, text)),
    ...own.map((it) => makeAttribute(it, 'this', makeContainer(it, it))),
  ].sort((a, b) => a.start - b.start);
  return makeElement(element, tag, all, readChildren(fragment, text), findOpeningEnd(text, element, all));
}

function readAttribute(attribute: Attribute, text: string): Node {
  const { type, name, value, expression } = attribute;
  if (type === 'Attribute') return makeAttribute(attribute, name, readValue(value, text));
  if (type === 'SpreadAttribute' || type === 'AttachTag')
    return make('JSXSpreadAttribute', attribute, { argument: expression });
  // An action may show what it is given, as a script may show a `data-` attribute.
  const names: Record<string, string> = {
    BindDirective: name,
    ClassDirective: 'class:list',
    StyleDirective: 'style',
    UseDirective: `data-${name}`,
  };
  const given = type === 'StyleDirective' ? readValue(value, text) : expression;
  return makeAttribute(attribute, names[type] ?? `on:${name}`, makeContainer(attribute, given));
}

/** A value with both text and expressions, as `"Hello {name}"`, becomes a template. */
function readValue(value: Attribute['value'], text: string): Node | null {
  const pieces = typeof value === 'object' ? [value].flat() : [];
  const [first, last] = [pieces[0], pieces.at(-1)];
  if (!first || !last) return null;
  if (first === last && first.type === 'ExpressionTag') return makeContainer(first, first.expression);
  const quotes = /['"]/.test(text.charAt(first.start - 1)) ? 1 : 0;
  const span = { start: first.start - quotes, end: last.end + quotes };
  if (first === last && first.type === 'Text') return asMarkup(make('Literal', span, { value: first.data }));

  const texts = [''];
  for (const piece of pieces) texts.push(piece.type === 'Text' ? texts.pop() + piece.data : '');
  const quasis = texts.map((cooked) => make('TemplateElement', span, { value: { cooked, raw: cooked } }));
  const expressions = pieces.flatMap((it) => (it.type === 'Text' ? [] : it.expression));
  return makeContainer(span, asMarkup(make('TemplateLiteral', span, { quasis, expressions })));
}
