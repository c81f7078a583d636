import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { locate, type Source } from '../../diagnostics/source.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { parseJson } from './json.ts';
import { parseScript } from './script.ts';
import { checkSize, type Group, type Node, objectNode, Unreadable } from './tree.ts';
import { parseYaml } from './yaml.ts';

const SCRIPTS = ['.js', '.mjs', '.cjs', '.jsx', '.ts', '.mts', '.cts', '.tsx'];

/** The endings of the files that `parseData` reads. */
export const DATA_EXTENSIONS = ['.json', '.jsonc', '.yaml', '.yml', ...SCRIPTS];

/** Whether a file is a JS or TypeScript module. */
export function isScript(file: string): boolean {
  return SCRIPTS.some((extension) => file.toLowerCase().endsWith(extension));
}

/**
 * The object that a JSON, YAML or JS file holds; nothing if the file is broken or has no catalog, which is
 * reported. `isCatalog` tells catalogs from other objects.
 */
export function parseData(
  source: Source,
  diagnostics: Diagnostic[],
  isCatalog: (object: Group) => boolean = () => true,
): Group | undefined {
  try {
    const objects: Named[] = isScript(source.file) ? [...parseScript(source)] : [['', objectIn(source)]];
    for (const [, object] of objects) checkSize(object);
    return pickCatalogs(source, objects, isCatalog, diagnostics);
  } catch (error) {
    // The parsers are recursive, and overflow the stack long after the depth that is allowed.
    const fault = error instanceof RangeError ? new Unreadable('it is nested too deep', 0) : error;
    if (!(fault instanceof Unreadable)) throw fault;
    const place = locate(source, { start: fault.offset, end: fault.offset });
    diagnostics.push(diagnose('import-unreadable', place, fault.message));
    return undefined;
  }
}

type Named = [name: string, object: Group];

function objectIn(source: Source): Group {
  const root: Node | undefined = /\.ya?ml$/i.test(source.file) ? parseYaml(source) : parseJson(source);
  if (!root) return objectNode({ source, span: { start: 0, end: 0 } }, []);
  if (root.type === 'group' && !root.isArray) return root;
  throw new Unreadable('it does not hold an object', root.origin.span.start);
}

/** Several catalogs in a module are read as one object, under their names. */
function pickCatalogs(
  source: Source,
  objects: Named[],
  isCatalog: (object: Group) => boolean,
  diagnostics: Diagnostic[],
): Group | undefined {
  const catalogs = objects.filter(([, object]) => isCatalog(object));
  const [first, second] = catalogs;
  if (!first) {
    diagnostics.push(
      diagnose('import-skipped', undefined, source.file, 'no catalog of this format is at its top level'),
    );
    return undefined;
  }
  for (const [name, { origin }] of objects.filter((object) => !catalogs.includes(object))) {
    diagnostics.push(diagnose('import-skipped', locate(source, origin.span), name, 'it does not look like a catalog'));
  }
  return second ? objectNode(first[1].origin, catalogs) : first[1];
}
