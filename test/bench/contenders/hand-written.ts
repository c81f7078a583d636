import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { textOf } from '../workload/json.ts';
import type { Args, Wording, Workload } from '../workload/workload.ts';
import { type Contender, switchLocales } from './contender.ts';

type Table = Record<string, string | ((args: Args) => string)>;

/** What a careful person would write with no library: a module for each locale, of strings and template literals. */
export const handWritten: Contender = {
  label: 'Hand-written, a function a message',
  sources: (workload) => Object.fromEntries(workload.tags.map((tag) => [`${tag}.js`, toModule(workload, tag)])),
  importRuntime:
    async () =>
    async ({ folder, tags }) => {
      const tables = new Map<string, Table>();
      for (const tag of tags)
        tables.set(tag, (await import(pathToFileURL(path.join(folder, `${tag}.js`)).href)).default);
      return switchLocales(tables, (current) => (id, args) => {
        const message = current()[id] as Table[string];
        return typeof message === 'string' ? message : message(args);
      });
    },
};

function toModule(workload: Workload, tag: string): string {
  const members = workload.catalog(tag).map((message) => `  ${message.id}: ${toExpression(message)},\n`);
  return `const plurals = new Intl.PluralRules('${tag}');
const numbers = new Intl.NumberFormat('${tag}');
export default {\n${members.join('')}};\n`;
}

function toExpression(wording: Wording): string {
  if (wording.kind === 'plain') return JSON.stringify(wording.text);
  if (wording.kind !== 'plural') return `({ name }) => \`${textOf(wording).replace('{name}', '${name}')}\``;
  const template = (text: string): string => `\`${text.replace('{count}', '${numbers.format(count)}')}\``;
  // A language with one form has nothing to choose.
  const [only, second] = wording.forms;
  if (only && !second) return `({ count }) => ${template(only[1])}`;
  const cases = wording.forms.map(([key, text]) => `case '${key}': return ${template(text)};`);
  return `({ count }) => { switch (plurals.select(count)) { ${cases.join(' ')} } }`;
}
