import {
  type ComponentPropsWithRef,
  type ComponentType,
  cloneElement,
  createElement,
  type ElementType,
  Fragment,
  type ReactElement,
  type ReactNode,
} from 'react';
import { fail } from '../runtime/catalog.ts';
import { type Layout, type MessageNode, renderMessage } from '../runtime/nodes.ts';
import type { ArgsProp, MessageId, OneOf, SlotName, WrappingSlotName } from '../runtime/registry.ts';
import { useCatalog } from './context.ts';

/** What the component that renders links is given. */
export interface LinkProps {
  href: string;
  target?: '_blank';
  rel?: string;
  children: ReactNode;
}

/** What fills a slot that wraps text. It gets the text as its children. */
type Wrapper = ReactElement | ComponentType<{ children: ReactNode }>;

type SlotsProp<Id extends string> = [SlotName<Id>] extends [never]
  ? { slots?: Record<string, ReactNode | Wrapper> }
  : { slots: { [Name in SlotName<Id>]: Name extends WrappingSlotName<Id> ? Wrapper : ReactNode } };

interface Presentation<As extends ElementType> extends Layout {
  /** A wrapper element or component, which gets the other props. There is none by default. */
  as?: As;
  /** Renders the links, in the place of `a`. */
  link?: ElementType<LinkProps>;
}

/** With children, the id may be any text: the children are shown if there is no such message. */
type Content<Id extends string> =
  | ({ id: OneOf<Id, MessageId>; children?: ReactNode } & ArgsProp<Id> & SlotsProp<Id>)
  | {
      id: string extends Id ? Id : never;
      children: ReactNode;
      args?: Record<string, unknown>;
      slots?: Record<string, ReactNode | Wrapper>;
    };

/** The props of `<Message>`. */
export type MessageProps<Id extends string, As extends ElementType> = Content<Id> &
  Presentation<As> &
  Omit<ComponentPropsWithRef<As>, 'id' | 'children' | 'args' | 'slots' | keyof Presentation<As>>;

/** Renders a message as React elements. */
export function Message<Id extends string, As extends ElementType = typeof Fragment>(
  props: MessageProps<Id, As>,
): ReactElement;
export function Message({
  id,
  args,
  slots = {},
  inline,
  headingLevel,
  as,
  link = 'a',
  children,
  ...rest
}: MessageProps<string, 'div'>): ReactElement {
  const catalog = useCatalog();
  const toElement = (node: MessageNode): ReactNode => {
    if (typeof node === 'string') return node;
    if ('slot' in node) {
      const fill = Object.hasOwn(slots, node.slot) ? slots[node.slot] : fail(`${id} <${node.slot}>`);
      if (!node.wraps) return fill as ReactNode;
      const element = (fill as ReactElement).props ? (fill as ReactElement) : createElement(fill as ComponentType);
      return cloneElement(element, {}, ...node.children.map(toElement));
    }
    const { tag, children: inner, ...attributes } = node;
    return createElement(tag === 'a' ? (link as 'a') : tag, attributes, ...inner.map(toElement));
  };
  const fallsBack = children !== undefined && !Object.hasOwn(catalog.messages, id);
  const content = fallsBack ? [children] : renderMessage(catalog, id, args, { inline, headingLevel }).map(toElement);
  return createElement(as ?? Fragment, rest, ...content);
}
