// Compares the styles of two pages by their declarations, since a bundler is free to split and join the sheets.
import { type AtRule, type Declaration, parse, type Rule } from 'postcss';
import { createMemo } from '../compiler/memo.ts';
import { groupBy } from '../runtime/group.ts';
import type { Page } from './page.ts';
import { createRivalTest, familyOf, marksOf, specificityOf } from './rivals.ts';

/** One declaration, for one selector. */
interface Style {
  /** With the at-rules around it: `@media print h1{color:red}`. */
  text: string;
  /** The classes that an element must have for it to apply. */
  classes: string[];
  /** It defines something that other declarations may use, and does nothing by itself. */
  isDefinition: boolean;
  /** What it sets, as far as that can override another: `margin` for `margin-top`. */
  family: string;
  /** What the element that it styles must have: `<p>`, `.note`, and the mark of a component. */
  marks: string[];
  specificity?: string | undefined;
}

/** How two lists of style sheets differ. */
interface Change {
  addedOrLost: Style[];
  /** Each two of one family and one specificity that have changed places. */
  swapped: [Style, Style][];
}

/** Most pages have the same sheets as the one before. */
const memo = createMemo();

/**
 * What has changed in the styles of a page, in words, with the declarations concerned. Two that change places
 * count only if one may override the other. A tool such as Tailwind makes a
 * rule for any word in the source that is the name of a class. Such a rule may come or go, if the page has no such class.
 */
export function compareStyles(before: Page, after: Page): { change: string; styles: string[] } | undefined {
  const sheets = [before.styles.join('\n'), after.styles.join('\n')];
  if (sheets[0] === sheets[1]) return undefined;
  const { addedOrLost, swapped } = memo('change', sheets, () => findChange(readAll(before), readAll(after)));
  const rivals = swapped.length > 0 ? swapped.find(createRivalTest(before)) : undefined;
  if (rivals) {
    const styles = rivals.map(({ text }) => text);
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
  const places = new Map(is.map(({ text }, index) => [text, index]));
  const kept = was.flatMap((style) =>
    places.has(style.text) ? { style, place: places.get(style.text) as number } : [],
  );
  const swapped = [...groupBy(kept, ({ style }) => style.family).values()].flatMap((family) =>
    family.flatMap((first, index) =>
      family
        .slice(index + 1)
        .flatMap(({ style, place }): [Style, Style][] => (place < first.place ? [[first.style, style]] : [])),
    ),
  );
  return {
    addedOrLost: [...was.filter(({ text }) => !after.has(text)), ...is.filter(({ text }) => !before.has(text))],
    swapped: swapped.filter(([{ specificity: a }, { specificity: b }]) => !a || !b || a === b),
  };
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
        styles.push({ text: `@import ${node.params}`, classes: [], isDefinition: false, family: '', marks: [] });
    });
    return styles;
  } catch {
    // A browser makes what it can of a broken sheet, so it has to stay just as it is.
    return [{ text: css, classes: [], isDefinition: false, family: '', marks: [] }];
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
    const text = `${whole}{${prop}:${value}${important ? '!important' : ''}}`;
    const specificity = specificityOf([...context.filter((it) => !it.startsWith('@')), selector]);
    const family = context.find((it) => /^@\S*(?:keyframes|property)/.test(it)) ?? familyOf(prop);
    return { text, classes, isDefinition, family, marks: marksOf(selector), specificity };
  });
}
