import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Project } from '../../astro/project/project.ts';
import { pagesFolder } from '../../astro/project/routes/scan.ts';
import { type Audit, type AuditedSite, audit } from '../../audit/audit.ts';
import { findFiles, isInside, projectPath } from '../../compiler/read/catalog-files.ts';
import { isTextMessage } from '../../compiler/text-messages.ts';
import { type Diagnostic, errorsIn, tidy } from '../../diagnostics/diagnostic.ts';
import { showStep } from '../../diagnostics/progress.ts';
import type { Source } from '../../diagnostics/source.ts';
import { diagnose } from '../../diagnostics/table.ts';
import { Extraction } from '../../extract/extract.ts';
import type { Outcome } from '../../proof/build.ts';
import { hasParameters } from '../../runtime/route.ts';
import { splitLocale, withoutBase } from '../../runtime/url-paths.ts';
import { describeSite } from '../extract/describe-site.ts';
import { findSourceFiles } from '../extract/source-files.ts';
import { soundLocales } from '../find-locale.ts';
import type { TrialSite } from '../trial/trial-site.ts';
import { withTrialSites } from '../trial/with-sites.ts';
import { findBuiltOnce, findForeignPages, findUnusedTranslations } from './loose-files.ts';
import { type Probe, planProbe } from './probe.ts';

/** How many of the words on a site's pages can be translated. */
export interface Share {
  total: number;
  translatable: number;
  /** Rounded down, so that 100 means all. */
  percent: number;
}

/** What an audit has found, and how far it has looked. */
export interface ProjectAudit extends Pick<Audit, 'messages' | 'byHand'> {
  diagnostics: Diagnostic[];
  /** Absent if the site did not build. */
  words: Share | undefined;
  /** The locale that stood for all the others, and the number of its pages. */
  locale: string;
  pages: number;
  /** The routes that no build renders. */
  onDemand: string[];
}

const OTHER_FILES = '**/*.{json,yaml,yml,toml,csv,txt,html,svg,md,mdx,mdoc,css,scss,less,styl}';

/** Builds a copy of a project with a probe, and searches that. The project itself is only read. */
export async function auditProject(project: Project, configFile: string): Promise<ProjectAudit> {
  const { probe, outcome } = await withTrialSites(project, configFile, (copy) => buildProbe(project, copy()));
  const localized = project.plan.pages.filter(({ kind }) => kind !== 'excluded');
  const onDemand = localized.flatMap(({ prerender, writtenRoute }) => (prerender ? [] : writtenRoute));
  const scope = { locale: probe.tag, onDemand };
  if ('failure' in outcome) {
    const diagnostics = [diagnose('audit-unbuilt', undefined, outcome.failure.message.slice(0, 1500))];
    return { ...scope, diagnostics, words: undefined, pages: 0, messages: [], byHand: [] };
  }

  const site = describeAudited(project, configFile, probe, onDemand, outcome.assets.modules);
  const { diagnostics, words, pages, messages, byHand } = audit(site, outcome);
  const total = words.translatable + words.left;
  const percent = total === 0 ? 100 : Math.floor((words.translatable * 1000) / total) / 10;
  return {
    ...scope,
    diagnostics: tidy([
      ...diagnostics,
      ...errorsIn(site.extraction.diagnostics),
      ...findBuiltOnce(project, outcome),
      ...findForeignPages(project, site, outcome),
      ...findUnusedTranslations(project, site),
    ]),
    words: { total, translatable: words.translatable, percent },
    pages,
    byHand,
    messages,
  };
}

/** The line that ends an audit. */
export function formatShare({ percent, translatable, total }: Share): string {
  return `${percent}% of the words on the site's pages can be translated (${translatable} of ${total}).`;
}

/** A short value in a data file may be a key. If a page fails with those marked, the site is built again without. */
async function buildProbe(project: Project, site: TrialSite): Promise<{ probe: Probe; outcome: Outcome }> {
  const build = async (probe: Probe): ReturnType<typeof buildProbe> => {
    const step = `Building a copy of the site as if it were translated into ${probe.tag}`;
    const options = { now: Date.now(), seed: 1, probe: probe.tag };
    return { probe, outcome: await showStep(step, site.build(probe.writes, options)) };
  };
  const first = await build(planProbe(project, soundLocales(project), false));
  const { outcome } = first;
  if (!('failure' in outcome) && [...outcome.outputs.values()].every(({ format }) => format !== 'crash')) return first;
  const cautious = planProbe(project, soundLocales(project), true);
  return isDeepStrictEqual(cautious.writes, first.probe.writes) ? first : build(cautious);
}

function describeAudited(
  project: Project,
  configFile: string,
  probe: Probe,
  onDemand: string[],
  inBrowser: Set<string>,
): AuditedSite {
  const { config, locales, plan, settings, tags } = project;
  const { base } = plan.routing;
  const prefixes = { [probe.tag]: probe.tag, ...project.prefixes };
  const kinds = new Map(plan.pages.map(({ file, kind }) => [file, kind]));
  const { diagnostics: _, ...sources } = findSourceFiles(project, configFile, []);
  return {
    defaultLocale: tags[0] as string,
    probeLocale: probe.tag,
    labels: locales.map(({ label }) => label),
    isAuto: settings.auto,
    isStatic: onDemand.length === 0,
    origin: config.site && new URL(config.site).origin,
    home: base,
    ending: plan.routing.ending,
    extraction: new Extraction({ ...sources, ...describeSite(project, configFile) }),
    probeFiles: probe.files,
    textMessages: [...(project.compilation.locales[0]?.own.values() ?? [])]
      .filter(({ entry }) => isTextMessage(entry.id))
      .map(({ entry: { id, source, valueSpan } }) => ({
        id,
        literal: source.text.slice(valueSpan.start, valueSpan.end).trim(),
      })),
    otherFiles: readOtherFiles(
      project,
      findFiles(config.srcDir, OTHER_FILES).map((it) => path.join(config.srcDir, it)),
    ),
    dataInBrowser: readOtherFiles(
      project,
      [...inBrowser].filter((it) => /^(?!.*node_modules).*\.(?:json|ya?ml)$/.test(it)),
    ),
    unbuiltPaths: onDemand.flatMap((route) => (hasParameters(route) ? [] : base + route)),
    readPath(served) {
      const { tag = tags[0] as string, rest } = splitLocale(withoutBase(plan.routing, served) ?? served, prefixes);
      return { tag, written: base + rest };
    },
    isLocalized: (file) => kinds.has(file) && kinds.get(file) !== 'excluded',
    isExcluded: (file) => kinds.get(file) === 'excluded',
    isDocs: (file) => project.content.docs !== undefined && /@astrojs\/starlight\/.*\/index\.astro$/.test(file),
    isForeign: (file) => !kinds.has(file) && !isInside(pagesFolder(config), path.resolve(config.root, file)),
  };
}

/** Those of some files that are there, and that cannot have a translation. */
function readOtherFiles({ config: { root }, content }: Project, files: string[]): Source[] {
  return files
    .map((it) => projectPath(root, path.resolve(root, it)))
    .filter((file) => !content.find(file) && existsSync(path.join(root, file)))
    .map((file) => ({ file, text: readFileSync(path.join(root, file), 'utf8').replace(/\r\n?/g, '\n') }));
}
