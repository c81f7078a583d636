// Pages that a site has localized by hand: in a locale's folder, or under a parameter such as `[lang]`.
import { shapeOf } from '../../runtime/route.ts';
import { prefixOf } from '../../runtime/url.ts';
import { splitLocale } from '../../runtime/url-paths.ts';
import type { PlanInput } from './plan.ts';
import type { Page } from './site.ts';

/** A folder or a file under `pages/` whose parameter is the locale. */
export const LOCALE_FOLDER = /^\[(\.\.\.)?(\w*(?:lang|locale|lng)\w*)\](?:\.astro)?$/i;

/** A route under a locale's prefix. */
export function routeIn({ settings, tags, prefixes }: PlanInput, tag: string, route: string): string {
  const prefix = prefixOf({ unprefixed: settings.prefixDefaultLocale ? undefined : tags[0], prefixes }, tag);
  return route === '/' ? prefix || route : prefix + route;
}

/** On a site with an `i18n` block, a page under `[lang]` serves that block's locales by itself. */
export function planParameterPage(
  route: string,
  input: PlanInput,
): Pick<Page, 'commonRoute' | 'routes' | 'localeParameter'> | undefined {
  const [, first = '', ...rest] = route.split('/');
  const [, mayBeEmpty, localeParameter] = LOCALE_FOLDER.exec(first) ?? [];
  if (!input.settings.adopted || localeParameter === undefined) return undefined;
  const commonRoute = `/${rest.join('/')}`;
  const served = Object.keys(input.settings.adopted.codes).filter(
    (tag) => mayBeEmpty || routeIn(input, tag, '/') !== '/',
  );
  return {
    commonRoute,
    localeParameter,
    routes: Object.fromEntries(served.map((tag) => [tag, routeIn(input, tag, commonRoute)])),
  };
}

/** Settles which locales the hand-written pages serve, and which are left to the generated ones. */
export function settleHandWritten(pages: Page[], input: PlanInput): void {
  const handWritten = pages.filter(({ kind }) => kind === 'hand-written');
  if (handWritten.length === 0) return;
  const { adopted, auto } = input.settings;
  const localized = pages.filter(({ kind }) => kind === 'localized');

  yieldToHandWritten(localized, handWritten);
  for (const page of handWritten) page.readsOwnUrl = !page.hidesOwnRoute && isOfLocaleByHand(page, handWritten, input);
  const translated = new Set(handWritten.flatMap((it) => (it.hidesOwnRoute ? it.commonRoute : [])));
  if (adopted)
    for (const page of localized.filter((it) => !translated.has(it.commonRoute))) keepIfReplaced(page, input);
  if (adopted || auto) lendAlongChains(pages, input);
}

/** A hand-written page takes the place of the generated one, for links and in the shape of its URL. */
function yieldToHandWritten(localized: Page[], handWritten: Page[]): void {
  const byShape = new Map(
    handWritten.flatMap((page) => Object.values(page.routes).map((it) => [shapeOf(it), page] as const)),
  );
  for (const page of localized) {
    for (const [tag, route] of Object.entries(page.routes)) {
      const winner = byShape.get(shapeOf(route));
      if (!winner) continue;
      delete page.routes[tag];
      winner.commonRoute = page.commonRoute;
      if (!winner.localeParameter) winner.isIndex = page.isIndex;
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

/** Where each declared locale has its own, the unprefixed page is one more, such as a page that picks a language. */
function keepIfReplaced(page: Page, { settings: { adopted }, tags }: PlanInput): void {
  if (Object.keys(adopted?.codes ?? {}).some((tag) => tag in page.routes)) return;
  const isOnlyRedirect = page.route === '/' && adopted?.redirectsHome;
  Object.assign(
    page,
    isOnlyRedirect ? { routes: {} } : { kind: 'shared', routes: { [tags[0] as string]: page.route } },
  );
}

/** A locale that has no page of its own gets the hand-written one of the nearest locale on its chain. */
function lendAlongChains(pages: Page[], input: PlanInput): void {
  const owners = new Map(
    pages
      .filter(({ kind }) => kind !== 'shared')
      .flatMap((page) => Object.keys(page.routes).map((tag) => [`${tag} ${page.commonRoute}`, page] as const)),
  );
  for (const commonRoute of new Set(pages.filter(({ kind }) => kind === 'hand-written').map((it) => it.commonRoute))) {
    for (const tag of input.tags) {
      const current = owners.get(`${tag} ${commonRoute}`);
      const onChain = (input.chains[tag] ?? []).map((it) => owners.get(`${it} ${commonRoute}`));
      const lender = onChain.find((page) => page?.kind === 'hand-written');
      if (!lender || lender === current || lender.localeParameter) continue;
      // A translated Markdown page takes its slug along.
      const usual = lender.hidesOwnRoute ? undefined : current?.routes[tag];
      const { rest } = splitLocale(Object.values(lender.routes)[0] ?? lender.route, input.prefixes);
      lender.routes[tag] = usual ?? routeIn(input, tag, rest || '/');
      delete current?.routes[tag];
    }
  }
}
