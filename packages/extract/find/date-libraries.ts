// date-fns, Day.js and Moment write English unless they are given a locale of their own. Where `Intl` writes the very
// same text as a pattern does, it takes the library's place. For another date it does so in the other locales alone.
// Any other call is listed with the line to write.
import { is, listNodes, type Node, type NodeOf, nameOf, parentOf, stringOf, unwrap } from '../../source/tree.ts';
import { findDeclaration, findPackageImport, followValue } from '../analyze/bindings.ts';
import { isInScriptElement } from '../analyze/browser-code.ts';
import { fatesOf } from '../analyze/formatted-value.ts';
import { findDefaultValue, readFixedLocale } from '../analyze/locale-argument.ts';
import { type DatePattern, readDatePattern } from './date-patterns.ts';
import { addEdit, inPlaceOf, type Write, writeHint } from './edits.ts';
import type { Search } from './findings.ts';
import { isForReaders, writePageLocale } from './formats.ts';

/** A call by which a library writes a date. */
interface LibraryCall {
  library: 'date-fns' | 'dayjs';
  /** A date for date-fns, and the library's own object for the others. */
  date: Node;
  /** Absent if it writes a distance, such as "3 days ago". */
  pattern: Node | undefined;
  /** Nothing but the pattern bears on the text: no option, time zone or locale. */
  isPlain: boolean;
  /** The same, but that the date is shown in UTC. */
  isUtc?: boolean;
}

