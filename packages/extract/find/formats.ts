// Makes `date.toLocaleDateString('en-US')`, its kin and `Intl`'s formatters follow the page's locale.
import { canonicalTag } from '../../compiler/locales/tag.ts';
import type { Span } from '../../diagnostics/source.ts';
import type { LeftReason } from '../../diagnostics/tables/extract.ts';
import { ancestorsOf, is, type Node, type NodeOf, nameOf, parentOf, stringOf, unwrap } from '../../source/tree.ts';
import { findReferences, followValue } from '../analyze/bindings.ts';
import { isInScriptElement, runsInBrowser } from '../analyze/browser-code.ts';
import { fatesOf } from '../analyze/formatted-value.ts';
import { type FixedLocale, findDefaultValue, formatsAlike, readFixedLocale } from '../analyze/locale-argument.ts';
import { addEdit, type Write, writeHint } from './edits.ts';
import type { Collapse, Search } from './findings.ts';
import { isKept } from './keep.ts';
import { isPickedByLocale } from './locale-switch.ts';
import { findBundledScript } from './script-text.ts';

type Call = NodeOf<'CallExpression' | 'NewExpression'>;

const METHODS = /^toLocale(?:Date|Time)?String$/;
const FORMATTERS = /^(?:DateTime|Number|RelativeTime|List|Duration)Format$/;
const LIKE_DATE_STRING = "{ weekday: 'short', year: 'numeric', month: 'short', day: '2-digit' }";

/** Looks at a call, if it formats a date, a number or a list in one locale for all pages. */
export function findFormat(call: Call, search: Search): void {
  const { module, tags } = search;
  const [callee, name] = [unwrap(call.callee), nameOf(call.callee) ?? ''];
  const isDateString = name === 'toDateString';
  if (!is(callee, 'MemberExpression') || !(isDateString || takesLocale(call)) || !isForReaders(call, search)) return;

  const [given] = call.arguments;
  const argument = given && findOwnDefault(given, search);
  const locale: FixedLocale | undefined = argument
    ? readFixedLocale({ node: argument, module }, search.modules)
    : { type: 'absent' };
  if (!locale || (argument && search.taken.has(argument)) || writesIsoDate(call, locale, search)) return;

  const tag = locale.type === 'absent' ? new Intl.DateTimeFormat().resolvedOptions().locale : canonicalTagOf(locale);
  const [own = ''] = tags;
  const isAlike = tag !== undefined && formatsAlike(tag, own);
  const isOwnLanguage = tag === undefined || new Intl.Locale(tag).language === new Intl.Locale(own).language;
  const kept = argument && locale.type !== 'absent' && isOwnLanguage && !isAlike ? argument : undefined;
  const write: Write = (writer) => writePageLocale(kept && writer.slice(kept), own, writer);

  const span = { start: callee.property.start, end: call.end };
  const rest = given ? module.text.slice(given.end, call.end) : isDateString ? `, ${LIKE_DATE_STRING})` : ')';
  const leave = (reason: LeftReason, code?: string): void => {
    const line = code && `${isDateString ? 'toLocaleDateString' : name}(${code}${rest}`;
    search.left.push({ span, reason, text: module.text.slice(span.start, span.end), line });
  };

  const alongside = search.early.runs(call, module) ? deferFormatter(call, search) : [];
  // With no locale given, a browser takes its reader's. So no edit can leave the default locale's pages as they are.
  const isInBrowser = runsInBrowser(call, module, search.browser);
  const staysSame = !isDateString && (locale.type === 'absent' ? isAlike && !isInBrowser : isOwnLanguage);
  if (isInScriptElement(call) && !(findBundledScript(call) && staysSame))
    leave('fixed-date', 'document.documentElement.lang');
  else if (search.config.reaches(call) || !alongside) leave('early-format');
  else if (fatesOf(call, module).some((it) => it !== 'text')) leave('parsed-format');
  else if (!staysSame) leave('fixed-date', writeHint(write, module));
  else if (argument) {
    search.taken.add(argument);
    const replaced = kept ? [] : [{ span: argument, kept: argument, write: (code: string) => code, isReplaced: true }];
    addEdit(argument, write, { kind: 'format', node: call, alongside: [...replaced, ...alongside] }, search);
  } else {
    const closing = { start: call.end - 1, end: call.end };
    // `new Intl.NumberFormat` needs no parentheses.
    const before = call.end === call.callee.end ? `${name.at(-1)}(` : '';
    addEdit(closing, (writer) => `${before}${write(writer)})`, { kind: 'format', node: call, alongside }, search);
  }
}

