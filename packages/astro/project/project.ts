import { realpathSync } from 'node:fs';
import path from 'node:path';
import type { Compilation } from '../../compiler/compiler.ts';
import { isPseudoTag } from '../../compiler/locales/tag.ts';
import { createMemo } from '../../compiler/memo.ts';
import { type Folders, projectPath } from '../../compiler/read/catalog-files.ts';
import { SiteContent } from '../../content/files/site-content.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { diagnose } from '../../diagnostics/table.ts';
import type { Locale } from '../../runtime/catalog.ts';
import { localeOf } from '../../runtime/catalog.ts';
import { groupBy } from '../../runtime/group.ts';
import { hasParameters } from '../../runtime/route.ts';
import type { Routing } from '../../runtime/url.ts';
import type { Prefixes } from '../../runtime/url-paths.ts';
import { type InjectedRoute, planInjectedRoutes } from '../model/astro-routes.ts';
import { isMadeFor, type Page } from '../model/page.ts';
import type { SiteConfig } from '../model/site.ts';
import { adoptI18n } from './astro-i18n.ts';
import { Catalogs } from './catalogs.ts';
import { readFunctionNames } from './function-names.ts';
import type { Settings } from './options.ts';
import { matchGlobs } from './routes/globs.ts';
import { planPages } from './routes/plan.ts';
import type { PlanInput } from './routes/plan-input.ts';
import { planRouting } from './routes/routing.ts';
import { pagesFolder, type RouteFile, scanPublicFiles, scanRouteFiles } from './routes/scan.ts';
import { findStarlightConflict, listDocsLocales } from './routes/starlight.ts';
import { warnOfUnguardedUrls } from './routes/unguarded.ts';

const CACHE_FILE = 'astro-vi18n/catalogs.cache';

/** The site's routes in every locale. */
export interface RoutePlan {
  pages: Page[];
  injected: InjectedRoute[];
  /** The file of `3xx.astro`, if Astro takes it for the template of redirects. */
  redirectTemplate: string | undefined;
  routing: Routing;
  /** Everything that a link can name, as translators write it. */
  routes: string[];
  /** Endpoints, and the routes that other integrations add. */
  others: RouteFile[];
  diagnostics: Diagnostic[];
}

/** What only Astro can tell of the routes, once every integration has had its say. */
export interface LearnedRoutes {
  /** The routes of other integrations. */
  added: RouteFile[];
  /** By file, the pages whose `prerender` another integration has changed. */
  prerender: Record<string, boolean>;
}

/** What a project is read for. `edit` is any work that needs the catalogs' syntax trees, which the cache does not hold. */
export type Purpose = 'dev' | 'build' | 'check' | 'edit';

/** A site's catalogs and routes as they are on disk. The integration and the command both work from it. */
export class Project {
  readonly config: SiteConfig;
  readonly settings: Settings;
  readonly isDev: boolean;
  readonly folders: Folders;
  /** The absolute path of the user's functions, and their names. */
  readonly functions: { file: string; names: string[] } | undefined;
  readonly catalogs: Catalogs;
  plan: RoutePlan;
  readonly content: SiteContent = new SiteContent(this);
  /** The root without symbolic links, as Vite spells it. */
  readonly realRoot: string;
  readonly #memo = createMemo();
  #learned: LearnedRoutes = { added: [], prerender: {} };

  constructor(config: SiteConfig, given: Settings, purpose: Purpose) {
    const isDev = purpose === 'dev';
    const settings = config.i18n ? adoptI18n(given, config.i18n, pagesFolder(config)) : given;
    this.config = config;
    this.settings = settings;
    this.isDev = isDev;
    this.realRoot = realpathSync(config.root);
    const pseudo = settings.pseudoLocales === 'always' || (settings.pseudoLocales === 'dev' && isDev);
    this.folders = {
      root: config.root,
      messages: path.resolve(config.root, settings.messages),
      components: config.srcDir,
      // Pages under `[lang]` serve only the locales of the `i18n` block, so a site may list a pseudo-locale there.
      declared: Object.keys(settings.adopted?.codes ?? {}).filter((tag) => !(pseudo && isPseudoTag(tag))),
    };
    if (settings.functions !== undefined) {
      const file = path.resolve(config.root, settings.functions);
      this.functions = { file, names: readFunctionNames(file, settings.functions) };
    }
    const cache = { file: path.join(config.cacheDir, CACHE_FILE), mayUseWorker: purpose === 'build' };
    this.catalogs = new Catalogs(
      this.folders,
      { ...settings, functionNames: this.functions?.names ?? [], pseudo },
      purpose === 'build' || purpose === 'check' ? cache : undefined,
    );
    this.plan = this.#planRoutes();
    this.readImports();
  }

