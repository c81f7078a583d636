import path from 'node:path';
import type { Compilation } from '../../../lib/compiler/compiler.js';
import type { Catalog } from '../../../lib/runtime/catalog.js';
import { readText, writeFiles } from '../harness/files.ts';
import { toFtlFiles } from '../workload/ftl.ts';
import { SOURCE } from '../workload/languages.ts';
import { byLocale, type Contender, OUTPUT, type Project, switchLocales, type Translator } from './contender.ts';

/** `t` with a catalog at hand, as in a browser. */
export const vi18n = {
  label: 'astro-vi18n',
  sources: toFtlFiles,
  importCompiler,
  async importRuntime() {
    const { createTranslate } = await import('../../../lib/runtime/translate.js');
    return async (project) => switchLocales(await loadCatalogs(project), createTranslate);
  },
} satisfies Contender;

/** `t` as on a server, where every call finds the catalog in an `AsyncLocalStorage`. */
export const vi18nServer: Contender = {
  ...vi18n,
  label: 'astro-vi18n, through AsyncLocalStorage',
  async importRuntime() {
    const { createTranslate } = await import('../../../lib/runtime/translate.js');
    const { currentRendering, renderings } = await import('../../../lib/astro/server/state/current.js');
    return async (project): Promise<Translator> => {
      const catalogs = await loadCatalogs(project);
      return {
        t: createTranslate(() => currentRendering().catalog),
        inLocale: (tag, work) =>
          renderings.run(
            {
              catalog: catalogs.get(tag) as Catalog,
              chosenUrls: new Set(),
              formatted: new Map(),
              read: new Set(),
              shelves: new Set(),
              sourceIds: new Map(),
            },
            work,
          ),
      };
    };
  },
};

/** What `<Message>` does: a message as HTML. */
export const vi18nHtml: Contender = {
  ...vi18n,
  async importRuntime() {
    const { renderMessage } = await import('../../../lib/runtime/nodes.js');
    const { toHtml } = await import('../../../lib/runtime/html.js');
    return async (project) =>
      switchLocales(
        await loadCatalogs(project),
        (catalog) => (id, args) => toHtml(renderMessage(catalog(), id, args, {}), String),
      );
  },
};

/** The compiler reads, checks, and writes catalogs and types. Called again, it writes what has changed, as in dev. */
async function importCompiler(): Promise<(project: Project) => void> {
  const { createCompiler } = await import('../../../lib/compiler/compiler.js');
  const { writeDeclarations } = await import('../../../lib/compiler/declarations.js');
  const { readInput } = await import('../../../lib/compiler/read/input.js');
  const { compileSettings } = await import('../../../lib/compiler/settings.js');
  let compile: ReturnType<typeof createCompiler> | undefined;
  let last: Compilation | undefined;

  return ({ folder, tags }) => {
    compile ??= createCompiler({ ...compileSettings.parse({}), functionNames: [] });
    const compilation = compile(readInput({ root: folder, messages: path.join(folder, 'messages') }));
    const { locales, types, diagnostics } = compilation;
    if (diagnostics.length > 0) throw new Error(`The workload is not clean: ${JSON.stringify(diagnostics[0])}`);

    const output = path.join(folder, OUTPUT);
    for (const { catalog } of locales.filter((locale) => !last?.locales.includes(locale))) {
      writeFiles(output, { [`${catalog.tag}.json`]: JSON.stringify(catalog) });
    }
    if (types !== last?.types) {
      writeFiles(output, { 'messages.d.ts': writeDeclarations(types, { locales: tags, routes: [] }) });
    }
    last = compilation;
  };
}

async function loadCatalogs({ folder, tags }: Project): Promise<Map<string, Catalog>> {
  const functions = { ...(await import('../../../lib/runtime/built-ins.js')) };
  const routing = { base: '', home: '/', unprefixed: SOURCE, ending: '/', rules: [] };
  return byLocale(tags, (tag) => ({ ...JSON.parse(readText(folder, `${OUTPUT}/${tag}.json`)), routing, functions }));
}
