import { ancestorsOf, is, type Node, nameOf, parentOf } from '../../source/tree.ts';
import { findComponent } from './bindings.ts';
import type { Module, Modules } from './modules.ts';

/** Which of a site's code runs in browsers. */
export interface BrowserCode {
  /** The components that the site hydrates, and all that they import. */
  islands: Set<Module>;
  /** All that the `<script>` elements of Astro files import. */
  scripts: Set<Module>;
}

/** Follows each `client:*` directive and each script's imports. */
export function findBrowserCode(modules: Modules): BrowserCode {
  const [islands, scripts]: [Module[], Module[]] = [[], []];
  for (const module of modules.all.filter(({ file }) => file.endsWith('.astro')))
    for (const node of module.nodes) {
      const tag = is(node, 'JSXAttribute') && nameOf(node.name)?.startsWith('client:') ? parentOf(node) : undefined;
      const island = is(tag, 'JSXOpeningElement') && findComponent({ node: tag.name, module }, modules);
      if (island && island !== module) islands.push(island);
      const script =
        is(node, 'ImportDeclaration') && isInScriptElement(node) && modules.resolve(node.source.value, module);
      if (script) scripts.push(script);
    }
  return { islands: modules.reachedFrom(islands), scripts: modules.reachedFrom(scripts) };
}

/** Whether a node is in a `<script>` of an Astro file, which does not have the frontmatter's imports. */
export function isInScriptElement(node: Node): boolean {
  return ancestorsOf(node).some((it) => is(it, 'AstroScript'));
}

/** Whether a node of a module runs in browsers. It may run on the server too. */
export function runsInBrowser(node: Node, module: Module, { islands, scripts }: BrowserCode): boolean {
  return islands.has(module) || scripts.has(module) || isInScriptElement(node);
}
