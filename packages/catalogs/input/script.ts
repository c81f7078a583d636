import { parse } from '@babel/parser';
import type { ObjectExpression, Statement, Node as Syntax } from '@babel/types';
import type { Source } from '../../diagnostics/source.ts';
import type { Origin } from '../model/catalog.ts';
import { arrayNode, type Group, inherit, type Member, type Node, objectNode, Unreadable } from './tree.ts';

/**
 * The objects at the top level of a JS or TypeScript module, by name: its default export alone if that is one, else
 * each that is not part of another. The module is never run, so all but literals and constants is opaque.
 * @throws {Unreadable}
 */
export function parseScript(source: Source): Map<string, Group> {
  const module = new ModuleReader(source);
  for (const statement of parseStatements(source)) module.read(statement);
  return module.objects();
}

const DEFAULT = 'default';

function parseStatements({ file, text }: Source): Statement[] {
  try {
    // In a .ts file, `<T>value` is a cast and not JSX.
    const plugins = /\.[cm]?ts$/i.test(file) ? (['typescript'] as const) : (['typescript', 'jsx'] as const);
    return parse(text, { sourceType: 'unambiguous', plugins: [...plugins], attachComment: false }).program.body;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new Unreadable(error.message.replace(/\.? \(\d+:\d+\)$/, ''), (error as { pos?: number }).pos ?? 0);
  }
}

class ModuleReader {
  readonly #source: Source;
  readonly #bindings = new Map<string, Node>();
  readonly #used = new Set<string>();

  constructor(source: Source) {
    this.#source = source;
  }

  read(statement: Syntax): void {
    if (statement.type === 'ExportNamedDeclaration' && statement.declaration) {
      this.read(statement.declaration);
    } else if (statement.type === 'ExportDefaultDeclaration') {
      this.#bindings.set(DEFAULT, this.#evaluate(statement.declaration, statement));
    } else if (statement.type === 'VariableDeclaration') {
      for (const { id, init } of statement.declarations)
        if (id.type === 'Identifier' && init) this.#bindings.set(id.name, this.#evaluate(init, statement));
    } else if (statement.type === 'ExpressionStatement' && statement.expression.type === 'AssignmentExpression') {
      this.#assign(statement.expression.left, this.#evaluate(statement.expression.right, statement));
    }
  }

  objects(): Map<string, Group> {
    const exported = this.#bindings.get(DEFAULT);
    if (exported?.type === 'group') return new Map([[DEFAULT, exported]]);
    const objects = [...this.#bindings].filter(
      (binding): binding is [string, Group] =>
        binding[1].type === 'group' && !binding[1].isArray && !this.#used.has(binding[0]),
    );
    return new Map(objects);
  }

  /** `module.exports = …`, `exports.name = …`, or `Messages.Yes = …`. */
  #assign(target: Syntax, value: Node): void {
    if (target.type !== 'MemberExpression') return;
    const key = this.#keyOf(target.property, target.computed);
    const owner = this.#written(target.object);
    const group = this.#evaluate(target.object, target, { marksUse: false });
    if (group.type === 'group') {
      const earlier = group.members.get(key);
      if (earlier) group.replaced.push([key, earlier]);
      group.members.set(key, value);
    } else if (owner === 'module' && key === 'exports') {
      this.#bindings.set(DEFAULT, value);
    } else if (owner === 'exports' || owner === 'module.exports') {
      this.#bindings.set(key, value);
    }
  }

  #evaluate(syntax: Syntax, first: Syntax, { marksUse = true } = {}): Node {
    const origin = this.#originOf(first);
    const text = this.#textOf(syntax);
    if (text !== undefined) return { type: 'text', origin, text };
    const opaque = (what: string): Node => ({ type: 'opaque', origin, what });

    switch (syntax.type) {
      case 'ObjectExpression':
        return objectNode(origin, this.#membersOf(syntax));
      case 'ArrayExpression':
        return arrayNode(
          origin,
          syntax.elements.map((item) => (item ? this.#evaluate(item, item) : opaque('empty'))),
        );
      case 'Identifier': {
        const bound = this.#bindings.get(syntax.name);
        if (marksUse) this.#used.add(syntax.name);
        return bound ?? opaque('not defined in this file');
      }
      case 'MemberExpression': {
        const owner = this.#evaluate(syntax.object, syntax, { marksUse: false });
        const member = owner.type === 'group' && owner.members.get(this.#keyOf(syntax.property, syntax.computed));
        return member || opaque('JS code');
      }
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSTypeAssertion':
        return this.#evaluate(syntax.expression, first);
      case 'CallExpression':
        return this.#written(syntax.callee) === 'Object.freeze' && syntax.arguments[0]
          ? this.#evaluate(syntax.arguments[0], first)
          : opaque('JS code');
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'ObjectMethod':
        return opaque('a JS function');
      default:
        return opaque(syntax.type.startsWith('JSX') ? 'JSX' : 'JS code');
    }
  }

  #membersOf({ properties }: ObjectExpression): Member[] {
    return properties.flatMap((property): Member[] => {
      if (property.type === 'SpreadElement') {
        const spread = this.#evaluate(property.argument, property);
        return spread.type === 'group' ? inherit(spread) : [[this.#written(property), spread]];
      }
      const value = property.type === 'ObjectProperty' ? property.value : property;
      return [[this.#keyOf(property.key, property.computed), this.#evaluate(value, property)]];
    });
  }

  #keyOf(key: Syntax, isComputed: boolean): string {
    return key.type === 'Identifier' && !isComputed ? key.name : (this.#textOf(key) ?? this.#written(key));
  }

  /** The value of an expression that is fixed text. */
  #textOf(syntax: Syntax): string | undefined {
    const join = (pieces: (string | null | undefined)[]): string | undefined =>
      pieces.every((piece) => typeof piece === 'string') ? pieces.join('') : undefined;
    switch (syntax.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return String(syntax.value);
      case 'TemplateLiteral':
        return join(
          syntax.quasis.flatMap(({ value }, index) => {
            const expression = syntax.expressions[index];
            return [value.cooked, expression ? this.#textOf(expression) : ''];
          }),
        );
      case 'BinaryExpression':
        return syntax.operator === '+' ? join([this.#textOf(syntax.left), this.#textOf(syntax.right)]) : undefined;
      case 'Identifier': {
        const bound = this.#bindings.get(syntax.name);
        return bound?.type === 'text' ? bound.text : undefined;
      }
      default:
        return undefined;
    }
  }

  #originOf({ start, end }: Syntax): Origin {
    return { source: this.#source, span: { start: start ?? 0, end: end ?? 0 } };
  }

  #written({ start, end }: Syntax): string {
    return this.#source.text.slice(start ?? 0, end ?? 0);
  }
}
