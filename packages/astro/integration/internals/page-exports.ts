// A page is served in every locale by its own module, so that Astro bundles it and orders its styles exactly as it
// would without us. All that changes is two of its exports. Our code is imported late, since even one more static
// import would move styles.
import { MagicString } from 'magic-string';
import type { ESTree } from 'vite';
import { packageFile } from '../../project/package-file.ts';

/** What to do to a route's module. */
export interface Amendments {
  /** The route patterns that Astro will ask it for paths with, each with the file that it stands for. */
  filesByPattern: Record<string, string>;
  /** Astro may render it without middleware. */
  mayLackMiddleware: boolean;
}

const json = JSON.stringify;

/** Amends the exports of a compiled page or endpoint. */
export function amendExports(code: string, parse: () => ESTree.Program, amendments: Amendments): MagicString {
  const edited = new MagicString(code);

  if (Object.keys(amendments.filesByPattern).length > 0) {
    const mayListPaths = /getStaticPaths|\bexport\s*[*/]/.test(code);
    const own = mayListPaths ? takeExport(edited, parse(), 'getStaticPaths') : 'undefined';
    // Other modules may import and call it too, and get what they would without us.
    edited.append(`
const $$vi18nStaticPaths = Object.assign((options) => {
  const file = ${json(amendments.filesByPattern)}[options?.routePattern?.toLowerCase()];
  if (!file) return $$vi18nStaticPaths.own(options);
  return import(${json(packageFile('./server/paths/static-paths.js'))}).then((it) => it.listStaticPaths(file, $$vi18nStaticPaths.own, options));
}, { own: ${own}, looksUp: ${/\bgetEntry\(/.test(code)} });
export { $$vi18nStaticPaths as getStaticPaths };`);
  }

  if (amendments.mayLackMiddleware) {
    const page = takeExport(edited, parse(), 'default');
    edited.append(`
const $$vi18nPage = ${page}.isAstroComponentFactory ? new Proxy(${page}, {
  apply: (page, _, args) => import(${json(packageFile('./server/entries/without-middleware.js'))}).then((it) => it.callPage(page, args)),
}) : ${page};
export { $$vi18nPage as default };`);
  }
  return edited;
}

/** Stops a module from exporting a name, and gives an expression for what it exported. */
function takeExport(edited: MagicString, { body }: ESTree.Program, name: string): string {
  const alias = `$$vi18nOwn_${name}`;
  const everything: string[] = [];

  for (const statement of body) {
    if (statement.type === 'ExportAllDeclaration' && !statement.exported) everything.push(statement.source.value);
    if (statement.type === 'ExportDefaultDeclaration' && name === 'default') {
      const { declaration } = statement;
      const declared = declaration.type === 'FunctionDeclaration' ? declaration.id?.name : undefined;
      edited.overwrite(statement.start, declaration.start, declared ? '' : `const ${alias} = `);
      edited.appendLeft(statement.end, ';');
      return declared ?? alias;
    }
    if (statement.type !== 'ExportNamedDeclaration') continue;

    const { declaration, specifiers, source } = statement;
    const declared = declaration ? declaredNames(declaration) : [];
    if (declaration && declared.includes(name)) {
      edited.remove(statement.start, declaration.start);
      edited.append(`\nexport { ${declared.filter((it) => it !== name).join(', ')} };`);
      return name;
    }

    const specifier = specifiers.find(({ exported }) => nameOf(exported) === name);
    if (!specifier) continue;
    edited.overwrite(specifier.start, specifier.end, `${nameOf(specifier.local)} as ${alias}`);
    if (!source) return nameOf(specifier.local);
    edited.append(`\nimport { ${nameOf(specifier.local)} as ${alias} } from ${json(source.value)};`);
    return alias;
  }

  // It may come from an `export *`, which an export of ours overrides.
  for (const [index, source] of everything.entries())
    edited.append(`\nimport * as ${alias}${index} from ${json(source)};`);
  return [...everything.map((_, index) => `Reflect.get(${alias}${index}, ${json(name)})`), 'undefined'].join(' ?? ');
}

function declaredNames(declaration: ESTree.Declaration): string[] {
  if (declaration.type === 'VariableDeclaration') return declaration.declarations.flatMap(({ id }) => boundNames(id));
  return declaration.id?.type === 'Identifier' ? [declaration.id.name] : [];
}

function boundNames(pattern: ESTree.BindingPattern | ESTree.BindingRestElement | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'AssignmentPattern':
      return boundNames(pattern.left);
    case 'RestElement':
      return boundNames(pattern.argument);
    case 'ArrayPattern':
      return pattern.elements.flatMap(boundNames);
    case 'ObjectPattern':
      return pattern.properties.flatMap((it) => boundNames(it.type === 'Property' ? it.value : it));
    default:
      return [];
  }
}

function nameOf(name: ESTree.ModuleExportName): string {
  return name.type === 'Literal' ? name.value : name.name;
}
