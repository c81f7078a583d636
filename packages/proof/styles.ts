// Compares the styles of two pages by their declarations, since a bundler is free to split and join the sheets.
import { type AtRule, type Declaration, parse, type Rule } from 'postcss';
import { createMemo } from '../compiler/memo.ts';
import type { Page } from './page.ts';

/** One declaration, for one selector. */
interface Style {
  /** With the at-rules around it: `@media print h1{color:red}`. */
  text: string;
  /** The classes that an element must have for it to apply. */
  classes: string[];
  /** It defines something that other declarations may use, and does nothing by itself. */
  isDefinition: boolean;
  /** The mark of the component whose elements alone it applies to, if it is scoped. */
  scope?: string | undefined;
}

/** How two lists of style sheets differ. */
interface Change {
  addedOrLost: Style[];
  /** Those that both have, in the order of each, from the first that has changed its place to the last. */
  orders: [Style[], Style[]];
}

/** As Astro marks a component's elements, with an attribute or with a class. */
const SCOPE = /(?<=\bdata-astro-cid-|\bastro-)[a-z\d]{8}\b/g;

/** Most pages have the same sheets as the one before. */
const memo = createMemo();

/**
 * What has changed in the styles of a page, in words, with the declarations concerned. A tool such as Tailwind makes a
 * rule for any word in the source that is the name of a class. Such a rule may come or go, if the page has no such class.
 */
export function compareStyles(before: Page, after: Page): { change: string; styles: string[] } | undefined {
  const sheets = [before.styles.join('\n'), after.styles.join('\n')];
  if (sheets[0] === sheets[1]) return undefined;
  const { addedOrLost, orders } = memo('change', sheets, () => findChange(readAll(before), readAll(after)));
  const swapped = findSwapped(orders, before);
  if (swapped) {
    const styles = swapped.map(({ text }) => text);
    return { change: `the styles ${styles.join(' and ')} change places`, styles };
  }
  const classes = new Set(
    before.tokens.flatMap(({ name, value }) => (name.startsWith('the class ') ? value.split(' ') : [])),
  );
  const applied = addedOrLost.find((it) => !it.isDefinition && it.classes.every((name) => classes.has(name)));
  return applied && { change: `the style ${applied.text} comes or goes`, styles: [applied.text] };
}

function findChange(before: Map<string, Style>, after: Map<string, Style>): Change {
  const [was, is] = [[...before.values()], [...after.values()]];
  const [keptBefore, keptAfter] = [
    was.filter(({ text }) => after.has(text)),
    is.filter(({ text }) => before.has(text)),
  ];
  const isMoved = ({ text }: Style, at: number): boolean => text !== keptAfter[at]?.text;
  const [start, end] = [Math.max(0, keptBefore.findIndex(isMoved)), keptBefore.findLastIndex(isMoved) + 1];
  return {
    addedOrLost: [...was.filter(({ text }) => !after.has(text)), ...is.filter(({ text }) => !before.has(text))],
    orders: [keptBefore.slice(start, end), keptAfter.slice(start, end)],
  };
}

/** Two styles that have changed places, and that may apply to one element. Those of two components seldom can. */
function findSwapped(orders: Change['orders'], { tokens }: Page): [Style, Style] | undefined {
  if (orders[0].length === 0) return undefined;
  const elements: string[][] = [[]];
  for (const { name, value } of tokens) {
    if (name.startsWith('<')) elements.push([]);
    else if (!name.startsWith('the text')) elements.at(-1)?.push(...(`${name} ${value}`.match(SCOPE) ?? []));
  }
  // A script may add an element of any component.
  const alone = orders[0].map(({ scope }) => (scope ? [scope] : []));
  for (const scopes of new Set([...elements, ...alone].map(String))) {
    const [was = [], is = []] = orders.map((it) => it.filter(({ scope }) => !scope || scopes.includes(scope)));
    const index = was.findIndex(({ text }, at) => text !== is[at]?.text);
    if (index >= 0) return [was[index] as Style, is[index] as Style];
  }
  return undefined;
}

/** By their text, in the order of the cascade. Of two that are alike, only the later one counts. */
function readAll({ styles }: Page): Map<string, Style> {
  const all = new Map<string, Style>();
  for (const style of styles.flatMap(readSheet)) {
    all.delete(style.text);
    all.set(style.text, style);
  }
  return all;
}

function readSheet(css: string): Style[] {
  const styles: Style[] = [];
  try {
    parse(css).walk((node) => {
      if (node.type === 'decl') styles.push(...readDeclaration(node));
      else if (node.type === 'atrule' && node.name === 'import')
        styles.push({ text: `@import ${node.params}`, classes: [], isDefinition: false });
    });
    return styles;
  } catch {
    // A browser makes what it can of a broken sheet, so it has to stay just as it is.
    return [{ text: css, classes: [], isDefinition: false }];
  }
}

function readDeclaration({ prop, value, important, parent }: Declaration): Style[] {
  const blocks: (Rule | AtRule)[] = [];
  for (let at = parent as Rule['parent']; at && at.type !== 'root'; at = at.parent as Rule['parent'])
    blocks.unshift(at as Rule | AtRule);
  const rule = blocks.at(-1)?.type === 'rule' ? (blocks.pop() as Rule) : undefined;
  const context = blocks.map((it) => (it.type === 'rule' ? it.selector : `@${it.name} ${it.params}`));
  const isDefinition = prop.startsWith('--') || context.some((it) => /^@(?:property|\S*keyframes)/.test(it));
  return (rule?.selectors ?? ['']).map((selector) => {
    const whole = [...context, selector].join(' ');
    // What is in parentheses or brackets, as in `:not(.open)`, need not be on the page.
    const required = whole.replace(/:where\((\.[\w-]+)/g, '$1(').replace(/(?<!\\)[([].*/, '');
    const classes = Array.from(required.matchAll(/\.((?:\\.|[\w-])+)/g), ([, name = '']) => name.replaceAll('\\', ''));
    // The element that a selector styles is named last. Each component has keyframes of its own names.
    const subject = selector.split(/[\s>+~]+(?![^([]*[)\]])/).at(-1) ?? '';
    const scope = subject.match(SCOPE)?.[0] ?? context.find((it) => it.includes('keyframes'));
    return { text: `${whole}{${prop}:${value}${important ? '!important' : ''}}`, classes, isDefinition, scope };
  });
}
