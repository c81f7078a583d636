// What a config reaches runs outside every page, so it has no locale. A Markdown plugin is the usual case: the config
// imports it, and Astro calls it once for all locales, long after it has loaded.
import { ancestorsOf, is, listNodes, type Node, stringOf } from '../../source/tree.ts';
import { followValue, isReference, type Located, withMembers } from './bindings.ts';
import type { Module, Modules } from './modules.ts';

/** Which of a site's code its configs reach. */
export class ConfigCode {
  /** Whole modules that only configs use, and the functions and values that they take from the others. */
  readonly #reached = new Set<Node>();

  constructor(modules: Modules, configs: Module[]) {
    const used = new Set(configs);
    for (const module of used) for (const other of mentionedBy(module, modules)) used.add(other);
    // A file of settings may serve the config and the pages, each with its own exports.
    const ofPages = modules.reachedFrom(modules.all.filter((it) => !used.has(it) || it.isAstro));
    const waiting: Located[] = [...used]
      .filter((it) => configs.includes(it) || !ofPages.has(it))
      .map((module) => ({ node: module.root, module }));

    for (const { node, module } of waiting) {
      if (this.#reached.has(node)) continue;
      this.#reached.add(node);
      for (const reference of listNodes(node).filter(isReference)) {
        const value = followValue({ node: withMembers(reference), module }, modules);
        if (!is(value.node, 'Identifier', 'AstroRoot')) waiting.push(value);
      }
    }
  }

  /** Whether a config may run or read a node. */
  reaches(node: Node): boolean {
    return [node, ...ancestorsOf(node)].some((it) => this.#reached.has(it));
  }
}

/** Whether a file, named from the project's root, configures a tool. */
export function isConfig(file: string): boolean {
  return /^[^/]+\.config\.\w+$|\/(?:content\.config|live\.config|content\/config)\.\w+$/.test(file);
}

/** The modules that a module imports, or names by their path, as in `remarkPlugins: ['./src/plugin.mjs']`. */
function mentionedBy(module: Module, modules: Modules): Module[] {
  const paths = module.nodes.flatMap((it) => (is(it, 'Literal') && stringOf(it)?.match(/^\.\.?\/.+\.m?[jt]s$/)) || []);
  return [...modules.importsOf(module), ...paths.flatMap((it) => modules.resolve(it, module) ?? [])];
}
