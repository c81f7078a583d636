export { useAttributes, useHref, useLocalize, useMessages } from './hooks.ts';
export { LocaleOnly } from './locale-only.ts';
export { LocaleProvider, type LocaleProviderProps } from './locale-provider.ts';
export { type LinkProps, Message, type MessageProps } from './message.ts';
