import { type Catalog, getMessage, type Scope } from './catalog.ts';
import type {
  ArgsParameter,
  AttributeName,
  AttributesId,
  CheckedId,
  Destination,
  LocaleTag,
  MessageId,
  OneOf,
  TextOf,
} from './registry.ts';
import { toText } from './walk.ts';

/** Gives a message as plain text. */
export interface Translate {
  <Id extends string, _Text = TextOf<Id>>(id: OneOf<Id, MessageId>, ...args: ArgsParameter<Id>): string;
  /** Whether there is a message with this id, for an id that is known only at run time. */
  has(id: string): id is CheckedId;
}

/** Gives the URL of a route, in the current locale or in another. */
export type Href = <To extends string>(to: Destination<To>, options?: { locale?: LocaleTag | (string & {}) }) => string;

/** Gives all the attributes of a message, to spread onto an element or a component. */
export type Attributes = <Id extends AttributesId>(
  id: Id,
  ...args: ArgsParameter<`${Id}.${AttributeName<Id>}`>
) => Record<AttributeName<Id>, string>;

/** Picks from an object of values by locale, such as `{ en: 'Color', 'en-GB': 'Colour' }`, along the fallback chain. */
export type Localize = <Item>(byLocale: Readonly<Record<string, Item>>) => Item | undefined;

/** Makes `t` for whichever catalog is current at the time of each call. */
export function createTranslate(current: () => Catalog): Translate {
  const t = (id: string, args?: Scope['args']): string => {
    const catalog = current();
    // Most messages are plain text, and nothing that an object inherits is a string.
    const message = catalog.messages[id];
    if (typeof message === 'string') return message;
    return toText(getMessage(catalog, id), { catalog, language: catalog, id, args });
  };
  t.has = (id: string): boolean => Object.hasOwn(current().messages, id);
  return t as Translate;
}
