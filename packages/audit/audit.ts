// If translators finished everything, what would a reader still meet in the source language? The site has been built in
// two locales: the default one, and one in which every message and every translatable file is a probe. So on the pages
// of the second, all that is unmarked came from somewhere else.
import { SCRIPT_TEXT_PREFIX } from '../compiler/text-messages.ts';
import { type Diagnostic, tidy } from '../diagnostics/diagnostic.ts';
import { locate, type Source } from '../diagnostics/source.ts';
import { diagnose } from '../diagnostics/table.ts';
import type { Extraction } from '../extract/extract.ts';
import type { Built } from '../proof/build.ts';
import { findImport } from '../source/parse.ts';
import { findCopiedProse, findPathsInCode } from './browser-code.ts';
import { toPageKey, UrlFinder } from './find-urls.ts';
import { type WordCount, WordFinder } from './find-words.ts';
import { Findings } from './findings.ts';
import { Origins } from './origins.ts';
import type { ProbeFile } from './probe-file.ts';
import { languageOf, readOutput } from './read-output.ts';
import { type Listed, listCodeTexts, listExtracted, listFileTexts, listProbedTexts } from './site-texts.ts';
import { SourceLanguage } from './source-language.ts';
import { listStyledTexts, STYLES } from './styled-texts.ts';
import { messageForString, messageForText, type TextMessage, toLine } from './text-messages.ts';
import { EARLY, isFindingUnseen } from './unseen.ts';

/** What the audit has to know of a site. Files are named from the project's root. */
export interface AuditedSite {
  defaultLocale: string;
  probeLocale: string;
  /** Each locale's name for itself. */
  labels: string[];
  isAuto: boolean;
  /** None of its pages is rendered on demand. */
  isStatic: boolean;
  origin: string | undefined;
  /** The home page's path, as it is written. */
  home: string;
  /** What `href` puts after a page's path. */
  ending: string;
  extraction: Extraction;
  probeFiles: ProbeFile[];
  /** The messages that the site has for texts of its built pages. */
  textMessages: TextMessage[];
  /** The files that may hold text, and are neither code nor translatable. */
  otherFiles: Source[];
  /** The data files in the browser's bundle that cannot have a translation. */
  dataInBrowser: Source[];
  /** The paths, as they are written, of the pages that are rendered on demand. */
  unbuiltPaths: string[];
  /** The locale that a URL's path is served in, and that path as it would be written. */
  readPath(path: string): { tag: string; written: string };
  /** Whether a file is a page or an endpoint that is built for each locale. */
  isLocalized(file: string): boolean;
  /** Whether a file is a page that is built once on purpose. */
  isExcluded(file: string): boolean;
  /** Whether a file is a page that another integration adds. No message and no translation of ours reaches it. */
  isForeign(file: string): boolean;
  /** Whether a file is the exception to that: Starlight's page, where we translate its docs. */
  isDocs(file: string): boolean;
}

/** The result of an audit. */
export interface Audit {
  diagnostics: Diagnostic[];
  words: WordCount;
  /** How many of the probe's pages and endpoints were read. */
  pages: number;
  /** The messages that would translate some of the findings on the built pages. */
  messages: TextMessage[];
  /** What counts as translatable, but reaches no PO file and no engine. */
  byHand: string[];
}

