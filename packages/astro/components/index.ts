export { default as IfUnreviewed } from './IfUnreviewed.astro';
export { default as LocaleHead } from './LocaleHead.astro';
export { default as LocalePicker } from './LocalePicker.astro';
export { default as Message } from './Message.astro';
