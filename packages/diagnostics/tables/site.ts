import { count, list, quote, suggest } from '../wording.ts';

const shownOn = (pages: string[]): string => (pages.length > 0 ? ` The link is on ${list(pages, 3)}.` : '');

/** What keeps localized pages from being wholly in their locales. */
export interface Unlocalized {
  links: { page: string; href: string }[];
  languages: { page: string; lang: string }[];
  /** The pages that have more than one canonical link. */
  canonicals: string[];
}

/** The hint for a dead link that only other locales' pages have, to a file that an endpoint would make. */
export function unlistedEndpointHint(route: string): string {
  return `Add '${route}' to the option endpoints, since that is built for the default locale only.`;
}

function sumUp({ links, languages, canonicals }: Unlocalized): string {
  const examples = Array.from(
    new Map(links.map((it) => [it.href, it])).values(),
    ({ href, page }) => `${quote(href)} on ${page}`,
  );
  const [language] = languages;
  return [
    links.length > 0 && `The locale is left by ${count(links.length, 'link')}: ${list(examples, 3)}.`,
    language &&
      `The \`lang\` is wrong on ${count(languages.length, 'page')}, such as ${language.page}, which has ${language.lang ? quote(language.lang) : 'none'}.`,
    canonicals.length > 0 &&
      `There is a second canonical link on ${count(canonicals.length, 'page')}, such as ${canonicals[0]}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Problems with options, routes and links. */
export const SITE_PROBLEMS = {
  'bad-option': (option: string, problem: string, hint: string) => ({
    message: `The option ${option} ${problem}.`,
    hint,
  }),
  'i18n-conflict': (option: string, ours: string, theirs: string) => ({
    message: `The option ${option} is ${ours}, but the \`i18n\` block of the Astro config makes it ${theirs}.`,
    hint: 'remove the option, since the block is read, or make the two agree.',
  }),
  'i18n-domains': () => ({
    message: 'The `i18n` block of the Astro config has `domains`, and locales can be told apart only by path.',
    hint: 'remove `domains`, and let each domain redirect to its prefix.',
  }),
  'i18n-locale-name': (name: string) => ({
    message: `The \`i18n\` block of the Astro config has the locale ${quote(name)}, which is not a language tag.`,
    hint: `give it one, and keep its URLs: { path: '${name}', codes: ['es'] }.`,
  }),
  'shared-prefix': (prefix: string, tags: string[]) => ({
    message: `The locales ${list(tags)} have the same prefix, /${prefix}/.`,
    hint: `give one of them another: locales: { '${tags[0]}': { prefix: '…' } }.`,
  }),
  'unknown-endpoint': (glob: string, guess: string | undefined) => ({
    message: `The option endpoints names ${quote(glob)}, which matches no endpoint.`,
    hint: suggest(guess, 'Write its route: pages/rss.xml.js has /rss.xml.'),
  }),
  'not-localized': (found: Unlocalized) => ({
    severity: 'warning' as const,
    message: sumUp(found),
    hint: 'Set vi18n({ auto: true }) to have all of this mended, with no edit to a page. Give a link `hreflang` if it is meant to leave.',
  }),
  'out-of-reach': (found: Unlocalized) => ({
    severity: 'warning' as const,
    message: `The option auto cannot change what an island hydrates, and does not know the pages of other integrations. ${sumUp(found)}`,
    hint: "In an island, write href('/about') from astro-vi18n/messages, or give it the link as a child. Elsewhere, add the prefix. Give a link `hreflang` if it is meant to leave.",
  }),
  'astro-too-old': (version: string, oldest: string) => ({
    message: `astro-vi18n needs Astro ${oldest} or later, and this site has ${version}.`,
    hint: 'run "npx @astrojs/upgrade".',
  }),
  'astro-changed': (expectation: string, version: string) => ({
    message: `astro-vi18n does not work with Astro ${version} here: it expects Astro to ${expectation}.`,
    hint: 'upgrade astro-vi18n, or go back to the version of Astro that worked. If both are the newest, please report this.',
  }),
  'starlight-routing': (tags: string[], prefixDefaultLocale: boolean) => ({
    message: `Starlight has Astro route locales its own way, under which the site's pages in ${list(tags)} would not be found.`,
    hint: `set prefixDefaultLocale: ${prefixDefaultLocale} in vi18n(), as Starlight has it, and give both the same locales.`,
  }),
  'starlight-locales': (tags: string[]) => ({
    severity: 'warning' as const,
    message: `Starlight builds no pages in ${list(tags)}, so those readers get its docs in the source language.`,
    hint: "add each to Starlight's option locales, under its prefix in URLs.",
  }),
  'unguarded-urls': (routes: string[]) => ({
    severity: 'warning' as const,
    message: `Pages that are rendered on demand are also served at ${list(routes)}. If this middleware guards pages by their paths, it does not guard those.`,
    hint: 'set vi18n({ auto: true }), under which its paths have no locale, or compare context.routePattern.',
  }),
  'unlocalized-page': () => ({
    severity: 'warning' as const,
    message: 'This page is built in the default locale only, because astro-vi18n does not know its type of file.',
    hint: 'import it from an .astro page, and put an underscore before its name.',
  }),
  'locale-folder': (file: string, tag: string, prefix: string) => ({
    message: `${file} is in a folder named after the locale ${tag}, whose URLs start with /${prefix}/.`,
    hint: `rename the folder to ${prefix}.`,
  }),
  'unknown-route': (option: string, route: string, guess: string | undefined) => ({
    message: `${option} names ${quote(route)}, which matches no page that can be localized.`,
    hint: suggest(guess, "Write the route as the page's file spells it, without a locale."),
  }),
  'path-parameters': (route: string, translated: string) => ({
    message: `The translated path ${quote(translated)} does not have the parameters of ${quote(route)}.`,
    hint: 'keep each [parameter] as it is, and translate only the text around it.',
  }),
  'route-collision': (path: string, first: string, second: string) => ({
    message: `${first} and ${second} would both write ${path}.`,
    hint: 'rename or remove one of them, or change its translated path or its getStaticPaths().',
  }),
  'locale-in-params': (file: string, path: string, route: string) => ({
    message: `${file} makes the path ${path}, which starts with a locale.`,
    hint: `locale prefixes are added for you, so leave them out of getStaticPaths(). To keep the page as it is, set exclude: ['${route}'].`,
  }),
  'encoded-response': (url: string, encoding: string) => ({
    severity: 'warning' as const,
    message: `The response for ${url} is encoded as ${quote(encoding)}, which we cannot undo, so it is not localized.`,
    hint: 'in your middleware, use gzip, or leave compression to the server in front of the site.',
  }),
  'unusable-text': (id: string, tag: string, text: string) => ({
    severity: 'warning' as const,
    message: `The text ${quote(text)} stays untranslated in ${tag}, because the message ${quote(id)} cannot be rendered from it.`,
    hint: "a translation has only the values that the default locale's text shows, and gets them as text or as numbers.",
  }),
  'broken-link': (url: string, written: string, guess: string | undefined, pages: string[], inMessage: boolean) => ({
    message: `There is no page or file at ${url}${url === written ? '' : `, where ${quote(written)} leads`}.${shownOn(pages)}`,
    hint: suggest(
      guess,
      `${inMessage ? 'Routes are the same in every language.' : 'In a page, href(route) adds the base and the locale.'} If something else serves it, add it to links.ignore.`,
    ),
  }),
  'lookalike-link': (url: string, found: string, pages: string[]) => ({
    message: `There is no page or file at ${url}. The one at ${found} looks the same, but its accents are stored another way, and most hosts tell the two apart.${shownOn(pages)}`,
    hint: `link to ${found}, or type the name of the file again.`,
  }),
  'broken-anchor': (targets: string[], id: string, near: string[], pages: string[]) => ({
    message: `${list(targets, 3)} ${targets.length > 1 ? 'have' : 'has'} no element with the id ${quote(id)}.${shownOn(pages)}`,
    hint: suggest(
      near[0] && `#${near[0]}`,
      `Ids are the same in every language.${
        near.length > 1
          ? ` Also there: ${near
              .slice(1)
              .map((it) => `#${it}`)
              .join(', ')}.`
          : ''
      }`,
    ),
  }),
  'bad-path': (file: string, path: string, tag: string) => ({
    message: `In ${tag}, ${file} makes the path ${quote(path)}, which cannot be a page's.`,
    hint: 'a slug cannot be empty, "." or "..", or hold a backslash. If it is the text of a message, correct that.',
  }),
  'missing-static-paths': (file: string) => ({
    message: `${file} has [parameters] in its name, but does not export getStaticPaths().`,
    hint: 'export it, or render the page on demand with `export const prerender = false`.',
  }),
  'absent-locale': (tag: string) => ({
    message: `This folder has no page in ${tag}.`,
    hint: `build with VI18N_LOCALES=${tag}, and merge that output into it.`,
  }),
  'links-deferred': (what: string, how: string) => ({
    severity: 'notice' as const,
    message: `Not checked yet: ${what}.`,
    hint: how,
  }),
};
