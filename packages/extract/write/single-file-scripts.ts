// How an import reaches the code and the template of a Svelte or Vue file.
import type MagicString from 'magic-string';
import type { Span } from '../../diagnostics/source.ts';
import { is, type Node, nameOf, parentOf, type SingleFile } from '../../source/tree.ts';
import type { Module } from '../analyze/modules.ts';
import type { CodeStyle } from './code-style.ts';
import { contains } from './collapse.ts';

/** The script that gets the imports. What the module's script imports, the instance's sees too. */
export function chooseScript(
  { framework, moduleScript, instanceScript, options }: SingleFile,
  edited: Span[],
): Span | undefined {
  const isInModule = (span: Span): boolean => moduleScript !== undefined && contains(moduleScript, span);
  // Without options, a Vue template sees imports only if the file has `<script setup>`.
  if (framework === 'vue' && !instanceScript && !options && !edited.every(isInModule)) return undefined;
  return edited.some(isInModule) ? moduleScript : (instanceScript ?? moduleScript);
}

/** A script for a file that has none to take some imports. Vue wants both of a file's scripts in one language. */
export function writeScript(imports: string[], { singleFile, text }: Module, { indent, lineEnd }: CodeStyle): string {
  const language = /<script\b[^>]*?( lang=["']\w+["'])/.exec(text)?.[1] ?? '';
  const lines =
    singleFile?.framework === 'vue'
      ? [`<script setup${language}>`, ...imports]
      : ['<script>', ...imports.map((it) => indent + it)];
  return [...lines, '</script>', '', ''].join(lineEnd);
}

/** Makes some names methods of a Vue component with options. To add `<script setup>` would hide it from its parent's refs. */
export function showToTemplate(
  names: string[],
  edited: Span[],
  module: Module,
  code: MagicString,
  style: CodeStyle,
): void {
  const { options, moduleScript } = module.singleFile ?? {};
  if (!options || !moduleScript || edited.every((it) => contains(moduleScript, it))) return;
  const { object, methods } = options;
  const missing = names.filter((name) => !methods?.properties.some((it) => nameOf(it) === name)).join(', ');
  if (missing === '') return;
  const start = (methods ?? object).start + 1;
  const gap = /^\s*/.exec(module.text.slice(start))?.[0].replace(/^\s*\n/, style.lineEnd) || ' ';
  code.appendLeft(start, `${gap}${methods ? missing : `methods: { ${missing} }`},`);
}

/** Whether a name with no declaration may be one that a template has all the same, as it has a Vue component's props. */
export function mayBeInTemplateScope(node: Node, { singleFile }: Module): boolean {
  const parent = parentOf(node);
  if (!singleFile || (is(parent, 'MemberExpression') && parent.property === node)) return false;
  return is(node, 'Identifier') || (is(node, 'Literal') && is(parent, 'ArrayExpression'));
}
