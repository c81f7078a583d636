// Reads a Vue file with Vue's own parser, which has already dropped and condensed white space as the page will have it.
import type { Span } from '../../diagnostics/source.ts';
import { parseScript, SyntaxFault } from '../script.ts';
import { is, type Node, type NodeOf, nameOf, type SingleFile, unwrap } from '../tree.ts';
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

/** What we use of `vue/compiler-sfc`. */
export interface VueCompiler {
  parse(
    text: string,
    options: { sourceMap: false },
  ): {
    descriptor: Record<'script' | 'scriptSetup' | 'template', Block | null> & { styles: { scoped?: boolean }[] };
    errors: (Error & Partial<Located>)[];
  };
}

type Located = { loc: { start: { offset: number }; end: { offset: number }; source: string } };
type Block = Located & { content: string; lang?: string; src?: string; ast?: { children: Child[] } };
type Code = Located & { content: string; isStatic: boolean };
type Loop = { source: Code } & Partial<Record<'value' | 'key' | 'index', Code>>;
type Attribute = Located & { type: typeof ATTRIBUTE; name: string; value?: Located & { content: string } };
type Directive = Located & { type: typeof DIRECTIVE; name: string; arg?: Code; exp?: Code; forParseResult?: Loop };
type Prop = Attribute | Directive;
type Element = Located & { type: typeof ELEMENT; tag: string; tagType: number; props: Prop[]; children: Child[] };
type Child =
  | Element
  | (Located & { type: typeof TEXT | typeof COMMENT; content: string })
  | (Located & { type: typeof INTERPOLATION; content: Code });

// The values of Vue's `NodeTypes`, and one of its `ElementTypes`.
const ELEMENT = 1;
const TEXT = 2;
const COMMENT = 3;
const INTERPOLATION = 5;
const ATTRIBUTE = 6;
const DIRECTIVE = 7;
const COMPONENT = 1;

/** These become code around their element, or around its children. */
const STRUCTURAL = /^(?:if|else-if|else|for|slot)$/;

/** The tree of a Vue file. It throws a `SyntaxFault`. */
export function parseVue(text: string, compiler: VueCompiler): Node {
  const { descriptor, errors } = compiler.parse(text, { sourceMap: false });
  const { script, scriptSetup, template, styles } = descriptor;
  if (errors[0]) throw new SyntaxFault(errors[0].message, errors[0].loc?.start.offset ?? 0);
  const elsewhere = [script, template].find((it) => it?.src);
  if (elsewhere) throw new SyntaxFault('A block with src is not read', spanOf(elsewhere).start);
  if (template?.lang && template.lang !== 'html')
    throw new SyntaxFault(`A template in ${template.lang} is not read`, spanOf(template).start);

  const statements = [script, scriptSetup].flatMap((it) =>
    it ? parseScript(it.content, { start: spanOf(it).start, hasJsx: it.lang !== 'ts' }).body : [],
  );
  return makeRoot(text, statements, readChildren(template?.ast?.children ?? [], text), {
    framework: 'vue',
    instanceScript: scriptSetup ? spanOf(scriptSetup) : undefined,
    moduleScript: script ? spanOf(script) : undefined,
    hasScopedStyle: styles.some(({ scoped }) => scoped),
    options: template && !scriptSetup ? findOptions(statements) : undefined,
  });
}

function findOptions(statements: Node[]): SingleFile['options'] {
  const exported = statements.find((it) => is(it, 'ExportDefaultDeclaration'));
  if (!exported) return undefined;
  const value = unwrap(exported.declaration);
  const object = is(value, 'CallExpression') ? value.arguments[0] : value;
  if (is(object, 'ObjectExpression') && object.properties.every((it) => is(it, 'Property'))) {
    const methods = object.properties.find((it) => nameOf(it) === 'methods')?.value;
    // The component's name is for Vue's own tools, and would be listed as text.
    object.properties = object.properties.filter((it) => nameOf(it) !== 'name');
    if (!methods || is(methods, 'ObjectExpression')) return { object, methods };
  }
  throw new SyntaxFault('Its options and their methods are not written as plain objects', exported.start);
}

