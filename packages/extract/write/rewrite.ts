// Puts `t`, `html` and `<Message>` in the place of the text that has moved.
import MagicString from 'magic-string';
import { hasMarkup } from '../../catalogs/model/parts.ts';
import type { Span } from '../../diagnostics/source.ts';
import { type Element, isComponent, tagOf, withoutTagEnd } from '../../source/jsx.ts';
import { is, type Node, type NodeOf } from '../../source/tree.ts';
import type { Module } from '../analyze/modules.ts';
import type { Argument, Fill, Move } from '../find/findings.ts';
import type { CodeStyle } from './code-style.ts';
import { type Collapse, findCollapses } from './collapse.ts';
import { Imports } from './imports.ts';
import { findMarkupString, type Placement, placeInSingleFile, writeFill } from './single-file.ts';
import { findUnused } from './unused.ts';

/** Some code, what writes its replacement, and other places that get the same. */
type Edit = [span: Span, write: () => string, alike?: { span: Span }[] | undefined];

/** A module's new text, given the id of each of its moves, and the edits that moves of constants make in it. */
export function rewrite(module: Module, ids: Map<Move, string>, deferred: Collapse[], style: CodeStyle): string {
  return new Rewriter(module, ids, deferred, style).rewrite();
}

class Rewriter {
  readonly #module: Module;
  readonly #style: CodeStyle;
  readonly #code: MagicString;
  readonly #ids: Map<Move, string>;
  readonly #collapses: Collapse[];
  readonly #unused: Span[];
  readonly #imports: Imports;
  /** The quotes of the Vue attribute that the code being written stands in. */
  #within: string | undefined;