  get compilation(): Compilation {
    return this.catalogs.compilation;
  }

  /** The default locale first. */
  get locales(): Locale[] {
    return this.catalogs.outline.locales.map(({ catalog }) => localeOf(catalog));
  }

  /** The default locale first. */
  get tags(): string[] {
    return this.locales.map(({ tag }) => tag);
  }

  get prefixes(): Prefixes {
    return Object.fromEntries(this.tags.map((tag) => [tag, this.settings.locales?.[tag]?.prefix ?? tag.toLowerCase()]));
  }

  /** For each locale, its own tag and then those that it falls back to. */
  get chains(): Record<string, string[]> {
    const { locales } = this.catalogs.outline;
    return this.#memo('chains', [locales], () =>
      Object.fromEntries(locales.map(({ catalog }) => [catalog.tag, catalog.chain])),
    );
  }

  /** The locales that have hand-written pages with parameters, which pick their entries by folder. */
  get pickingLocales(): string[] {
    const pages = this.plan.pages.filter(({ route }) => hasParameters(route));
    return pages.flatMap((page) => Object.keys(page.routes).filter((tag) => isMadeFor(page, tag)));
  }

  /** The locales that Starlight serves too, if the site uses it. */
  get docsLocales(): string[] | undefined {
    return listDocsLocales(this.config, this.prefixes);
  }

  get diagnostics(): Diagnostic[] {
    return [...this.compilation.diagnostics, ...this.plan.diagnostics, ...this.content.diagnostics];
  }

  /** A module's path from the root. Vite names it by its real path, and the root may be a symbolic link. */
  fileOf(absolute: string): string {
    const [file, real] = [this.config.root, this.realRoot].map((root) => projectPath(root, absolute)) as [
      string,
      string,
    ];
    return file.startsWith('../') && !real.startsWith('../') ? real : file;
  }

  /** Finds again the Markdown and data files that the site's code imports. */
  readImports(): void {
    if (this.settings.auto && this.tags.length > 0) this.content.readImports();
  }

  /** Reads the pages again. */
  replan(learned = this.#learned): void {
    this.#learned = learned;
    const plan = this.#planRoutes();
    // Saving a page seldom changes the plan, and what was made from the old one can then stay.
    if (JSON.stringify(plan) !== JSON.stringify(this.plan)) this.plan = plan;
  }

  #planRoutes(): RoutePlan {
    const { config, settings, tags, prefixes, chains, isDev } = this;
    const markdown = [`**/*.{md,markdown,mdown,mkdn,mkd,mdwn${config.hasMdx ? ',mdx' : ''}}`, '!**/_*'];
    if (settings.auto && tags.length > 0)
      this.content.readPages({ base: pagesFolder(config), patterns: markdown }, matchGlobs(settings.exclude));
    const found = scanRouteFiles(config).map((it) => ({
      ...it,
      prerender: this.#learned.prerender[it.file] ?? it.prerender,
    }));
    const template = found.find(({ route, isPage }) => config.hasRedirectTemplate && isPage && route === '/3xx');
    const input: PlanInput = {
      config,
      settings,
      tags,
      prefixes,
      content: this.content,
      chains,
      isDev,
      files: found.filter((it) => it !== template),
    };
    const diagnostics: Diagnostic[] = [];
    const pages = planPages(input, diagnostics);
    const planned = new Set(pages.map(({ file }) => file));
    const others = [...input.files.filter(({ isPage, file }) => !isPage && !planned.has(file)), ...this.#learned.added];
    diagnostics.push(
      ...findSharedPrefixes(prefixes),
      ...(settings.auto ? [] : warnOfUnguardedUrls(config, pages)),
      ...findStarlightConflict(input, pages),
    );
    const publicFiles = scanPublicFiles(config);
    const publicPages = publicFiles.flatMap((file) =>
      file.endsWith('/index.html') ? file.slice(0, -'/index.html'.length) || '/' : [],
    );
    return {
      pages,
      others,
      injected: planInjectedRoutes(pages, prefixes, isDev),
      redirectTemplate: template?.file,
      routing: planRouting(input, pages, { others, publicFiles: [...publicFiles, ...publicPages] }),
      routes: [
        ...new Set([
          ...pages.map(({ writtenRoute }) => writtenRoute),
          ...others.map(({ route }) => route),
          ...publicFiles,
          ...publicPages,
        ]),
      ],
      diagnostics,
    };
  }
}

function findSharedPrefixes(prefixes: Prefixes): Diagnostic[] {
  const byPrefix = groupBy(Object.keys(prefixes), (tag) => prefixes[tag]?.toLowerCase() ?? '');
  return [...byPrefix].flatMap(([prefix, tags]) =>
    tags.length > 1 ? diagnose('shared-prefix', undefined, prefix, tags) : [],
  );
}
