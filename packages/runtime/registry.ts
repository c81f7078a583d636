declare global {
  /** The generated types fill these interfaces from the catalogs and the pages. While empty, anything is accepted. */
  namespace Vi18n {
    /** Each message id, with the type of its arguments. */
    interface Messages {}
    /** Each message id, with the start of its source text. */
    interface Texts {}
    /** Each id of a message that has slots, with their names. */
    interface Slots {}
    /** The same, for the slots that wrap text. */
    interface WrappingSlots {}
    /** Each id of a message that has attributes, with their names. */
    interface Attributes {}
    /** `route`: every path that a link can name. `locale`: every locale's tag. */
    interface Site {}
  }
}

type Lookup<Table, Key, Otherwise> = Key extends keyof Table ? Table[Key] : Otherwise;
type Keys<Table> = keyof Table extends never ? string : keyof Table & string;

/** For a union of ids, what all of them need. */
type AllOf<Union> = (Union extends unknown ? (part: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** The id of a message, or of an attribute as `id.attribute`. */
export type MessageId = Keys<Vi18n.Messages>;

/** A message's source text. As the default of a type parameter, it shows when an editor's pointer rests on a call. */
export type TextOf<Id extends string> = Lookup<Vi18n.Texts, Id, string>;

/** The arguments of a message. */
export type MessageArgs<Id extends string> = AllOf<Lookup<Vi18n.Messages, Id, Record<string, unknown>>>;

/** The arguments as a parameter, which is optional when the message needs none. */
export type ArgsParameter<Id extends string> =
  Record<never, never> extends MessageArgs<Id> ? [args?: MessageArgs<Id>] : [args: MessageArgs<Id>];

/** The arguments as a prop, which is optional when the message needs none. */
export type ArgsProp<Id extends string> =
  Record<never, never> extends MessageArgs<Id> ? { args?: MessageArgs<Id> } : { args: MessageArgs<Id> };

/** The names of a message's slots. */
export type SlotName<Id extends string> = Lookup<Vi18n.Slots, Id, never> & string;

/** The names of those that wrap text. */
export type WrappingSlotName<Id extends string> = Lookup<Vi18n.WrappingSlots, Id, never> & string;

/** The id of a message that has attributes. */
export type AttributesId = Keys<Vi18n.Attributes>;

/** The names of a message's attributes. */
export type AttributeName<Id extends string> = Lookup<Vi18n.Attributes, Id, string> & string;

/** The tag of one of the site's locales. */
export type LocaleTag = Lookup<Vi18n.Site, 'locale', string> & string;

type Route = Lookup<Vi18n.Site, 'route', string> & string;

type KnownDestination = `${Route}${'' | '/'}${'' | `#${string}` | `?${string}`}` | `#${string}` | `${string}:${string}`;

/** What `href` takes: a route, an id, or both, with an optional query. Text known only at run time is left to the link check. */
export type Destination<To extends string> = string extends To ? To : To extends KnownDestination ? To : Route;

/** An id if it is one of `Known`. For any other it is `Known` itself, so that the error is about the id and lists the choices. */
export type OneOf<Id extends string, Known> = Id extends Known | CheckedId ? Id : Known;

declare const checked: unique symbol;

/** An id that `t.has` has found. Its arguments are not typed. */
export type CheckedId = string & { [checked]: true };
