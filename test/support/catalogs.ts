import { createCompiler } from '../../packages/compiler/compiler.ts';
import { compileSettings } from '../../packages/compiler/settings.ts';
import * as builtIns from '../../packages/runtime/built-ins.ts';
import { toHtml } from '../../packages/runtime/html.ts';
import { renderMessage } from '../../packages/runtime/nodes.ts';
import { createTranslate } from '../../packages/runtime/translate.ts';

/** Compiles catalogs given as `{ en: text or bytes }`, in memory. A key may also be `en/menu`, for several files. */
export function compileTexts(texts, { functions = {}, record, pseudo = false, ...options } = {}) {
  const settings = { ...compileSettings.parse(options), functionNames: Object.keys(functions), pseudo };
  const compilation = createCompiler(settings)(inputOf(texts, record));
  const catalogs = Object.fromEntries(
    compilation.locales.map(({ catalog }) => [catalog.tag, { ...catalog, functions: { ...functions, ...builtIns } }]),
  );
  const first = Object.keys(catalogs)[0];
  return {
    ...compilation,
    catalogs,
    /** `code file:line` for each diagnostic. */
    problems: compilation.diagnostics.map(({ code, file, line }) => (file ? `${code} ${file}:${line}` : code)),
    text: (id, args, tag = first) => createTranslate(() => catalogs[tag])(id, args),
    html: (id, args, tag = first, layout = {}) => toHtml(renderMessage(catalogs[tag], id, args, layout), fillSlot),
  };
}

export function inputOf(texts, record) {
  return {
    files: Object.entries(texts).map(([name, text]) => ({
      file: `${name}.ftl`,
      tag: name.split('/')[0],
      bytes: Buffer.from(text),
    })),
    record: record === undefined ? undefined : { file: 'accepted.txt', bytes: Buffer.from(record) },
    diagnostics: [],
  };
}

function fillSlot({ slot, wraps, children }) {
  return wraps ? `<u id="${slot}">${toHtml(children, fillSlot)}</u>` : `<b>${slot}</b>`;
}
