import { quote } from '../../diagnostics/wording.ts';
import type { Pattern } from '../../runtime/pattern.ts';
import type { DraftLink } from '../parse/draft.ts';
import { sketch } from './patterns.ts';

const UNKNOWN = '\0';

/** What is wrong with a link's destination, and the fix. No variable can ever supply a scheme or a host. */
export function findDestinationFault(
  kind: DraftLink['kind'],
  to: Pattern,
): [message: string, hint: string] | undefined {
  const written = sketch(to, UNKNOWN);
  const [fixed = '', variable] = written.split(UNKNOWN, 2);
  const isWeb = /^https?:\/\//i.test(fixed);

  if (kind === 'internal') {
    if (isWeb)
      return [
        'An internal link leads to a route of this site, not to a full address.',
        'write external in the place of internal.',
      ];
    if (/^(?:#|\/(?![/\\\s]))/.test(fixed)) return undefined;
    return [
      `An internal link starts with one / or with #${fixed ? `, but this is ${quote(fixed)}` : ''}.`,
      'write a route such as /discord/rules, an id such as #rule-1, or both.',
    ];
  }
  if (!isWeb) {
    const hint = /^[/#]/.test(fixed)
      ? 'write internal in the place of external.'
      : 'write the full address, such as https://example.com/.';
    return ['An external link starts with http:// or https://, written out.', hint];
  }
  if (variable !== undefined && !/^https?:\/\/[^/\\?#]+[/?#]/i.test(fixed)) {
    return ["A variable cannot be part of a link's host.", 'end the host with / first: https://example.com/{ $page }.'];
  }
  if (/\s/.test(written) || !URL.canParse(fixed)) {
    return [
      `${quote(fixed)} is not a valid address.`,
      "copy it from the browser's address bar. A space is written %20.",
    ];
  }
  return undefined;
}
