import { type Catalog, fail, own, type Scope } from './catalog.ts';
import { toHtml, wrapIn } from './html.ts';
import { type Layout, type MessageSlot, renderMessage } from './nodes.ts';
import type { ArgsParameter, MessageArgs, MessageId, OneOf, SlotName, TextOf, WrappingSlotName } from './registry.ts';

/** What fills a slot that wraps text: an empty element, or a function from the text's HTML to the element's. */
type Wrapper = string | ((html: string) => string);

type Slots<Id extends string> = { [Name in SlotName<Id>]: Name extends WrappingSlotName<Id> ? Wrapper : string };

interface Options extends Layout {
  /** The page's own HTML for each slot. It is not escaped. */
  slots?: Record<string, Wrapper>;
}

type Rest<Id extends string> = [SlotName<Id>] extends [never]
  ? [...ArgsParameter<Id>, options?: Options]
  : [args: ArgsParameter<Id>[0] | MessageArgs<Id>, options: Layout & { slots: Slots<Id> }];

/** Gives a message as HTML, in which all text and all arguments are escaped. */
export type Html = <Id extends string, _Text = TextOf<Id>>(id: OneOf<Id, MessageId>, ...rest: Rest<Id>) => string;

/** Makes `html` for whichever catalog is current at the time of each call. */
export function createHtml(current: () => Catalog): Html {
  return ((id: string, args?: Scope['args'], { slots = {}, ...layout }: Options = {}) => {
    const fillSlot = ({ slot, wraps, children }: MessageSlot): string => {
      const fill = own(slots, slot) ?? fail(`${id} <${slot}>`);
      const text = wraps ? toHtml(children, fillSlot) : '';
      if (typeof fill === 'function') return fill(text);
      return wraps ? (wrapIn(fill, text) ?? fail(`empty element for ${id} <${slot}>`)) : fill;
    };
    return toHtml(renderMessage(current(), id, args, layout), fillSlot);
  }) as Html;
}