  constructor(module: Module, ids: Map<Move, string>, deferred: Collapse[], style: CodeStyle) {
    this.#ids = ids;
    this.#module = module;
    this.#style = style;
    this.#code = new MagicString(module.text);
    this.#collapses = [...deferred, ...findCollapses(module, [...ids.keys()])];
    this.#unused = findUnused(module, this.#collapses);
    this.#imports = new Imports(
      module,
      this.#unused,
      [...ids.keys()].map(({ span }) => span),
    );
  }

  rewrite(): string {
    const getters = new Set([...this.#ids.keys()].flatMap(({ getter }) => getter ?? []));
    const edits: Edit[] = [
      ...Array.from(this.#ids, ([move, id]) => this.#edit(move, id)),
      ...Array.from(getters, (property): Edit => [property, () => this.#getter(property)]),
      ...this.#collapses.map(({ span, kept, write }): Edit => [span, () => write(this.#slice(kept))]),
    ];
    // The inner ones come first, since an outer one copies their code.
    edits.sort(([a], [b]) => a.end - a.start - (b.end - b.start));
    for (const [span, write, alike = []] of edits) {
      const code = write();
      for (const { start, end } of [span, ...alike.map((it) => it.span)]) this.#code.overwrite(start, end, code);
    }
    for (const { start, end } of this.#unused) this.#code.remove(start, end);
    this.#imports.write(this.#code, this.#style);
    return this.#module.bom + this.#code.toString();
  }

  #edit(move: Move, id: string): Edit {
    const module = this.#module;
    if (!module.singleFile) return [move.span, () => this.#replacement(move, id), move.translations];
    const isHtml = move.form === 'child' && hasMarkup(move.parts);
    const placement = placeInSingleFile(move, isHtml, module);
    return [placement.span, () => this.#place(placement, move, id), move.translations];
  }

  #place({ within, write }: Placement, move: Move, id: string): string {
    this.#within = within;
    return write(this.#call(move, id));
  }

  #replacement(move: Move, id: string): string {
    if (move.form !== 'child') return move.form === 'expression' ? this.#call(move, id) : `{${this.#call(move, id)}}`;
    const [before, after] = (move.spaces ?? [false, false]).map((isNeeded) =>
      isNeeded ? `{${this.#quote(' ')}}` : '',
    );
    return before + (hasMarkup(move.parts) ? this.#component(move, id) : `{${this.#call(move, id)}}`) + after;
  }

  #call(move: Move, id: string): string {
    const imports = move.script ? this.#imports.inScript(move.script) : this.#imports;
    if (move.patch) return move.patch({ slice: (it) => this.#asCode(it), quote: (it) => this.#quote(it), imports }, id);
    const args = this.#arguments(move);
    if (hasMarkup(move.parts)) return this.#htmlCall(move, id, args);
    const name = move.htmlSlots ? this.#imports.html : imports.t;
    return `${name}(${this.#quote(id)}${args ? `, ${args}` : ''})`;
  }

  #htmlCall({ fills, htmlSlots = {} }: Move, id: string, args = '{}'): string {
    const slots = [
      ...Object.entries(htmlSlots).map(([name, html]) => `${name}: ${this.#quote(html)}`),
      ...fills.map((it) => `${it.name}: ${writeFill(it, (span) => this.#slice(span), this.#module)}`),
    ];
    const options = ['inline: true', ...(slots.length > 0 ? [`slots: { ${slots.join(', ')} }`] : [])];
    return `${this.#imports.html}(${this.#quote(id)}, ${args}, { ${options.join(', ')} })`;
  }

  #arguments({ args, span }: Move): string | undefined {
    // In a Svelte attribute's text, unlike in a template string, a missing value shows as nothing.
    const hidesMissing = findMarkupString(span, this.#module) !== undefined;
    const isVue = this.#module.singleFile?.framework === 'vue';
    const written = args.map((it) => {
      const isShownByVue = isVue && args.some(({ node, pass }) => node === it.node && pass === 'string-or-empty');
      return this.#argument(
        hidesMissing && it.pass === 'string' ? { ...it, pass: 'string-or-empty' } : it,
        isShownByVue,
      );
    });
    return args.length > 0 ? `{ ${written.join(', ')} }` : undefined;
  }

  #argument({ name, node, pass, isCount, conditions }: Argument, isShownByVue: boolean): string {
    // `{{ … }}` also reads a ref inside an object, and shows a list as JSON.
    const code = isShownByVue ? `${this.#imports.toDisplayString}(${this.#slice(node)})` : this.#slice(node);
    const operand = this.#operand(node);
    const asTest = (test: Node): string =>
      is(test, 'ConditionalExpression') ? this.#operand(test) : this.#slice(test);
    const passed = {
      'as-is': code,
      string: `String(${code})`,
      'string-or-empty': isShownByVue ? code : `String(${operand} ?? ${this.#quote('')})`,
      number: `Number(${code})`,
      // All that is not above 1 takes the singular, as it did: 0.5 too.
      'above-one': `${operand} > 1 ? Number(${code}) : ${operand} ? 1 : 0`,
      'yes-or-no': `${asTest(node)} ? ${this.#quote('yes')} : ${this.#quote('no')}`,
    }[pass];
    const unused = isCount || pass === 'number' || pass === 'above-one' ? '0' : this.#quote('');
    const value = conditions.reduceRight(
      (inner, { test, holds }) => `${asTest(test)} ? ${holds ? `${inner} : ${unused}` : `${unused} : ${inner}`}`,
      passed,
    );
    return value === name ? name : `${name}: ${value}`;
  }

  /** An expression's code, in parentheses if an operator beside it would need them. */
  #operand(node: Node): string {
    const isSimple = is(
      node,
      'Identifier',
      'MemberExpression',
      'CallExpression',
      'ChainExpression',
      'ParenthesizedExpression',
    );
    return isSimple ? this.#slice(node) : `(${this.#slice(node)})`;
  }

  #component(move: Move, id: string): string {
    const { fills, span } = move;
    const args = this.#arguments(move);
    const { isAstro, text } = this.#module;
    const name = this.#imports.message;
    const opening = `<${name} id="${id}" inline${args ? ` args={${args}}` : ''}`;
    if (fills.length === 0) return `${opening} />`;
    if (!isAstro)
      return `${opening} slots={{ ${fills.map((it) => `${it.name}: ${this.#reactFill(it)}`).join(', ')} }} />`;

    const before = text.slice(text.lastIndexOf('\n', span.start) + 1, span.start);
    const newLine = before.trim() === '' ? this.#style.lineEnd + before : '';
    const children = fills.map((it) => (newLine && newLine + this.#style.indent) + this.#astroFill(it));
    return `${opening}>${children.join('')}${newLine}</${name}>`;
  }

  #astroFill({ name, node, wraps }: Fill): string {
    const slot = ` slot="${name}"`;
    // A component would get `slot` as a prop, and might hand it on to an element.
    const takesAttribute = is(node, 'JSXElement') && (wraps || !(isComponent(node) || /-|^slot$/.test(tagOf(node))));
    if (!takesAttribute) return `<Fragment${slot}>${this.#slice(node)}</Fragment>`;
    const code = wraps ? this.#emptied(node) : this.#slice(node);
    const nameEnd = node.openingElement.name.end - node.start;
    return code.slice(0, nameEnd) + slot + code.slice(nameEnd);
  }

  #reactFill({ node, wraps }: Fill): string {
    if (is(node, 'JSXExpressionContainer')) return this.#slice(node.expression);
    return wraps ? this.#emptied(node as Element) : this.#slice(node);
  }

  /** A component's types may demand children, so it keeps a sign that the message replaces. */
  #emptied(element: Element): string {
    const opening = withoutTagEnd(this.#slice(element.openingElement));
    const closing = `</${this.#slice(element.openingElement.name)}>`;
    if (isComponent(element)) return `${opening}>…${closing}`;
    return this.#module.isAstro ? `${opening}>${closing}` : `${opening} />`;
  }

  #getter({ key, value }: NodeOf<'Property'>): string {
    return `get ${this.#slice(key)}() { return ${this.#slice(value)}${this.#style.semicolon} }`;
  }

  #slice({ start, end }: Span): string {
    return this.#code.slice(start, end);
  }

  /** A span as an expression, also if it is a string that is written as markup. */
  #asCode(span: Span): string {
    const node = findMarkupString(span, this.#module);
    if (is(node, 'Literal')) return this.#quote(String(node.value));
    if (!is(node, 'TemplateLiteral')) return this.#slice(span);
    const pieces = node.quasis.map(({ value }, index) => {
      const expression = node.expressions[index];
      const shown = expression ? `\${${this.#operand(expression)} ?? ${this.#quote('')}}` : '';
      return value.raw.replace(/[`\\]|\$(?=\{)/g, '\\$&') + shown;
    });
    return `\`${pieces.join('')}\``;
  }

  #quote(text: string): string {
    const other = (mark: string): string => (mark === '"' ? "'" : '"');
    const { quote } = this.#style;
    const mark = this.#within ? other(this.#within) : text.includes(quote) ? other(quote) : quote;
    const escaped = text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`);
    // An attribute would end at its own quote, and Vue would read an entity in it.
    const toEscape = (sign: string): string => `\\x${sign.charCodeAt(0).toString(16)}`;
    return (
      mark +
      (this.#within ? escaped.replace(new RegExp(`${this.#within}|&(?=#?\\w+;)`, 'g'), toEscape) : escaped) +
      mark
    );
  }
}
