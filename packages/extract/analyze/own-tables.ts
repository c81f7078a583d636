// Some themes bring their own texts in many languages, and show the one that a constant in their config names:
//
//   const tables = { en, es, zh_cn };
//   export const i18n = (key) => tables[siteConfig.lang][key];
//
// Those texts need not move. The table only has to be asked for the page's locale.
import { canonicalTag, isLanguage } from '../../compiler/locales/tag.ts';
import { ancestorsOf, is, isFunction, listNodes, type Node, nameOf, parentOf } from '../../source/tree.ts';
import { findDeclaration, followValue, isReference, type Located, withMembers } from './bindings.ts';
import type { EarlyCode } from './early-code.ts';
import { readFixedLocale } from './locale-argument.ts';
import type { Module, Modules } from './modules.ts';

/** A table with the texts of each language. */
export interface OwnTable extends Located {
  /** As they are written. */
  keys: string[];
  /** Each language's object of texts. */
  languages: Located[];
  /** The constants by which the code picks a language. There are none once it picks by `getLocale()`. */
  constants: Located[];
  /** The uses of the table that run while a module loads, and so cannot ask for the page's locale. */
  earlyUses: Located[];
}

/** With fewer properties than this for a language, a table more likely describes it, by a name, a tag and a direction. */
const FEWEST_TEXTS = 5;

/** The tables that a constant or `getLocale()` picks from. Any other is left to the rules for switches. */
export function findOwnTables(modules: Modules, early: EarlyCode, defaultTag: string): OwnTable[] {
  const everywhere = (test: (located: Located) => boolean): Located[] =>
    modules.all.flatMap((module) => module.nodes.flatMap((node) => (test({ node, module }) ? { node, module } : [])));
  const leadsTo = (start: Located, target: Node): boolean => {
    const value = followValue(start, modules);
    return value.isExact && value.node === target;
  };
  const findCalls = (called: Node): Located[] =>
    everywhere(({ node, module }) => is(node, 'CallExpression') && leadsTo({ node: node.callee, module }, called));

  /** Follows a key back through constants and parameters, to the settings or the calls of `getLocale` that give it. */
  const findOrigins = ({ node: key, module }: Located, seen: Set<Node>): Located[] =>
    listNodes(key).flatMap((node): Located[] => {
      if (!is(node, 'Identifier') || !isReference(node) || seen.size === seen.add(node).size) return [];
      if (node.name === 'getLocale') return [{ node, module }];
      const declaration = findDeclaration(node.name, node);
      const [holder, statement, scope] = declaration ? ancestorsOf(declaration) : [];
      if (
        is(statement, 'ImportDeclaration') ||
        is(scope, 'ExportNamedDeclaration') ||
        (is(scope, 'Program') && !module.isAstro)
      ) {
        const setting = { node: withoutMethod(withMembers(node)), module };
        if (readFixedLocale(setting, modules)) return [setting];
      }
      if (is(holder, 'VariableDeclarator')) return holder.init ? findOrigins({ node: holder.init, module }, seen) : [];
      const isDefaulted = is(holder, 'AssignmentPattern');
      const [owner, parameter] = isDefaulted ? [statement, holder] : [holder, declaration];
      if (!isFunction(owner) || !(owner.params as unknown[]).includes(parameter)) return [{ node, module }];
      const index = (owner.params as unknown[]).indexOf(parameter);
      return findCalls(owner).flatMap((call) => {
        const given = is(call.node, 'CallExpression') ? call.node.arguments[index] : undefined;
        if (given) return findOrigins({ ...call, node: given }, seen);
        return isDefaulted ? findOrigins({ node: holder.right, module }, seen) : [];
      });
    });

  /** A node if it is early itself, and otherwise the early calls of the function that it is in. */
  const findEarlyUses = (use: Located, seen: Set<Node>): Located[] => {
    if (!early.runs(use.node, use.module)) return [];
    const owner = ancestorsOf(use.node).find(isFunction);
    if (!owner) return [use];
    return seen.size === seen.add(owner).size ? [] : findCalls(owner).flatMap((it) => findEarlyUses(it, seen));
  };

  return everywhere(({ node }) => hasLanguageKeys(node, defaultTag)).flatMap(({ node, module }) => {
    const properties = is(node, 'ObjectExpression') ? node.properties.filter((it) => is(it, 'Property')) : [];
    const languages = properties.map(({ value }) => followValue({ node: value, module }, modules));
    if (!early.runs(node, module) || !languages.every((it) => it.isExact && is(it.node, 'ObjectExpression'))) return [];
    const hasTexts = (it: Located): boolean =>
      listNodes(it.node).filter((inner) => is(inner, 'Property')).length >= FEWEST_TEXTS;
    if (!languages.some(hasTexts)) return [];
    const lookUps = everywhere(
      (it) =>
        is(it.node, 'MemberExpression') &&
        nameOf(it.node) === undefined &&
        leadsTo({ ...it, node: it.node.object }, node),
    );
    const seen = new Set<Node>();
    const origins = lookUps.flatMap((it) =>
      is(it.node, 'MemberExpression') ? findOrigins({ ...it, node: it.node.property }, seen) : [],
    );
    const constants = origins.filter((it) => readFixedLocale(it, modules));
    const follows = origins.some((it) => nameOf(it.node) === 'getLocale');
    // With a locale from the URL beside it, a constant is only the fallback.
    if (!follows && (constants.length === 0 || constants.length < origins.length)) return [];
    const earlyUses = constants.flatMap((it) => findEarlyUses(it, new Set()));
    const keys = properties.map((it) => nameOf(it) ?? '');
    return { node, module, keys, languages, constants: follows ? [] : constants, earlyUses };
  });
}

/** The modules that hold a table and its texts. */
export function modulesOf({ module, languages }: OwnTable): Module[] {
  return [...new Set([module, ...languages.map((it) => it.module)])];
}

function hasLanguageKeys(node: Node, defaultTag: string): boolean {
  if (!is(node, 'ObjectExpression') || node.properties.length < 2) return false;
  const keys = node.properties.map((it) => nameOf(it) ?? '');
  const languageOf = (tag: string): string | undefined => canonicalTag(tag)?.split('-')[0];
  return keys.every(isLanguage) && keys.some((it) => languageOf(it) === languageOf(defaultTag));
}

/** For `site.lang.toLowerCase`, `site.lang`. */
function withoutMethod(node: Node): Node {
  const call = parentOf(node);
  return is(node, 'MemberExpression') && is(call, 'CallExpression') && call.callee === node ? node.object : node;
}
