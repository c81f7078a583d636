import * as fc from 'fast-check';

const WORDS = [
  'tea',
  'Warm the pot',
  'Hi!',
  "it's",
  '"so"',
  '2 * 3',
  '[sic]',
  'a_b c',
  '&amp; co',
  '&lt;b&gt;',
  '&nbsp;',
  '&#123;x&#125;',
  '- one',
  '# two',
  'back\\slash',
  '$sum',
  'naïve',
  '茶',
  '🙂',
  ',',
  '</'.replace('<', '&lt;'),
];
const SPACES = ['', ' ', ' ', ' ', '\n  ', '\n\n\t'];
const EXPRESSIONS = [
  'name',
  'year',
  'items.length',
  'data.absent',
  'data.big',
  "' '",
  "'quoted words'",
  "items.length === 1 ? 'cup' : 'cups'",
  "open ? 'Open now' : 'Closed'",
  "items.length > 1 && 's'",
  "name || 'Nobody here'",
  'open && <i>new one</i>',
  '!open && <i>old one</i>',
  `\`by \${name}\``,
  'items.map((t) => <u>{t} cup</u>)',
  // Values that are safe only under their guard.
  "nobody ? `signed in as ${nobody.name}` : 'signed out'",
  "!nobody ? 'no one' : `${nobody.name} and ${nobody.friends.length} friends`",
  "items.length === 0 ? 'No cups' : items.length === 1 ? 'One cup' : `${items[1].toUpperCase()} and more`",
  // Values of which the rules know nothing.
  'loose.element',
  'loose.no',
  'loose.list',
  'loose.nothing || "Not much"',
  'loose.price',
  'later()',
  'format(loose.list)',
  // Numbers that are not counts.
  "loose.price == 1 ? 'dollar' : 'dollars'",
  'loose.half > 1 ? `${loose.half} cups` : `${loose.half} cup`',
  "loose.below === 1 ? 'degree' : 'degrees'",
  "loose.nothing > 1 && 's'",
];
const INLINE = [
  'strong',
  'em',
  'b',
  'a href="/"',
  'a href="https://example.org/a_(b)"',
  'a href="mailto:a@example.com" title="Write to us"',
  'span CLASS="x y"',
  'Badge',
  'Badge label="A label"',
  'code',
  'span translate="no"',
];
const LONE = [
  '<br />',
  '<img src="data:," alt="A cat &amp; a dog" />',
  '<input placeholder="Your name" aria-label={open ? "Search" : "Find"} />',
  '<Badge label="Alone" />',
];
const BLOCKS = ['p', 'div', 'h2 title="More about it"', 'Card', 'Card label="Its heading"'];

const pick = (list) => fc.constantFrom(...list);
const around = (tags, content) =>
  fc.tuple(pick(tags), content).map(([tag, inner]) => `<${tag}>${inner}</${tag.split(' ')[0]}>`);
const joined = (item, maxLength) =>
  fc
    .tuple(fc.array(fc.tuple(pick(SPACES), item), { minLength: 1, maxLength }), pick(SPACES))
    .map(([all, last]) => all.flat().join('') + last);

function inline(depth) {
  // A link cannot be in a link.
  const tags = depth === 2 ? INLINE : INLINE.filter((it) => !it.startsWith('a '));
  const item = fc.oneof(
    { weight: 6, arbitrary: pick(WORDS) },
    { weight: 3, arbitrary: pick(EXPRESSIONS).map((it) => `{${it}}`) },
    { weight: 1, arbitrary: pick(LONE) },
    { weight: depth > 0 ? 3 : 0, arbitrary: depth > 0 ? around(tags, inline(depth - 1)) : pick(WORDS) },
  );
  return joined(item, depth * 2 + 2);
}

const body = joined(
  fc.oneof(around(BLOCKS, inline(2)), around(['section', 'Card'], joined(around(BLOCKS, inline(2)), 2))),
  3,
);

const CONSTANTS = `const name = 'Ana';
const year = new Date(2026, 5).getFullYear();
const items = ['a', 'b'];
const open = items.length > 0;
const data: Record<string, number | undefined> = { big: 12345.6789 };
const nobody = null as { name: string; friends: string[] } | null;
const plain: Record<string, any> = { no: false, list: ['x', 'y'], price: '1.50', half: 0.5, below: -1 };
const format = (it: any) => it;
export { name, year, items, open, data, nobody, plain, format };`;

/** Each kind of template has elements of its own, and only Astro's awaits a promise. */
const OWN_VALUES = {
  astro:
    "const later = async () => 'soon';\nconst loose: typeof plain = { ...plain, element: Astro.slots.render('none').then(() => 'late') };",
  react: 'const later = () => <s />;\nconst loose: typeof plain = { ...plain, element: <u /> };',
};

/** A site of generated pages and React components, the same for the same seed. */
export async function generateSite(seed, pages) {
  const files = {
    'src/values.ts': CONSTANTS,
    'src/Badge.astro': '---\nconst { label } = Astro.props;\n---\n<mark title={label}><slot /></mark>',
    'src/Card.astro': '---\nconst { label } = Astro.props;\n---\n<article><h3>{label}</h3><slot /></article>',
    'src/parts.tsx': `import type { ReactNode } from 'react';
type Props = { label?: string; children?: ReactNode };
export const Badge = ({ label, children }: Props) => <mark title={label}>{children}</mark>;
export const Card = ({ label, children }: Props) => <article><h3>{label}</h3>{children}</article>;`,
  };
  const values = "import { data, format, items, name, nobody, open, plain, year } from '../values.ts';";
  const samples = await fc.sample(fc.tuple(body, body, fc.boolean(), fc.boolean()), { seed, numRuns: pages });
  for (const [index, [astro, react, isScoped, isCrlf]] of samples.entries()) {
    const saved = (text) => (isCrlf ? text.replaceAll('\n', '\r\n') : text);
    files[`src/react/Part${index}.tsx`] = saved(
      `${values}\nimport { Badge, Card } from '../parts.tsx';\n${OWN_VALUES.react}\nexport default () => <>${react.replaceAll('CLASS', 'className')}</>;`,
    );
    files[`src/pages/page${index}.astro`] = saved(`---
${values}
import Badge from '../Badge.astro';
import Card from '../Card.astro';
import Part from '../react/Part${index}.tsx';
${OWN_VALUES.astro}
---
<main>${astro.replaceAll('CLASS', 'class')}<Part /></main>${isScoped ? '\n<style>strong { color: red }</style>' : ''}`);
  }
  return files;
}
