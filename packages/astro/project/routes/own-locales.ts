// Pages that a site has localized by hand: in a locale's folder, or under a parameter such as `[lang]`.
import { shapeOf } from '../../../runtime/route.ts';
import { splitLocale } from '../../../runtime/url-paths.ts';
import { isWrittenForLocale, type Page } from '../../model/page.ts';
import { type Placed, type PlanInput, routeIn } from './plan-input.ts';

/** A folder or a file under `pages/` whose parameter is the locale. */
export const LOCALE_FOLDER = /^\[(\.\.\.)?(\w*(?:lang|locale|lng)\w*)\](?:\.astro)?$/i;

/** On a site with an `i18n` block, a page under `[lang]` serves that block's locales by itself. */
export function planParameterPage(route: string, input: PlanInput): Placed | undefined {
  const [, first = '', ...rest] = route.split('/');
  const [, mayBeEmpty, parameter] = LOCALE_FOLDER.exec(first) ?? [];
  if (!input.settings.adopted || parameter === undefined) return undefined;
  const writtenRoute = `/${rest.join('/')}`;
  const served = Object.keys(input.settings.adopted.codes).filter(
    (tag) => mayBeEmpty || routeIn(input, tag, '/') !== '/',
  );
  return {
    kind: 'by-parameter',
    parameter,
    writtenRoute,
    routes: Object.fromEntries(served.map((tag) => [tag, routeIn(input, tag, writtenRoute)])),
  };
}

/** Settles which locales the hand-written pages serve, and which are left to the generated ones. */
export function settleHandWritten(pages: Page[], input: PlanInput): void {
  const handWritten = pages.filter(isWrittenForLocale);
  if (handWritten.length === 0) return;
  const { adopted, auto } = input.settings;
  const generated = pages.filter(({ kind }) => kind === 'generated');

  yieldToHandWritten(generated, handWritten);
  for (const page of handWritten)
    if (page.kind === 'in-folder') page.readsOwnUrl = isOfLocaleByHand(page, handWritten, input);
  const translated = new Set(handWritten.flatMap((it) => (it.kind === 'beside-source' ? it.writtenRoute : [])));
  if (adopted)
    for (const page of generated.filter((it) => !translated.has(it.writtenRoute))) keepIfReplaced(page, input);
  if (adopted || auto) lendAlongChains(pages, input);
}

/** A hand-written page takes the place of the generated one, for links and in the shape of its URL. */
function yieldToHandWritten(generated: Page[], handWritten: Page[]): void {
  const byShape = new Map(
    handWritten.flatMap((page) => Object.values(page.routes).map((it) => [shapeOf(it), page] as const)),
  );
  for (const page of generated) {
    for (const [tag, route] of Object.entries(page.routes)) {
      const winner = byShape.get(shapeOf(route));
      if (!winner) continue;
      delete page.routes[tag];
      winner.writtenRoute = page.writtenRoute;
      if (winner.kind !== 'by-parameter') winner.isIndex = page.isIndex;
    }
  }
}

/** The code of a locale that was made by hand reads its language from the URL, so `auto` must not hide that. */
function isOfLocaleByHand({ routes }: Page, handWritten: Page[], { settings, config, prefixes }: PlanInput): boolean {
  const [tag = ''] = Object.keys(routes);
  const isDeclared =
    settings.adopted?.codes[tag] !== undefined || config.starlight?.prefixes.includes(prefixes[tag] ?? '');
  return isDeclared || handWritten.some(({ route }) => route === `/${prefixes[tag]}`);
}

/** If every locale of the block has its own `en/index.astro`, then `index.astro` picks a language, and is built once. */
function keepIfReplaced(page: Page, { settings: { adopted }, tags }: PlanInput): void {
  if (Object.keys(adopted?.codes ?? {}).some((tag) => tag in page.routes)) return;
  const isOnlyRedirect = page.route === '/' && adopted?.redirectsHome;
  Object.assign(
    page,
    isOnlyRedirect ? { routes: {} } : { kind: 'excluded', routes: { [tags[0] as string]: page.route } },
  );
}

/** A locale that has no page of its own gets the hand-written one of the nearest locale on its chain. */
function lendAlongChains(pages: Page[], input: PlanInput): void {
  const owners = new Map(
    pages
      .filter(({ kind }) => kind !== 'excluded')
      .flatMap((page) => Object.keys(page.routes).map((tag) => [`${tag} ${page.writtenRoute}`, page] as const)),
  );
  for (const writtenRoute of new Set(pages.filter(isWrittenForLocale).map((it) => it.writtenRoute))) {
    for (const tag of input.tags) {
      const current = owners.get(`${tag} ${writtenRoute}`);
      const onChain = (input.chains[tag] ?? []).map((it) => owners.get(`${it} ${writtenRoute}`));
      const lender = onChain.find((page) => page && isWrittenForLocale(page));
      if (!lender || lender === current || lender.kind === 'by-parameter') continue;
      // A translated Markdown page takes its slug along.
      const usual = lender.kind === 'beside-source' ? undefined : current?.routes[tag];
      const { rest } = splitLocale(Object.values(lender.routes)[0] ?? lender.route, input.prefixes);
      lender.routes[tag] = usual ?? routeIn(input, tag, rest || '/');
      delete current?.routes[tag];
    }
  }
}
