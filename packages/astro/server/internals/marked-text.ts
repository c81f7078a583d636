import {
  type AstroComponentFactory,
  renderComponent,
  renderTemplate,
  unescapeHTML,
} from 'astro/runtime/server/index.js';
import { TEXT_MARKS } from '../../../html/localize/text.ts';

/** Renders a component between the comments that say which language its text is in, as a compiled template would. With no `tag`, there are none. */
export function markText(
  component: AstroComponentFactory,
  [result, props, slots]: Parameters<AstroComponentFactory>,
  tag: string | undefined,
): unknown {
  const content = renderComponent(result, 'Content', component, props, slots);
  if (tag === undefined) return renderTemplate`${content}`;
  return renderTemplate`${unescapeHTML(TEXT_MARKS.start(tag))}${content}${unescapeHTML(TEXT_MARKS.end)}`;
}
