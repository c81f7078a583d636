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
import { hasWords, shapeOf } from '../source/prose.ts';
import { findCopiedProse, findPathsInCode } from './browser-code.ts';
import { toPageKey, UrlFinder } from './find-urls.ts';
import { type WordCount, WordFinder } from './find-words.ts';
import { Findings } from './findings.ts';
import { Origins } from './origins.ts';
import type { ProbeFile } from './probe-file.ts';
import { languageOf, readOutput } from './read-output.ts';
import { DOUBTS, type Listed, listCodeTexts, listExtracted, listFileTexts, listProbedTexts } from './site-texts.ts';
import { SourceLanguage } from './source-language.ts';
import { messageForString, messageForText, type TextMessage } from './text-messages.ts';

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

/** With these reasons, a text stays because it is read before there is a locale. */
const EARLY = new Set<Listed['reason']>(['top-level', 'read-early']);

const STYLES = /\.(?:s?css|less|styl)$/;

/** The text that a style sheet adds to a page. */
const CSS_CONTENT = /\bcontent\s*:\s*(["'])((?:(?!\1)[^\\])+)\1/g;

/** Searches a build for what stays in the source language. */
export function audit(site: AuditedSite, built: Built): Audit {
  const { defaultLocale, probeLocale, isAuto, extraction } = site;
  const languages = [defaultLocale, probeLocale].map(languageOf);
  const outputs = Array.from(built.outputs, ([path, output]) => ({
    ...site.readPath(path),
    path,
    output,
    file: built.files.get(path) ?? '',
  })).filter(({ output }) => output.format === 'crash' || output.redirect === undefined);
  const originals = outputs.filter(({ tag, file }) => tag === defaultLocale && site.isLocalized(file));
  const probes = outputs.filter(({ tag, file }) => tag === probeLocale && (file === '' || !site.isForeign(file)));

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
      isWorthListing(it, built.assets.modules) &&
      !site.textMessages.some((message) => replaces(message, it, built.assets.modules)),
  );
  const strings = new Set(unseen.flatMap(({ reason, text }) => (reason === 'inline-script' && isAuto ? text : [])));
  // Should a page come to show one of these as a part of some text, the audit will find it there.
  const isOnlyInPages = ({ reason, module, text }: Listed): boolean =>
    EARLY.has(reason) && !built.assets.modules.has(module.file) && !/[\d\\<]|\$\{/.test(text);
  const early = isAuto && site.isStatic ? unseen.filter(isOnlyInPages).map(({ text }) => messageForText(text)) : [];
  const texts = new Map([...early.map((it) => [it.literal, it] as const), ...words.messages]);
  return {
    diagnostics: tidy([
      ...findings.diagnostics,
      ...paths,
      ...findCopiedProse(site.dataInBrowser, origins, defaultLocale),
      ...extraction.ownTables.map(({ diagnostic }) => diagnostic),
      ...unseen.map((it) => diagnose('unseen-text', locate(it.module, it.span), it.text, it)),
      ...site.otherFiles.filter(({ file }) => STYLES.test(file)).flatMap(findStyledText),
    ]),
    words: words.count,
    pages: probes.length,
    messages: [
      ...[...texts.values()].filter(
        (it) =>
          !site.textMessages.some(({ id, literal }) => literal === it.literal && !id.startsWith(SCRIPT_TEXT_PREFIX)),
      ),
      ...Array.from(strings, messageForString),
    ],
    byHand: [...words.byHand],
  };
}

/** Whether a message stands in for some code's text or date, wherever a page shows that. */
function replaces(
  { id, literal }: TextMessage,
  { reason, subject, text, module }: Listed,
  inBrowser: Set<string>,
): boolean {
  if (reason === 'script') return false;
  if (id.startsWith(SCRIPT_TEXT_PREFIX)) return literal === messageForString(text).literal;
  if (reason !== 'movable') return reason !== 'inline-script' && literal.includes(text);
  if (inBrowser.has(module.file)) return false;
  return subject === 'format' ? literal.includes('DATETIME(') : literal === messageForText(text).literal;
}

/** A string that may be a key, or a library that may write words, is worth a look only where a page shows the result. */
function isWorthListing({ reason, module, text }: Listed, inBrowser: Set<string>): boolean {
  const mayBeKey =
    (EARLY.has(reason) || reason === 'script') && (shapeOf(text) === 'word' || /^[A-Z]{1,4}$/.test(text));
  return reason === 'library' ? inBrowser.has(module.file) : !DOUBTS.has(reason) && !mayBeKey;
}

function findStyledText(source: Source): Diagnostic[] {
  return Array.from(source.text.matchAll(CSS_CONTENT)).flatMap(({ 0: rule, 2: text = '', index }) => {
    const place = locate(source, { start: index, end: index + rule.length });
    const isFinding = hasWords(text) && !place.excerpt.includes('vi18n-ignore');
    return isFinding ? diagnose('styled-text', place, text) : [];
  });
}
