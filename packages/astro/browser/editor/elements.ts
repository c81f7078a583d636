// The small parts that the editor's views share.
import type { Problem, State } from '../../model/editor.ts';

/** What an element can hold. A false value stands for nothing. */
export type Child = Node | string | false | undefined;

/** Makes an element. A string among its children is always text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children.filter((it): it is Node | string => Boolean(it)));
  return created;
}

/** A button that submits no form. */
export function button(label: string, onclick: () => unknown, className = ''): HTMLButtonElement {
  return element('button', { type: 'button', className, onclick }, label);
}

/** A state by its name, in its colour and its kind of line. */
export function badge(state: State): HTMLElement {
  return element('span', { className: `badge ${state}` }, state);
}

/** A problem, with its fix. */
export function showProblem({ severity, message, hint }: Problem): HTMLElement {
  const label = element('b', {}, severity === 'error' ? 'Error: ' : 'Note: ');
  return element(
    'p',
    { className: `problem ${severity}` },
    label,
    `${message} ${hint.replace(/^./, (it) => it.toUpperCase())}`,
  );
}
