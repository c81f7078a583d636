const PROBLEM = 'astro-vi18n: there is no current locale here.';

/** The frames by which Node, Vite and Vitest run a module's top level. */
const RUNS_MODULE = /ModuleJob|runInlinedModule/;
const PLACE = /\(?((?:file:\/\/)?(?:\/|[a-z]:[\\/]).*?):(\d+):(\d+)\)?$/i;
const MODULE_COMMENT = /^\/\/(?:#region)? (\S.*\.\w+)$/;

/** Says why the caller has no locale, and what to do about it. The call stack tells which cause it is. */
export function explainNoLocale(): string {
  const frames = captureFrames();
  const runner = frames.findIndex((frame) => RUNS_MODULE.test(frame));
  const statement = frames.slice(0, Math.max(runner, 0)).findLast((frame) => PLACE.test(frame));
  if (statement === undefined || statement.includes('at async '))
    return (
      `${PROBLEM} This code runs outside the middleware that sets it. In src/fetch.ts, run middleware() before ` +
      "actions() and pages(). In a test, or with the Container API, wrap the call in withLocale('en', () => …) from " +
      'astro-vi18n/server.'
    );
  return (
    `${PROBLEM} ${describePlace(statement)} needs one at the top level of its module, which runs once for all ` +
    "locales. Call t(), href() and getLocale() in a component's frontmatter, in getStaticPaths(), or in a function or " +
    "a getter that they call: { get label() { return t('…'); } }."
  );
}

function captureFrames(): string[] {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 100;
  const { stack = '' } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return stack.split('\n');
}

/** `file:line` in the user's source. Vite's dev server maps frames to it, and a build's frames name its bundle. */
function describePlace(frame: string): string {
  const [, file = '', line, column] = PLACE.exec(frame) ?? [];
  const isBundle = file.startsWith('file://');
  return (isBundle && traceToSource(new URL(file), Number(line), Number(column))) || `${file}:${line}`;
}

/** A bundle has no source map, but a comment names each module in it, and a call is spelled much as it was written. */
function traceToSource(bundle: URL, line: number, column: number): string | undefined {
  const lines = readText(bundle)?.split('\n').slice(0, line) ?? [];
  const file = lines.map((it) => MODULE_COMMENT.exec(it)?.[1]).findLast(Boolean);
  if (file === undefined) return undefined;

  const simplify = (code: string): string => code.replace(/\$\d+|[\s'"`]/g, '');
  const call = simplify(/^[^,){]*/.exec(lines.at(-1)?.slice(column - 1) ?? '')?.[0] ?? '');
  const found = readFromProject(file, bundle)
    ?.split('\n')
    .findIndex((it) => !/^\s*(?:import |\/\/|\/?\*)|\bfunction\b/.test(it) && simplify(it).includes(call));
  return found === undefined || found < 0 ? file : `${file}:${found + 1}`;
}

/** The bundle lies somewhere in the project, unless `outDir` is elsewhere. */
function readFromProject(file: string, bundle: URL): string | undefined {
  const parents = bundle.pathname.split('/').map((_, depth) => new URL('../'.repeat(depth) + file, bundle));
  return [...parents, file].map(readText).find(Boolean);
}

/** The server's code also runs where there are no files. */
function readText(file: URL | string): string | undefined {
  try {
    return process.getBuiltinModule('node:fs').readFileSync(file, 'utf8');
  } catch {
    return undefined;
  }
}