/** Whether what a call formats may be shown, and is not already picked by locale or marked to stay. */
export function isForReaders(call: Node, search: Search): boolean {
  const isOnlyForCode = fatesOf(call, search.module).every((it) => it === 'code');
  return !isOnlyForCode && !isPickedByLocale(call, search) && (isInScriptElement(call) || !isKept(call, search));
}

/** The code for the page's locale. `kept` is what the default locale's pages go on using, as `'en-GB'` on a site in `en`. */
export function writePageLocale(
  kept: string | undefined,
  defaultTag: string,
  { imports, quote }: Parameters<Write>[0],
): string {
  const current = `${imports.getLocale}().tag`;
  return kept === undefined ? current : `${current} === ${quote(defaultTag)} ? ${kept} : ${current}`;
}

function takesLocale(call: Node | undefined): call is Call {
  const callee = is(call, 'CallExpression', 'NewExpression') ? unwrap(call.callee) : undefined;
  if (!is(callee, 'MemberExpression')) return false;
  const name = nameOf(callee) ?? '';
  return METHODS.test(name) || (FORMATTERS.test(name) && nameOf(callee.object) === 'Intl');
}

function canonicalTagOf(locale: FixedLocale): string | undefined {
  return locale.type === 'known' ? canonicalTag(locale.tag) : undefined;
}

/** In `(date, locale = 'en-US') => …`, the default is what has to change, if the parameter serves only for formats. */
function findOwnDefault(given: Node, { module }: Search): Node {
  const found = findDefaultValue(given);
  return found && findReferences(found.declaration, module).every((it) => takesLocale(parentOf(it)))
    ? found.value
    : given;
}

/** Code asks for `sv-SE` or `en-CA` to get `2024-03-17`, which is the same in every language. */
function writesIsoDate(call: Call, locale: FixedLocale, { module, modules, tags }: Search): boolean {
  const [tag, written] = [canonicalTagOf(locale), call.arguments[1]];
  if (tag === undefined || !/Date|^toLocaleString$/.test(nameOf(call.callee) ?? '')) return false;
  const options = written && followValue({ node: written, module }, modules).node;
  const properties = is(options, 'ObjectExpression') ? options.properties : [];
  const values = properties.map((it) => (is(it, 'Property') ? stringOf(it.value) : undefined));
  const isUnknown = options && (!is(options, 'ObjectExpression') || properties.some((it) => !is(it, 'Property')));
  const hasWords = values.some(
    (it, index) =>
      /^(?:long|short|narrow|medium|full)$/.test(it ?? '') &&
      /^(?:month|weekday|dateStyle)$/.test(nameOf(properties[index]) ?? ''),
  );
  // On a site in Swedish, these may as well be its dates and numbers for readers.
  const mayBeOrdinary = formatsAlike(tag, tags[0] as string);
  return !isUnknown && !hasWords && !mayBeOrdinary && /^\d{4}-\d\d-\d\d$/.test(new Intl.DateTimeFormat(tag).format(0));
}

/**
 * A formatter at the top level of a module is made before there is a locale. These edits turn its constant into a
 * function, and call that wherever it is used. There are none if a use is early too, or is in another module.
 */
function deferFormatter(call: Call, { module, modules, early, config }: Search): Collapse[] | undefined {
  const [declarator, statement, holder] = ancestorsOf(call);
  const isConstant = is(statement, 'VariableDeclaration') && statement.kind === 'const';
  if (!is(declarator, 'VariableDeclarator') || !is(declarator.id, 'Identifier') || !isConstant) return undefined;
  const { id } = declarator;
  const isNamed = (node: Node): boolean => is(node, 'Identifier') && node.name === id.name;
  const uses = findReferences(id, module);
  const isUsedElsewhere = is(holder, 'ExportNamedDeclaration')
    ? modules.all.some((it) => it !== module && it.nodes.some(isNamed) && modules.reachedFrom([it]).has(module))
    : !is(holder, 'Program') || module.nodes.some((it) => isNamed(it) && /^Export/.test(parentOf(it)?.type ?? ''));
  const hasLocale = (use: Node): boolean =>
    is(parentOf(use), 'MemberExpression') && !early.runs(use, module) && !config.reaches(use);
  if (!FORMATTERS.test(nameOf(call.callee) ?? '') || isUsedElsewhere || !uses.every(hasLocale)) return undefined;

  const afterName: Span = { start: id.start + id.name.length, end: call.end };
  const type = module.text.slice(afterName.start, id.end);
  return [
    { span: afterName, kept: call, write: (code) => ` = ()${type} => ${code}` },
    ...uses.map((use) => ({ span: use, kept: use, write: (code: string) => `${code}()` })),
  ];
}
