import type { Diagnostic } from '../../../diagnostics/diagnostic.ts';

/** Under `astro dev`, throws the first error in the catalogs or the routes, in the form that Astro's overlay shows. */
export function throwDevErrors({ root, errors }: { root: string; errors: Diagnostic[] }): void {
  const [first] = errors;
  if (!first) return;
  const describe = ({ file, line, column, message }: Diagnostic): string =>
    file ? `${[file, line, column].filter(Boolean).join(':')}: ${message}` : message;
  const { code, file, line, column, hint } = first;
  throw Object.assign(new Error(errors.map(describe).join('\n')), {
    name: code,
    title: `astro-vi18n: ${code}`,
    stack: '',
    hint,
    loc: file && { file: `${root}/${file}`, line, column },
    toString: () => code,
  });
}
