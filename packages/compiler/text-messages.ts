/** A message whose id starts so replaces each text of a built page that reads as it does. */
export const TEXT_PREFIX = 'vi18n-text-';

/** One whose id starts so replaces each such string of a page's inline scripts. */
export const SCRIPT_TEXT_PREFIX = 'vi18n-script-';

/** Whether a message is of one of these two kinds. No code has to name it. */
export function isTextMessage(id: string): boolean {
  return id.startsWith(TEXT_PREFIX) || id.startsWith(SCRIPT_TEXT_PREFIX);
}
