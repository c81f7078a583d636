import type { Parsed } from '../../source/parse.ts';
import { is } from '../../source/tree.ts';

/** How a file is written, so that what is added to it looks the same. */
export interface CodeStyle {
  quote: string;
  semicolon: string;
  lineEnd: string;
  /** One level of indentation. */
  indent: string;
}

/** The habits of some files: of the first, and of the others where it has too little code to tell. */
export function detectStyle(module: Parsed, others: Parsed[]): CodeStyle {
  const sample =
    [module, ...others].find(({ statements }) =>
      statements.some((it) => is(it, 'ImportDeclaration', 'VariableDeclaration', 'ExportNamedDeclaration')),
    ) ?? module;
  const code = sample.statements
    .filter((it) => is(it, 'ImportDeclaration', 'VariableDeclaration', 'ExportNamedDeclaration'))
    .map(({ start, end }) => sample.text.slice(start, end));
  const withEnd = code.filter((it) => !/^export (?:async )?(?:function|interface|class)/.test(it));
  return {
    quote: /['"]/.exec(code.join(''))?.[0] ?? "'",
    semicolon: withEnd.length === 0 || withEnd.some((it) => it.endsWith(';')) ? ';' : '',
    lineEnd: module.text.includes('\r\n') ? '\r\n' : '\n',
    indent: /^(?:\t| {2}(?: {2})?)(?=\S)/m.exec(module.text)?.[0] ?? '  ',
  };
}
