// What depends on the framework that a component is written for.
import { ancestorsOf, is, type Node, nameOf } from '../../source/tree.ts';
import type { Module, Modules } from './modules.ts';

const OTHER_JSX = /['" ](?:preact|solid-js|@builder\.io\/qwik)\b/;
const OTHER_INTEGRATIONS = /['"]@(?:astrojs\/(?:preact|solid-js)|qwikdev\/astro)['"]/;
const NAMES_REACT = /from\s*['"](?:astro-vi18n\/)?react['"]|@jsxImportSource react\b/;

/** Vue takes these out of `<script setup>`, and runs them when the module loads. */
const HOISTED = /^(?:define(?:Props|Emits|Model|Options)|withDefaults)$/;

/** Whether a module is surely React's, on a site with React. Beside Preact or Solid, only one that says so is. */
export function isReact({ text, singleFile }: Module, modules: Modules): boolean {
  if (singleFile || OTHER_JSX.test(text)) return false;
  return NAMES_REACT.test(text) || !modules.all.some((it) => OTHER_INTEGRATIONS.test(it.text));
}

/** Whether a node of an Astro, Svelte or Vue file runs with the component, and not when the module loads. */
export function runsWithComponent(node: Node, { isAstro, singleFile }: Module): boolean {
  // Astro lifts exports out of the component.
  if (!singleFile) return isAstro && !ancestorsOf(node).some((it) => is(it, 'ExportNamedDeclaration'));
  const { moduleScript: script } = singleFile;
  const isHoisted = ancestorsOf(node).some((it) => is(it, 'CallExpression') && HOISTED.test(nameOf(it.callee) ?? ''));
  return !isHoisted && !(script && script.start <= node.start && node.end <= script.end);
}
