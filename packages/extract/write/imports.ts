import type MagicString from 'magic-string';
import type { Span } from '../../diagnostics/source.ts';
import { findImport } from '../../source/parse.ts';
import { is, listNodes, type Node, nameOf, stringOf } from '../../source/tree.ts';
import { findDeclaration } from '../analyze/bindings.ts';
import type { Module } from '../analyze/modules.ts';
import type { CodeWriter } from '../find/findings.ts';
import type { CodeStyle } from './code-style.ts';
import { contains } from './collapse.ts';
import { chooseScript, mayBeInTemplateScope, showToTemplate, writeScript } from './single-file-scripts.ts';

/** What a file calls these if it has something else by their names. */
const OTHER_NAMES = { t: 'translate', href: 'localHref', getLocale: 'getPageLocale' };

/** The names under which a file gets `t` and `<Message>`, and the imports that it needs for them. */
export class Imports {
  readonly #module: Module;
  readonly #edited: Span[];
  readonly #stays: (node: Node) => boolean;
  readonly #added = new Map<string, string[]>();
  /** By the first statement of a `<script>`, what that has to import. */
  readonly #addedToScripts = new Map<Node, Set<string>>();
  readonly #names = new Map<string, string>();

  /**
   * @param removed The code that the file is losing.
   * @param edited The code that will use the names.
   */
  constructor(module: Module, removed: Span[], edited: Span[]) {
    this.#edited = edited;
    this.#stays = (node) => !removed.some((span) => span.start < node.end && node.end <= span.end);
    this.#module = module;
  }

  get t(): string {
    return this.#use('astro-vi18n/messages', 't', OTHER_NAMES.t);
  }

  get html(): string {
    return this.#use('astro-vi18n/messages', 'html', 'messageHtml');
  }

  get href(): string {
    return this.#use('astro-vi18n/messages', 'href', OTHER_NAMES.href);
  }

  get getLocale(): string {
    return this.#use('astro-vi18n/messages', 'getLocale', OTHER_NAMES.getLocale);
  }

  get toDisplayString(): string {
    return this.#use('vue', 'toDisplayString', 'displayString');
  }

  get message(): string {
    return this.#use(this.#module.isAstro ? 'astro-vi18n/components' : 'astro-vi18n/react', 'Message', 'Translated');
  }

  /** The same names in a `<script>` of an Astro file, which does not have the frontmatter's imports. */
  inScript(script: Node): CodeWriter['imports'] {
    const use = (name: keyof typeof OTHER_NAMES): string => this.#useInScript(script, name);
    return {
      get t() {
        return use('t');
      },
      get href() {
        return use('href');
      },
      get getLocale() {
        return use('getLocale');
      },
    };
  }

  /** Adds the imports, after the file's own. */
  write(code: MagicString, style: CodeStyle): void {
    const { quote, semicolon, lineEnd } = style;
    const { text, singleFile } = this.#module;
    for (const [{ start }, specifiers] of this.#addedToScripts) {
      const opening = text.lastIndexOf('<script', start);
      const line = `import { ${[...specifiers].sort().join(', ')} } from ${quote}astro-vi18n/messages${quote}`;
      const [tag = '', gap] = /^<script\s*>(?:[ \t]*(?:\r?\n)*(\r?\n[ \t]*))?/.exec(text.slice(opening)) ?? [];
      code.appendLeft(opening + tag.length, gap ? line + semicolon + gap : `${line}; `);
    }
    const script = singleFile && chooseScript(singleFile, this.#edited);
    const isBeside = (statement: Node): boolean => !singleFile || (script !== undefined && contains(script, statement));
    const statements = this.#module.statements.filter(this.#stays).filter(isBeside);
    showToTemplate([...this.#names.values()], this.#edited, this.#module, code, style);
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

    const indent = script ? (/^[ \t]*(?=\S)/m.exec(text.slice(script.start, script.end))?.[0] ?? '') : '';
    const added = lines.map((it) => indent + it).join(lineEnd);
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
    else if (script) code.appendLeft(script.start, lineEnd + added + lineEnd);
    else if (singleFile) code.prepend(writeScript(lines, this.#module, style));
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

  #useInScript(script: Node, name: keyof typeof OTHER_NAMES): string {
    const statements = is(script, 'Program') ? script.body : [];
    const imported = findImport({ ...this.#module, statements }, 'astro-vi18n/messages', name);
    const declarations = (local: string): number =>
      new Set(
        listNodes(script).flatMap(
          (it) => (is(it, 'Identifier') && it.name === local && findDeclaration(local, it)) || [],
        ),
      ).size;
    if (imported !== undefined && declarations(imported) === 1) return imported;
    let local: string = name;
    for (let number = 1; declarations(local) > 0; number++) local = OTHER_NAMES[name] + (number > 1 ? number : '');
    const added = this.#addedToScripts.get(statements[0] as Node) ?? new Set();
    this.#addedToScripts.set(statements[0] as Node, added.add(local === name ? name : `${name} as ${local}`));
    return local;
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
          .filter((it) => (is(it, 'Identifier', 'JSXIdentifier') ? nameOf(it) : stringOf(it)) === name)
          .flatMap((it): Node | string | [] => {
            const declared = is(it, 'Identifier', 'JSXIdentifier') ? findDeclaration(name, it) : undefined;
            const isType = is(it, 'Identifier', 'JSXIdentifier') && /^[A-Z]/.test(name);
            return declared ?? (isType || mayBeInTemplateScope(it, this.#module) ? 'undeclared' : []);
          })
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
