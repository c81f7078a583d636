import path from 'node:path';
import { z } from 'zod';
import { type Diagnostic, hasErrors } from '../diagnostics/diagnostic.ts';
import { DiagnosticsError } from '../diagnostics/error.ts';
import * as builtIns from '../runtime/built-ins.ts';
import type { Catalog, MessageFunction } from '../runtime/catalog.ts';
import { createCompiler } from './compiler.ts';
import { readInput } from './read/input.ts';
import { compileSettings, validate } from './settings.ts';

export type { Diagnostic } from '../diagnostics/diagnostic.ts';
export { DiagnosticsError } from '../diagnostics/error.ts';
export type { Catalog } from '../runtime/catalog.ts';

const compileOptions = compileSettings.extend({
  /** Functions that messages can call, by name. */
  functions: z
    .record(
      z.string(),
      z.custom<MessageFunction>((value) => typeof value === 'function', 'a function'),
    )
    .default({}),
  /** The address of the site that internal links lead to, for text that is read elsewhere, such as an e-mail. */
  site: z.url('a full address such as "https://example.com"').optional(),
});

/** The options of `compile`. */
export type CompileOptions = z.input<typeof compileOptions>;

/** The result of `compile`. */
export interface Compiled {
  /** By locale tag, the default locale first. `<LocaleProvider catalogs>` takes them. */
  catalogs: Record<string, Catalog>;
  /** Warnings and notices. */
  diagnostics: Diagnostic[];
}

/**
 * Compiles a folder of catalogs, for use outside Astro.
 * @throws {DiagnosticsError} With every diagnostic, if any is an error.
 */
export function compile(folder: string, options: CompileOptions = {}): Compiled {
  const settings = validate(compileOptions, options);
  if (Array.isArray(settings)) throw new DiagnosticsError(settings);
  const compiler = createCompiler({ ...settings, functionNames: Object.keys(settings.functions) });
  const { locales, diagnostics } = compiler(readInput({ root: process.cwd(), messages: path.resolve(folder) }));
  if (hasErrors(diagnostics)) throw new DiagnosticsError(diagnostics);

  const base = settings.site?.replace(/\/$/, '');
  const routing = base && {
    routing: { base, home: `${base}/`, unprefixed: locales[0]?.catalog.tag, ending: '', rules: [] },
  };
  const functions = { ...settings.functions, ...builtIns };
  const catalogs = locales.map(({ catalog }): [string, Catalog] => [
    catalog.tag,
    { ...catalog, ...routing, functions },
  ]);
  return { catalogs: Object.fromEntries(catalogs), diagnostics };
}
