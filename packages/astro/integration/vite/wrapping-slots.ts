// Astro renders a slot's content by itself, and has no way to give a component children afterwards. So beside each
// `<Button slot="guide" />` in a `<Message>`, this adds a slot that is a function from the text to that button.
import MagicString from 'magic-string';
import type { Plugin } from 'vite';
import { VOID_ELEMENTS } from '../../../html/document.ts';
import { type Element, findAttribute, readAttribute, tagOf, withoutTagEnd } from '../../../source/jsx.ts';
import { findImport, parseSource } from '../../../source/parse.ts';
import { is } from '../../../source/tree.ts';
import { WRAPPER_SLOT } from '../../model/names.ts';

const COMPONENTS = 'astro-vi18n/components';
const NO_WRAPPERS = new Set([...VOID_ELEMENTS, 'Fragment', 'script', 'slot', 'style']);

/** The plugin that lets a child of `<Message>` wrap text. */
export function wrappingSlots(): Plugin {
  return {
    name: 'astro-vi18n:wrapping-slots',
    transform: {
      order: 'pre',
      filter: { id: /\.astro$/, code: COMPONENTS },
      handler(text, file) {
        const parsed = /\sslot=/.test(text) ? parseSource({ file, text }) : undefined;
        // Astro has its own error for a file that cannot be parsed.
        if (!parsed || 'reason' in parsed) return undefined;
        const message = findImport(parsed, COMPONENTS, 'Message');
        const code = new MagicString(text);
        for (const node of parsed.nodes) {
          if (!is(node, 'JSXElement') || tagOf(node) !== message) continue;
          for (const child of node.children)
            if (is(child, 'JSXElement')) code.appendLeft(child.end, writeWrapper(child, text));
        }
        return code.hasChanged() ? { code: code.toString(), map: code.generateMap({ hires: 'boundary' }) } : undefined;
      },
    },
  };
}

function writeWrapper(element: Element, text: string): string {
  const [slot, name] = [findAttribute(element, 'slot'), readAttribute(element, 'slot')];
  const setsContent = findAttribute(element, 'set:html') ?? findAttribute(element, 'set:text');
  if (!slot || name === undefined || setsContent || NO_WRAPPERS.has(tagOf(element))) return '';
  const { start, end, name: tag } = element.openingElement;
  const opening = withoutTagEnd(text.slice(start, slot.start) + text.slice(slot.end, end));
  const wrapper = `${opening}><Fragment set:html={$$text} /></${text.slice(tag.start, tag.end)}>`;
  return `<fragment slot=${JSON.stringify(WRAPPER_SLOT + name)}>{async ($$text) => ${wrapper}}</fragment>`;
}
