import type { Language } from './languages.ts';
import type { Random } from './random.ts';
import { ANCHOR, routeOf, urlOf } from './routes.ts';

/** A markdown message, and the HTML that it should give. They are written side by side, with no parser between. */
export interface Markdown {
  lines: string[];
  html: string;
}

type Span = [source: string, html: string];

/** A header, two paragraphs and a list, with emphasis, a variable, an external link and a link to one of `pages`. */
export function inventMarkdown(random: Random, { tag, words }: Language, pages: number): Markdown {
  const phrase = (around: (text: string) => Span): Span => around(words(random, 1, 4));
  const plain = (): Span => phrase((text) => [text, text]);
  const emphasis = (): Span => phrase((text) => [`*${text}*`, `<em>${text}</em>`]);
  const strong = (): Span => phrase((text) => [`**${text}**`, `<strong>${text}</strong>`]);
  const variable: Span = ['{name}', '{name}'];

  const route = routeOf(random.between(0, pages - 1));
  const internal = phrase((text) => [
    `[${text}](internal.replace:${route}#${ANCHOR})`,
    `<a href="${urlOf(route, tag)}#${ANCHOR}">${text}</a>`,
  ]);
  const address = `https://example.org/${random.between(1, 9999)}`;
  const external = phrase((text) => [
    `[${text}](external.new:${address})`,
    `<a href="${address}" target="_blank" rel="noopener noreferrer">${text}</a>`,
  ]);

  const prose = [
    line('# ', 'h2', [plain()]),
    line('', 'p', [plain(), variable, strong(), plain(), internal]),
    line('', 'p', [emphasis(), plain(), external, plain()]),
  ];
  const items = random.several(2, 3, () => line('- ', 'li', [plain(), random.pick([emphasis, strong])()]));
  const htmlOf = (spans: Span[]): string => spans.map(([, html]) => html).join('');
  return { lines: [...prose, ...items].map(([source]) => source), html: `${htmlOf(prose)}<ul>${htmlOf(items)}</ul>` };
}

function line(marker: string, element: string, spans: Span[]): Span {
  return [
    marker + spans.map(([source]) => source).join(' '),
    `<${element}>${spans.map(([, html]) => html).join(' ')}</${element}>`,
  ];
}
