// The editor's second view: one entry, which is checked as it is typed, and then saved.
import type { Locale } from '../../../runtime/catalog.ts';
import { needsWork, type PageEntry, type Problem, type Verdict } from '../../model/editor.ts';
import { badge, button, element, showProblem } from './elements.ts';
import type { Found } from './find.ts';
import { memory, remember } from './memory.ts';
import { showPart } from './part.ts';
import { holdReloads } from './reloads.ts';

/** What a form needs of the editor around it. */
export interface FormHost {
  sourceLocale: Locale;
  root: string;
  send(action: 'check' | 'save', texts: string[]): Promise<Partial<Verdict> & Pick<Verdict, 'problems'>>;
  onSaved(problems: Problem[], isEdited: boolean): Promise<void>;
  open(key: string | undefined): void;
  skip(): void;
}

const CHECK_AFTER_MS = 250;

const CHANGED: Problem = {
  severity: 'warning',
  message: 'This text has changed in its file since you began.',
  hint: 'compare yours with it before you save.',
};

/** All that someone who edits an entry relies on. A form stands for as long as this stays the same. */
export function describeSeen({ parts }: PageEntry): string {
  return JSON.stringify(parts.map(({ source, fields }) => [source, fields]));
}

/** What was typed for an entry that the page no longer has, as when a paragraph's source has been reworded. */
export function reportLeftOver(key: string | undefined): Problem[] {
  return Object.entries(memory.typed).flatMap(([name, kept]): Problem[] => {
    const message = 'The text that you were editing is no longer on this page.';
    return kept && name.startsWith(`${key} `)
      ? [{ severity: 'warning', message, hint: `you had typed: ${kept.texts.join(' / ')}` }]
      : [];
  });
}

/** Shows an entry, with whatever has been typed for it and not saved. */
export function showForm(entry: Found, host: FormHost): HTMLFormElement {
  const { key, state, place, locale, parts, twins } = entry;
  const name = `${key} ${locale.tag}`;
  const kept = memory.typed[name];
  const seen = describeSeen(entry);
  const isOvertaken = kept !== undefined && kept.seen !== seen;
  const views = parts.map((it) => showPart(it, entry, host.sourceLocale, isOvertaken));
  const fields = views.flatMap((it) => [...it.querySelectorAll('textarea')]);
  const readTexts = (): string[] => fields.map(({ value }) => value);
  const saved = JSON.stringify(readTexts());
  const isEdited = (): boolean => JSON.stringify(readTexts()) !== saved;
  for (const [index, field] of fields.entries()) field.value = kept?.texts[index] ?? field.value;

  const slips = element('div', { role: 'status', id: 'slips' });
  const submit = element('button', { className: 'primary' });
  const undo = button(
    'Undo my changes',
    () => {
      form.reset();
      oninput();
      fields[0]?.focus();
    },
    'link',
  );
  const showSlips = (problems: Problem[]): void => slips.replaceChildren(...problems.map(showProblem));
  const updateButtons = (): void => {
    const verb = !isEdited() && (state === 'stale' || state === 'unreviewed') ? 'Accept' : 'Save';
    submit.textContent = needsWork(entry) ? `${verb} and next` : verb;
    undo.hidden = !isEdited();
  };
  /** Counts the edits and the saves, so that the answer to an earlier check is dropped. */
  let turn = 0;
  const checkSoon = (): void => {
    const own = ++turn;
    setTimeout(async () => {
      if (own !== turn || !form.isConnected) return;
      const { outcome, problems } = await host.send('check', readTexts());
      if (own === turn && outcome !== 'changed') showSlips(problems);
    }, CHECK_AFTER_MS);
  };
  const oninput = (): void => {
    remember({ typed: { ...memory.typed, [name]: isEdited() ? { texts: readTexts(), seen } : undefined } });
    holdReloads();
    updateButtons();
    checkSoon();
  };
  const onsubmit = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (form.ariaBusy) return;
    turn++;
    holdReloads();
    form.ariaBusy = 'true';
    const { outcome, problems } = await host.send('save', readTexts());
    if (outcome === 'taken') {
      remember({ typed: { ...memory.typed, [name]: undefined } });
      await host.onSaved(problems, isEdited());
    } else showSlips(problems);
    form.ariaBusy = null;
  };
  const onkeydown = (event: KeyboardEvent): void => {
    const isField = event.target instanceof HTMLTextAreaElement;
    if (!isField || event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    const empty = fields.find((it) => it.value.trim() === '' && it !== event.target);
    if (empty) empty.focus();
    // A key that is held down would accept drafts that nobody has read.
    else if (!event.repeat) form.requestSubmit();
  };

  const line = `${place.file}:${place.line}`;
  const openFile = (): unknown => fetch(`/__open-in-editor?file=${encodeURIComponent(`${host.root}/${line}`)}`);
  const others = Array.from(twins, (it) => button(it, () => host.open(it), 'link'));
  const actions = [submit, button('Skip', host.skip), button('All texts', () => host.open(undefined))];
  const form = element(
    'form',
    { oninput, onsubmit, onkeydown },
    element('h2', {}, element('code', {}, key), badge(state)),
    Object.assign(button(line, openFile, 'link'), { title: 'Open in your code editor' }),
    others.length > 0 && element('p', { className: 'aside' }, 'The page has the same words from:', ...others),
    isOvertaken && showProblem(CHANGED),
    ...views,
    undo,
    element('div', { className: 'foot' }, slips, element('div', { className: 'actions' }, ...actions)),
    element('p', { className: 'aside' }, 'Enter saves. Shift+Enter starts a line. Esc goes back.'),
  );
  for (const field of fields) field.setAttribute('aria-describedby', slips.id);
  updateButtons();
  if (kept || state === 'stale' || state === 'unreviewed') checkSoon();
  return form;
}
