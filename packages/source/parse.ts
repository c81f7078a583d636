import { createRequire } from 'node:module';
import { locate, type Source } from '../diagnostics/source.ts';
import { parseScript, SyntaxFault } from './script.ts';
import { parseSvelte } from './single-file/svelte.ts';
import { parseVue } from './single-file/vue.ts';
import { is, listNodes, type Node, nameOf, type SingleFile } from './tree.ts';

/** A file of code, parsed. Its text has the line endings that it was saved with. */
export interface Parsed extends Source {
  root: Node;
  /** Outermost first. */
  nodes: Node[];
  /** Those of the module, or of an Astro file's frontmatter. */
  statements: Node[];
  /** Only a Svelte or Vue file has this. */
  singleFile: SingleFile | undefined;
}

/** Why a file cannot be parsed. */
export interface ParseFailure {
  reason: string;
  line: number;
}

/** The parsers are loaded when they are needed, which most builds never do. */
const require = createRequire(import.meta.url);

/**
 * Parses an Astro file with Astro's own parser, and JavaScript or TypeScript with Babel's. A Svelte or Vue file is parsed
 * by the compiler that it would import, so its path has to be absolute.
 */
export function parseSource(source: Source): Parsed | ParseFailure {
  const root = parseTree(source);
  if ('reason' in root) return root;
  const program = is(root, 'AstroRoot') ? root.frontmatter?.program : root;
  const statements = is(program, 'Program') ? program.body : [];
  const singleFile = is(root, 'AstroRoot') ? root.singleFile : undefined;
  return { ...source, root, nodes: listNodes(root), statements, singleFile };
}

/** The same, for when only the tree matters, or only whether there is one. */
export function parseTree(source: Source): Node | ParseFailure {
  const { file, text } = source;
  try {
    if (file.endsWith('.astro')) return parseAstro(text);
    if (file.endsWith('.svelte')) return parseSvelte(text, loadCompiler('svelte/compiler', file));
    if (file.endsWith('.vue')) return parseVue(text, loadCompiler('vue/compiler-sfc', file));
    // In a .ts file, `<T>value` is a cast and not JSX.
    return parseScript(text, { hasJsx: !/\.[cm]?ts$/.test(file) });
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    return { reason: error.message, line: locate(source, { start: error.offset, end: error.offset }).line };
  }
}

/**
 * Whether the compiler of a site's own Astro keeps a line break beside a component's text, under `compressHTML: 'jsx'`.
 * That has changed within Astro 7, so this tries it.
 */
export function keepsBreaksInComponents(astroFolder: string): boolean {
  const compiler = '@astrojs/compiler-rs';
  const folders = [astroFolder, import.meta.dirname];
  const { transform }: typeof import('@astrojs/compiler-rs') = require(require.resolve(compiler, { paths: folders }));
  return !transform('<Card>\nword\n</Card>', { compact: 'jsx' }).code.includes('`word`');
}

/** The name under which a file imports an export of a module. */
export function findImport({ statements }: Parsed, module: string, exported: string): string | undefined {
  return statements
    .flatMap((it) =>
      is(it, 'ImportDeclaration') && it.source.value === module && it.importKind !== 'type' ? it.specifiers : [],
    )
    .find((it) => (is(it, 'ImportSpecifier') ? nameOf(it.imported) : 'default') === exported)?.local.name;
}

function parseAstro(text: string): Node | ParseFailure {
  const { ast, diagnostics } = (require('@astrojs/compiler-rs') as typeof import('@astrojs/compiler-rs')).parse(text);
  // Astro 6 takes a `return` at the top of a script, and the tree is whole in spite of it.
  const error = diagnostics.find(({ severity, text }) => severity === 'error' && !/'return' statement/.test(text));
  return error ? { reason: error.text, line: error.labels[0]?.line ?? 1 } : (ast as Node);
}

function loadCompiler<Compiler>(name: string, file: string): Compiler {
  try {
    return createRequire(file)(name);
  } catch {
    throw new SyntaxFault(`It takes ${name}, which the site has not installed`, 0);
  }
}
