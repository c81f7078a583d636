import { diagnose } from '../../../diagnostics/table.ts';
import type { HtmlDocument } from '../../../html/document.ts';
import type { Edit } from '../../../html/edits.ts';
import { translateFeed } from '../../../html/localize/feed.ts';
import { translateStrings } from '../../../html/localize/scripts.ts';
import { translateWords } from '../../../html/localize/words.ts';
import { isReadableOnPage } from '../../../source/prose.ts';
import { TextMessages } from '../../model/text-messages.ts';
import { catalogOf } from '../state/catalogs.ts';
import type { Rendering } from '../state/current.ts';
import { pages } from '../state/pages.ts';

/** Under `astro dev`, this module is loaded anew whenever a catalog changes. */
let messages: TextMessages | undefined;
const warned = new Set<string>();

/** Translates the texts of a page or a feed that a `vi18n-text-` or `vi18n-script-` message reads like. */
export function translateTexts(document: HtmlDocument, { catalog }: Rendering, kind: 'page' | 'feed'): Edit[] {
  if (catalog.tag === pages.defaultLocale) return [];
  messages ??= new TextMessages(catalogOf(pages.defaultLocale));
  if (messages.isEmpty) return [];
  const warn = (id: string, text: string): void => {
    if (warned.has(`${catalog.tag} ${id}`)) return;
    warned.add(`${catalog.tag} ${id}`);
    const { code, message, hint } = diagnose('unusable-text', undefined, id, catalog.tag, text);
    console.warn(`astro-vi18n: ${code}: ${message} Mind that ${hint}`);
  };
  const translate = (text: string): string | undefined => messages?.translate(text, catalog, warn);
  if (kind === 'feed') return translateFeed(document, translate);
  return [
    ...translateWords(document, { translate, isReadable: isReadableOnPage }),
    ...translateStrings(document, messages.translateStrings(catalog)),
  ];
}