function readChildren(children: Child[], text: string): Node[] {
  const nodes: Node[] = [];
  // From the end, so that each `v-if` finds its other branch ready.
  let otherwise: Node | undefined;
  for (const child of children.toReversed()) {
    const span = spanOf(child);
    if (child.type === INTERPOLATION) nodes.push(makeContainer(span, readExpression(child.content)));
    else if (child.type !== ELEMENT)
      nodes.push(child.type === TEXT ? make('JSXText', span, { value: child.content }) : make('AstroComment', span));
    else {
      const { name, exp } = findDirective(child, /^(?:if|else-if|else)$/) ?? {};
      const element = readLoop(child, readElement(child, text));
      const whole = { start: span.start, end: otherwise?.end ?? span.end };
      const node = exp ? makeCondition(whole, readExpression(exp), element, otherwise) : element;
      otherwise = name?.startsWith('else') ? node : undefined;
      if (!otherwise) nodes.push(exp ? makeContainer(whole, node) : node);
    }
  }
  return nodes.reverse();
}

function readLoop(element: Element, node: Node): Node {
  const loop = findDirective(element, /^for$/)?.forParseResult;
  if (!loop) return node;
  const params = [loop.value, loop.key, loop.index].flatMap(readParameters);
  return makeLoop(node, readExpression(loop.source), makeScope(node, params, node));
}

function readElement(element: Element, text: string): Node {
  const span = spanOf(element);
  const isComponent = element.tagType === COMPONENT;
  const openingEnd = findOpeningEnd(text, span, element.props.map(spanOf));
  const attributes = element.props
    .filter((it) => it.type === ATTRIBUTE || !STRUCTURAL.test(it.name))
    .map((it) => readAttribute(it, isComponent));
  // The parser leaves this directive out.
  if (/\sv-pre[\s/>]/.test(text.slice(span.start, openingEnd))) attributes.push(makeAttribute(span, 'is:raw', null));

  const children = readChildren(element.children, text);
  const params = readParameters(findDirective(element, /^slot$/)?.exp);
  const inner = params.length > 0 ? [makeScope(span, params, make('JSXFragment', span, { children }))] : children;
  const tag = isComponent ? toCamelCase(`-${element.tag}`) : element.tag;
  return makeElement(span, tag, attributes, inner, openingEnd);
}

function readAttribute(prop: Prop, isOfComponent: boolean): Node {
  const span = spanOf(prop);
  const asProp = (name: string): string => (isOfComponent && !/^(?:aria|data)-/.test(name) ? toCamelCase(name) : name);
  if (prop.type === ATTRIBUTE) {
    const { name, value } = prop;
    return makeAttribute(
      span,
      asProp(name),
      value ? asMarkup(make('Literal', spanOf(value), { value: value.content })) : null,
    );
  }
  const { name, arg, exp } = prop;
  const named = (as: string, value: Node | undefined): Node => makeAttribute(span, as, makeContainer(span, value));
  if (name === 'on') return named(`on:${arg?.content}`, exp && readHandler(exp));
  const value = exp && readExpression(exp);
  if (name === 'bind' && !arg?.isStatic) return make('JSXSpreadAttribute', span, { argument: value });
  if (name === 'bind' && arg)
    return named(asProp(arg.content), value ?? make('Identifier', spanOf(arg), { name: toCamelCase(arg.content) }));
  // A directive of the site's own may show what it is given, as a script may show a `data-` attribute.
  const names: Record<string, string> = { html: 'set:html', text: 'set:text', model: 'value', show: 'hidden' };
  return named(names[name] ?? `data-${name}`, value);
}

function readExpression(code: Code): Node {
  const [statement] = readCode(code, '(', '\n)') as [NodeOf<'ExpressionStatement'>];
  return (statement.expression as NodeOf<'ParenthesizedExpression'>).expression;
}

/** A handler is a function, or the body of one. */
function readHandler(code: Code): Node {
  if (/^\s*(?:async\s+)?function\b/.test(code.content)) return readExpression(code);
  return make('BlockStatement', spanOf(code), { body: readCode(code, '', '') });
}

function readParameters(code: Code | undefined): Node[] {
  if (!code) return [];
  const [statement] = readCode(code, '(', ') => 0') as [NodeOf<'ExpressionStatement'>];
  return (statement.expression as NodeOf<'ArrowFunctionExpression'>).params;
}

function readCode(code: Code, before: string, after: string): Node[] {
  const { start } = spanOf(code);
  // Vue reads the entity first, and from there on no offset would be true.
  if (code.content !== code.loc.source) throw new SyntaxFault('An expression has an HTML entity in it', start);
  return parseScript(before + code.content + after, { start: start - before.length }).body;
}

function findDirective({ props }: Element, name: RegExp): Directive | undefined {
  return props.find((it): it is Directive => it.type === DIRECTIVE && name.test(it.name));
}

function spanOf({ loc }: Located): Span {
  return { start: loc.start.offset, end: loc.end.offset };
}

function toCamelCase(name: string): string {
  return name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}
