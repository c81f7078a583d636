/** Starts the name of the slot through which `<Message>` gives a child its text. See vite/wrapping-slots.ts. */
export const WRAPPER_SLOT = 'vi18n-wrap:';
