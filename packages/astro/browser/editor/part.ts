// One whole text of an entry: its source, what changed, its fields and its notes.
import type { Locale } from '../../../runtime/catalog.ts';
import type { PageEntry, Part } from '../../model/editor.ts';
import { button, type Child, element } from './elements.ts';

const TAGS = { kept: 'span', added: 'ins', removed: 'del' } as const;

/** Shows a part. With `showsSaved`, what the file has now stands above each field. */
export function showPart(
  part: Part,
  { locale, state }: PageEntry,
  sourceLocale: Locale,
  showsSaved: boolean,
): HTMLElement {
  const fields = part.fields.flatMap(({ text, numbers }) => {
    const field = element('textarea', { lang: locale.tag, dir: locale.dir, defaultValue: text, rows: 3 });
    const label = element(
      'span',
      { className: 'caption' },
      element('bdi', { lang: locale.tag }, locale.label),
      numbers && ` · for ${numbers}`,
    );
    return [...(showsSaved ? quote('Now in the file', locale, text) : []), element('label', {}, label, field)];
  });
  const changes = part.changes?.map(({ text, type }) => element(TAGS[type], {}, text));
  const source = [
    ...quote('Source', sourceLocale, part.source.join('\n')),
    ...(changes ? quote('What changed', sourceLocale, ...changes) : []),
  ];
  const copySource = (): void => {
    for (const [index, field] of [...section.querySelectorAll('textarea')].entries()) {
      if (field.value !== '') continue;
      field.value = part.source.at(index === 0 && part.fields.length > 1 ? 0 : -1) ?? '';
      field.dispatchEvent(new Event('input', { bubbles: true }));
    }
    section.querySelector('textarea')?.focus();
  };
  const section = element(
    'div',
    { className: 'part' },
    ...(state === 'source' ? [] : source),
    state === 'stale' &&
      !changes &&
      element('p', { className: 'aside' }, 'The source has changed since this was translated.'),
    part.notes.length > 0 &&
      element(
        'ul',
        { className: 'aside', ariaLabel: 'Notes' },
        ...part.notes.map((it) => element('li', { dir: 'auto' }, it)),
      ),
    ...fields,
    part.fields.some(({ text }) => text === '') && button('Start from the source', copySource, 'link'),
  );
  return section;
}

function quote(caption: string, { tag, dir }: Locale, ...children: Child[]): HTMLElement[] {
  return [element('span', { className: 'caption' }, caption), element('blockquote', { lang: tag, dir }, ...children)];
}
