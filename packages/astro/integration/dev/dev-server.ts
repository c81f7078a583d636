import path from 'node:path';
import type { AstroIntegrationLogger } from 'astro';
import type { Plugin } from 'vite';
import { awaitSaved } from '../../../compiler/read/await-saved.ts';
import { isInside, projectPath } from '../../../compiler/read/catalog-files.ts';
import { recordFile } from '../../../compiler/read/input.ts';
import { CODE_FILE } from '../../../content/files/imports.ts';
import { isTextFile } from '../../../content/text/text-file.ts';
import { errorsIn } from '../../../diagnostics/diagnostic.ts';
import { log } from '../../../diagnostics/report.ts';
import { formatDiagnostic } from '../../../diagnostics/terminal.ts';
import { describeContent } from '../../project/describe-content.ts';
import { describeDrafts } from '../../project/describe-drafts.ts';
import { describeImports } from '../../project/describe-imports.ts';
import { readFunctionNames } from '../../project/function-names.ts';
import { toModuleId } from '../../project/package-file.ts';
import type { Project } from '../../project/project.ts';
import { pagesFolder } from '../../project/routes/scan.ts';
import { writeTypes } from '../../project/types-file.ts';
import { IMPORTED } from '../vite/imported-files.ts';
import { DEV_CATALOGS, VIRTUAL } from '../vite/virtual-modules.ts';
import { afterStart, interceptReloads, NAME_PAGE, renewMiddleware, Transforms } from './races.ts';

/** The file whose change makes Astro restart, which is the only way to change the injected routes. */
export const RESTART_FILE = 'routes.stamp';

/** What the generated modules were made from. */
type State = Pick<Project, 'compilation' | 'plan'> & { content: string; imports: string };

/** Keeps `astro dev` in step with the catalogs and the pages. `folder` is the integration's own, under `.astro/`. */
export function devServer(project: Project, folder: string, logger: AstroIntegrationLogger): Plugin {
  const startedWith = describeRoutes(project);
  const initial: State = stateOf(project);
  const states = new Map<string, State>();
  const transforms = new Transforms();

  return {
    name: 'astro-vi18n:dev-server',
    apply: 'serve',
    enforce: 'pre',
    configureServer(server) {
      server.watcher.add(project.folders.messages);
      const storeFile = project.settings.auto ? path.resolve(folder, '../../data-store.json') : undefined;
      interceptReloads(server, () => describeRoutes(project) !== startedWith, storeFile);
      afterStart(server, () => {
        project.readImports();
        refresh(project, pagesFolder(project.config), true, folder, logger);
        const mustRestart = describeRoutes(project) !== startedWith || changesFunctions(project);
        // Any catalog file has them all read again.
        server.watcher.emit('change', mustRestart ? path.join(folder, RESTART_FILE) : recordFile(project.folders));
      });
      server.middlewares.use((request, response, next) => {
        const locale = project.compilation.locales.find(({ catalog }) =>
          request.url?.endsWith(`${DEV_CATALOGS}${catalog.tag}.json`),
        );
        if (locale) response.setHeader('content-type', 'application/json').end(JSON.stringify(locale.catalog));
        else next();
      });
    },
    load: {
      filter: { id: /virtual:vi18n\/(?:site$|catalog\/)/ },
      order: 'pre',
      handler(id) {
        if (this.environment.mode === 'dev') transforms.add(this.environment, id);
      },
    },
    transform: {
      filter: { id: /vite\/dist\/client\/client\.mjs/ },
      handler: (code) => ({ code: code + NAME_PAGE, map: null }),
    },
    // Runs for each of Vite's environments, the browser's first. Two changes may be under way at once, so each
    // environment is brought up from the state that it last saw.
    async hotUpdate({ type, file, modules, server }) {
      const { name, moduleGraph } = this.environment;
      if (name === 'client') {
        const changed = path.resolve(file);
        if (type !== 'delete' && (isCatalogFile(project, changed) || isNamedFile(project, changed)))
          await awaitSaved(file, () => server.watcher.emit('change', file));
        const isRefreshed = refresh(project, changed, type === 'update', folder, logger);
        const mustRestart =
          (isRefreshed && describeRoutes(project) !== startedWith) ||
          (changed === project.functions?.file && changesFunctions(project));
        if (mustRestart) server.watcher.emit('change', path.join(folder, RESTART_FILE));
      }

      // The restart drops every module.
      if (describeRoutes(project) !== startedWith) return [];
      const now = stateOf(project);
      const before = states.get(name) ?? initial;
      const stale = staleModules(before, now);
      states.set(name, now);
      // A translation takes front matter from its source, so its module is out of date with that file.
      const translations = translationsOf(project, file).flatMap((it) => [...(moduleGraph.getModulesByFile(it) ?? [])]);
      const standIns =
        before.imports === now.imports
          ? []
          : [...moduleGraph.idToModuleMap.values()].filter(({ id }) => id?.startsWith(IMPORTED));
      const isUnaffected = stale.length + translations.length + standIns.length === 0;
      if (!isUnaffected) await transforms.settle();
      if (!isUnaffected || modules.length > 0) renewMiddleware(this.environment);
      if (isUnaffected) return undefined;
      // Astro reloads the browser once the server has dropped these. A reload sent from here would come too early.
      return [
        ...modules,
        ...translations,
        ...standIns,
        ...stale.flatMap((module) => moduleGraph.getModuleById(`\0${VIRTUAL}${module}`) ?? []),
      ];
    },
  };
}

