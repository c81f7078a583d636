import type MagicString from 'magic-string';
import type { Span } from '../../diagnostics/source.ts';
import { findImport } from '../../source/parse.ts';
import { is, type Node, nameOf } from '../../source/tree.ts';
import { findDeclaration } from '../analyze/bindings.ts';
import type { Module } from '../analyze/modules.ts';
import type { CodeStyle } from './code-style.ts';

/** The names under which a file gets `t` and `<Message>`, and the imports that it needs for them. */
export class Imports {
  readonly #module: Module;
  readonly #stays: (node: Node) => boolean;
  readonly #added = new Map<string, string[]>();
  readonly #names = new Map<string, string>();

  /** @param removed The code that the file is losing. */
  constructor(module: Module, removed: Span[]) {
    this.#stays = (node) => !removed.some((span) => span.start < node.end && node.end <= span.end);
    this.#module = module;
  }

  get t(): string {
    return this.#use('astro-vi18n/messages', 't', 'translate');
  }

  get html(): string {
    return this.#use('astro-vi18n/messages', 'html', 'messageHtml');
  }

  get href(): string {
    return this.#use('astro-vi18n/messages', 'href', 'localHref');
  }

  get getLocale(): string {
    return this.#use('astro-vi18n/messages', 'getLocale', 'getPageLocale');
  }

  get message(): string {
    return this.#use(this.#module.isAstro ? 'astro-vi18n/components' : 'astro-vi18n/react', 'Message', 'Translated');
  }

  /** Adds the imports, after the file's own. */
  write(code: MagicString, { quote, semicolon, lineEnd }: CodeStyle): void {
    const { text } = this.#module;
    const statements = this.#module.statements.filter(this.#stays);
    const lines = [...this.#added].sort().flatMap(([from, specifiers]) => {
      const specifier = specifiers.sort().join(', ');
      const existing = statements.find(
        (it) => is(it, 'ImportDeclaration') && it.source.value === from && it.importKind !== 'type',
      );
      const last = is(existing, 'ImportDeclaration') ? existing.specifiers.findLast(this.#stays) : undefined;
      if (!is(last, 'ImportSpecifier')) return `import { ${specifier} } from ${quote}${from}${quote}${semicolon}`;
      code.appendLeft(last.end, `, ${specifier}`);
      return [];
    });
    if (lines.length === 0) return;

    const added = lines.join(lineEnd);
    const firstOther = statements.findIndex(
      (it) => !is(it, 'ImportDeclaration') && !('directive' in it && it.directive),
    );
    const last = statements.slice(0, firstOther < 0 ? undefined : firstOther).at(-1);
    const fence = this.#module.isAstro
      ? /^[ \t]*---[ \t]*\r?\n/m.exec(text.slice(0, this.#frontmatterEnd()))
      : undefined;
    if (last)
      code.appendLeft(
        last.end + (/^[ \t]*(?:\/\/.*)?(?=\r?\n)/.exec(text.slice(last.end))?.[0].length ?? 0),
        lineEnd + added,
      );
    else if (fence)
      code.appendLeft(fence.index + fence[0].length, added + lineEnd + (statements.length > 0 ? lineEnd : ''));
    else if (this.#module.isAstro) code.prepend(['---', added, '---', ''].join(lineEnd));
    // A comment at the very top may be a licence, or an instruction to a compiler.
    else
      code.appendLeft(
        /^(?:(?:#!|\/\/\/? *[<@]|\/\*\*? *@).*\n)*/.exec(text)?.[0].length ?? 0,
        added + lineEnd + lineEnd,
      );
  }

  #frontmatterEnd(): number {
    const { root } = this.#module;
    return is(root, 'AstroRoot') ? (root.frontmatter?.end ?? 0) : 0;
  }

  /** If the file has another use for the usual name, as `tags.map((t) => …)` has, ours gets another. */
  #use(from: string, exported: string, otherwise: string): string {
    const known = this.#names.get(exported);
    if (known) return known;
    const declarations = (name: string): Set<unknown> =>
      new Set(
        this.#module.nodes
          .filter((it) => is(it, 'Identifier', 'JSXIdentifier') && nameOf(it) === name)
          .flatMap((it): Node | string | [] => findDeclaration(name, it) ?? (/^[A-Z]/.test(name) ? 'a type' : []))
          .filter((it) => typeof it === 'string' || this.#stays(it)),
      );
    let local = findImport(this.#module, from, exported);
    if (local === undefined || declarations(local).size > 1) {
      local = exported;
      for (let number = 1; declarations(local).size > 0; number++) local = otherwise + (number > 1 ? number : '');
      this.#added.set(from, [...(this.#added.get(from) ?? []), local === exported ? local : `${exported} as ${local}`]);
    }
    this.#names.set(exported, local);
    return local;
  }
}