/** With one of these anywhere, the site has set a language or a time zone for all calls. */
const SETS_DEFAULTS = /\b(?:setDefaultOptions|(?:dayjs|moment)\.(?:locale|updateLocale|tz\.setDefault))\(/;

/** Looks at a call, if it is one of a library of dates. */
export function findLibraryDate(call: NodeOf<'CallExpression'>, search: Search): void {
  const { module, modules, tags } = search;
  const found = readDateFns(call) ?? readDayjs(call);
  // A pattern such as 'MMMM do, yyyy' looks like text.
  if (found?.pattern) search.taken.add(unwrap(found.pattern));
  if (!found || isGivenLocale(call, search) || !isForReaders(call, search)) return;
  const listed = { span: call, text: module.text.slice(call.start, call.end) };
  const { library, date } = found;
  const defaultValue = found.pattern && findDefaultValue(found.pattern)?.value;
  const value = found.pattern && followValue({ node: defaultValue ?? found.pattern, module }, modules);
  const written = value?.isExact ? stringOf(value.node) : undefined;
  const pattern = written === undefined ? undefined : readDatePattern(written, library, tags[0] as string);
  if (pattern?.isNeutral) return;
  if (pattern && found.isUtc) pattern.options.timeZone = 'UTC';

  const isDate = is(date, 'NewExpression', 'CallExpression') && /^(?:Date|parseISO)$/.test(nameOf(date.callee) ?? '');
  const toDate = (code: string): string =>
    library === 'dayjs' ? `${code}.toDate()` : isDate ? code : `new Date(${code})`;
  const [own = ''] = tags;
  const hasDefaults = modules.all.some(({ text }) => SETS_DEFAULTS.test(text));
  const isExact = pattern?.exactIn !== undefined && found.isPlain && !defaultValue && !hasDefaults;

  if (search.config.reaches(call) || search.early.runs(call, module))
    search.left.push({ ...listed, reason: 'early-format' });
  else if (fatesOf(call, module).some((it) => it !== 'text')) search.left.push({ ...listed, reason: 'parsed-format' });
  else if (!found.pattern)
    search.left.push({ ...listed, reason: library === 'dayjs' ? 'dayjs-words' : 'date-fns-words' });
  else if (isExact && !isInScriptElement(call)) {
    const write: Write = (writer) => {
      const kept = pattern.exactIn === own ? undefined : writer.quote(pattern.exactIn as string);
      return writeMethod(writePageLocale(kept, own, writer), pattern, writer.quote);
    };
    const alongside = [{ span: { start: call.start, end: date.end }, kept: date, write: toDate }];
    addEdit({ start: date.end, end: call.end }, write, { kind: 'format', node: call, alongside }, search);
  } else {
    const write: Write = (writer) => {
      const { slice, quote } = writer;
      const tag = isInScriptElement(call) ? 'document.documentElement.lang' : `${writer.imports.getLocale}().tag`;
      return inPlaceOf(
        call,
        `${tag} === ${quote(own)} ? ${slice(call)} : ${toDate(slice(date))}${writeMethod(tag, pattern, quote)}`,
      );
    };
    // The library goes on writing the default locale's dates. A time, or a zone that it is given, could come out otherwise.
    const showsSameDay =
      pattern !== undefined && !pattern.options.hour && (found.isPlain || found.isUtc) && !hasDefaults && !defaultValue;
    if (showsSameDay && !isInScriptElement(call))
      addEdit(call, write, { kind: 'format', node: call, alongside: [] }, search);
    else search.left.push({ ...listed, reason: 'fixed-date', line: writeHint(write, module) });
  }
}

function writeMethod(locale: string, pattern: DatePattern | undefined, quote: (text: string) => string): string {
  const options = Object.entries(pattern?.options ?? { dateStyle: 'medium' });
  const method = pattern?.options.hour ? 'toLocaleString' : 'toLocaleDateString';
  return `.${method}(${locale}, { ${options.map(([name, value]) => `${name}: ${quote(value)}`).join(', ')} })`;
}

function readDateFns(call: NodeOf<'CallExpression'>): LibraryCall | undefined {
  const imported = findPackageImport(call.callee);
  const [date, pattern, options] = call.arguments;
  if (!imported || !date || !/^date-fns(?:\/|$)/.test(imported.from)) return undefined;
  const name = imported.name === 'default' ? imported.from.slice('date-fns/'.length) : imported.name;
  if (/^format(?:Distance\w*|Relative|Duration)$/.test(name))
    return { library: 'date-fns', date, pattern: undefined, isPlain: false };
  // Only an import in braces is removed once it has no use.
  const isPlain =
    !options && imported.name !== 'default' && is(call.callee, 'Identifier') && !is(date, 'SpreadElement');
  return /^format(?:Date)?$/.test(name) && pattern ? { library: 'date-fns', date, pattern, isPlain } : undefined;
}

/** `dayjs(date).format('…')`, also with further calls between the two, or with the object kept in a constant. */
function readDayjs(call: NodeOf<'CallExpression'>): LibraryCall | undefined {
  const { callee } = call;
  const [method, pattern] = [nameOf(callee) ?? '', call.arguments[0]];
  const isWordy = method === 'format' ? pattern !== undefined : /^(?:fromNow|toNow|from|to|calendar)$/.test(method);
  if (!is(callee, 'MemberExpression') || !isWordy) return undefined;
  const date = callee.object;
  const libraryOf = (node: Node): string => findPackageImport(node)?.from ?? '';
  let start = unwrap(date);
  for (let steps = 0; steps < 20 && !libraryOf(start); steps++) start = stepBack(start);
  if (!/^(?:dayjs|moment)$/.test(libraryOf(start))) return undefined;
  const isFirstCall = (node: Node): boolean =>
    is(node, 'CallExpression') && node.callee === start && is(start, 'Identifier') && !callee.optional;
  // `dayjs(date).utc()`, or `dayjs.utc(date)`.
  const utc = is(date, 'CallExpression') && is(date.callee, 'MemberExpression') ? date.callee : undefined;
  const isUtc = utc !== undefined && nameOf(utc) === 'utc' && (utc.object === start || isFirstCall(utc.object));
  return {
    library: 'dayjs',
    date,
    pattern: method === 'format' ? pattern : undefined,
    isPlain: isFirstCall(date),
    isUtc,
  };
}

/** One step towards the start of a chain of calls. */
function stepBack(node: Node): Node {
  if (is(node, 'CallExpression')) return unwrap(node.callee);
  if (is(node, 'MemberExpression')) return unwrap(node.object);
  const declaration = is(node, 'Identifier') ? findDeclaration(node.name, node) : undefined;
  const declarator = declaration && parentOf(declaration);
  return is(declarator, 'VariableDeclarator') && declarator.init ? unwrap(declarator.init) : node;
}

/** Whether the call has `{ locale }` or `.locale(…)`, with a value that may differ from page to page. */
function isGivenLocale(call: Node, { module, modules }: Search): boolean {
  return listNodes(call).some((it) => {
    const isMethod = is(it, 'CallExpression') && nameOf(it.callee) === 'locale';
    const value = isMethod ? it.arguments[0] : is(it, 'Property') && nameOf(it) === 'locale' ? it.value : undefined;
    return (
      value && !findPackageImport(value)?.from.includes('/locale') && !readFixedLocale({ node: value, module }, modules)
    );
  });
}