const contentStates = new WeakMap<Project, { revision: number; content: string; imports: string }>();

function stateOf(project: Project): State {
  const { compilation, plan, content } = project;
  let known = contentStates.get(project);
  if (known?.revision !== content.revision) {
    const versions = content.imported?.texts.flatMap((text) => [...text.values()]) ?? [];
    const imports = JSON.stringify([describeImports(project), versions.filter((it) => content.isShown(it))]);
    const facts = JSON.stringify([describeContent(project), describeDrafts(project), errorsIn(content.diagnostics)]);
    known = { revision: content.revision, content: facts + imports, imports };
    contentStates.set(project, known);
  }
  return { compilation, plan, content: known.content, imports: known.imports };
}

function translationsOf({ config, content }: Project, file: string): string[] {
  const { text, version } = content.find(projectPath(config.root, file)) ?? {};
  const others = [...(text?.values() ?? [])].filter((it) => version && content.sourcesOf(it.file).includes(version));
  return others.map((it) => toModuleId(path.resolve(config.root, it.file)));
}

function isNamedFile({ config, content }: Project, file: string): boolean {
  return content.find(projectPath(config.root, file))?.version.isNamed === true;
}

function isCatalogFile(project: Project, file: string): boolean {
  return /\.ftl$/i.test(file) || file === recordFile(project.folders);
}

/** Reads again what a changed file bears on, and says whether that altered the project. */
function refresh(
  project: Project,
  file: string,
  isEdit: boolean,
  folder: string,
  logger: AstroIntegrationLogger,
): boolean {
  const { compilation, plan, diagnostics, tags, config } = project;
  const isRoute = isInside(pagesFolder(config), file) || (!isEdit && isInside(config.publicDir, file));
  if (isCatalogFile(project, file)) project.catalogs.recompile();
  const isRecord = compilation.record !== project.compilation.record;
  const bearsOnAll = isRecord || String(tags) !== String(project.tags);
  if (isRoute || bearsOnAll) project.replan();
  if (isRecord || isTextFile(file)) project.content.refresh(isRecord ? undefined : file);
  const mayBearOnImports = bearsOnAll || isTextFile(file) || (CODE_FILE.test(file) && isInside(config.srcDir, file));
  const isReplanned = compilation !== project.compilation || plan !== project.plan;
  if (mayBearOnImports) project.readImports();
  else if (!isReplanned) return false;

  // A collection's loader shows its own problems.
  const known = new Set(diagnostics.map(formatDiagnostic));
  log(
    (isReplanned ? project.diagnostics : (project.content.imported?.diagnostics ?? [])).filter(
      (diagnostic) => !known.has(formatDiagnostic(diagnostic)),
    ),
    logger,
  );
  if (plan !== project.plan || compilation.schema !== project.compilation.schema) writeTypes(project, folder);
  return true;
}

/** The names of the generated modules that are out of date. */
function staleModules(before: State, { compilation, plan, content }: State): string[] {
  if (before.compilation === compilation && before.plan === plan && before.content === content) return [];
  const changed = compilation.locales.filter((locale, index) => locale !== before.compilation.locales[index]);
  return ['site', ...(before.plan === plan ? [] : ['urls']), ...changed.map(({ catalog }) => `catalog/${catalog.tag}`)];
}

/** What only a restart can change. A file's first translation changes every module that may lead to that file. */
function describeRoutes({ content, plan, tags }: Project): string {
  return JSON.stringify([
    tags,
    [...(content.imported?.translated ?? [])].sort(),
    plan.pages.map(({ file, routes, prerender }) => [file, routes, prerender]),
  ]);
}

/** While the module is half-written there is nothing to restart for; Vite shows its error. */
function changesFunctions({ functions }: Project): boolean {
  try {
    return (
      functions !== undefined && String(readFunctionNames(functions.file, functions.file)) !== String(functions.names)
    );
  } catch {
    return false;
  }
}
