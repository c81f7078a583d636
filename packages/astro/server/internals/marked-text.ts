import {
  type AstroComponentFactory,
  renderComponent,
  renderTemplate,
  unescapeHTML,
} from 'astro/runtime/server/index.js';
import { TEXT_MARKS } from '../../../html/localize/text.ts';

/** Renders a component between the comments that say which language its text is in, as a compiled template would. */
export function markText(
  component: AstroComponentFactory,
  [result, props, slots]: Parameters<AstroComponentFactory>,
  tag: string,
): unknown {
  const content = renderComponent(result, 'Content', component, props, slots);
  return renderTemplate`${unescapeHTML(TEXT_MARKS.start(tag))}${content}${unescapeHTML(TEXT_MARKS.end)}`;
}