/** Searches a build for what stays in the source language. */
export function audit(site: AuditedSite, built: Built): Audit {
  const { defaultLocale, probeLocale, isAuto, extraction } = site;
  const languages = [defaultLocale, probeLocale].map(languageOf);
  const outputs = Array.from(built.outputs, ([path, output]) => ({
    ...site.readPath(path),
    path,
    output,
    // The copy links to the project's packages, and so names their files from outside.
    file: built.files.get(path)?.replace(/^\.\.\/.*?(?=node_modules\/)/, '') ?? '',
  })).filter(({ output }) => output.format === 'crash' || output.redirect === undefined);
  const originals = outputs.filter(
    ({ tag, file }) => tag === defaultLocale && (site.isLocalized(file) || site.isDocs(file)),
  );
  const probes = outputs.filter(
    ({ tag, file }) => tag === probeLocale && (file === '' || !site.isForeign(file) || site.isDocs(file)),
  );

  const language = new SourceLanguage(defaultLocale, probeLocale, site.labels);
  for (const { output } of originals)
    for (const { kind, value } of readOutput(output, languages)) if (kind === 'text') language.learn(value);

  const findings = new Findings();
  const listed = listExtracted(extraction).filter(({ module }) => !site.isExcluded(module.file));
  const isForProbe = (file: string): boolean => file.toLowerCase().split(/[/.]/).includes(probeLocale.toLowerCase());
  const origins = new Origins([
    ...listCodeTexts(extraction, listed, isForProbe),
    ...site.probeFiles.flatMap(listProbedTexts),
    ...site.otherFiles.filter(({ file }) => !STYLES.test(file)).flatMap(listFileTexts),
  ]);
  const words = new WordFinder({
    language,
    origins,
    fixedDates: listed.filter(({ subject }) => subject === 'format'),
    isExtracted: extraction.modules.some((it) => findImport(it, 'astro-vi18n/messages', 't')),
    ...{ defaultLocale, isAuto, findings },
  });
  const urlContext = {
    pages: new Set([...originals.flatMap(({ path, written }) => [path, written]), ...site.unbuiltPaths].map(toPageKey)),
    home: toPageKey(site.home),
    modules: extraction.modules,
    ...{ origin: site.origin, ending: site.ending, defaultLocale, isAuto, findings },
  };
  const urls = new UrlFinder(urlContext);

  for (const { path, output, file } of probes) {
    if (output.format === 'crash')
      findings.add(`crash ${file}`, path, '', (seen) => diagnose('probe-crash', { file }, output.crash.message, seen));
    for (const piece of readOutput(output, languages)) {
      if (piece.kind === 'text') words.search(piece, path, file);
      urls.search(piece, path);
    }
  }

  const paths = findPathsInCode(built.assets.modules, urlContext);
  const isPath = ({ subject, module, span }: Listed): boolean =>
    subject === 'link' && paths.some(({ file, line }) => file === module.file && line === locate(module, span).line);
  const unseen = listed.filter(
    (it) =>
      !isPath(it) &&
      !findings.has(it) &&
      !language.isName(it.text) &&
      isFindingUnseen(it, site.textMessages, built.assets.modules),
  );
  const strings = new Set(unseen.flatMap(({ reason, text }) => (reason === 'inline-script' && isAuto ? text : [])));
  // Should a page come to show one of these as a part of some text, the audit will find it there.
  const isOnlyInPages = ({ reason, module, text }: Listed): boolean =>
    EARLY.has(reason) && !built.assets.modules.has(module.file) && !/[\d\\<]|\$\{/.test(text);
  const early = isAuto && site.isStatic ? unseen.filter(isOnlyInPages).map(({ text }) => messageForText(text)) : [];
  const isNew = ({ literal }: TextMessage): boolean =>
    !site.textMessages.some((it) => it.literal === literal && !it.id.startsWith(SCRIPT_TEXT_PREFIX));
  const styled = [...site.otherFiles, ...extraction.modules.filter(({ file }) => !site.isExcluded(file))]
    .flatMap(listStyledTexts)
    .map((it) => ({ ...it, message: isAuto && !it.isInline ? messageForText(it.text) : undefined }))
    .filter(({ message }) => !message || isNew(message));
  // One word in lower case may as well be the name of a sign in an icon font.
  const ofStyles = styled.flatMap(({ text, message }) => (/^[a-z_]+$/.test(text) ? [] : (message ?? [])));
  const offered = [...early, ...ofStyles, ...words.messages.values()];
  return {
    diagnostics: tidy([
      ...findings.diagnostics,
      ...paths,
      ...findCopiedProse(site.dataInBrowser, origins, defaultLocale),
      ...extraction.ownTables.map(({ diagnostic }) => diagnostic),
      ...unseen.map((it) => diagnose('unseen-text', locate(it.module, it.span), it.text, it)),
      ...styled.map(({ place, text, message }) => diagnose('styled-text', place, text, message && toLine(message))),
    ]),
    words: words.count,
    pages: probes.length,
    messages: [
      ...new Map(offered.filter(isNew).map((it) => [it.literal, it])).values(),
      ...Array.from(strings, messageForString),
    ],
    byHand: [...words.byHand],
  };
}
