import { nearest } from '../../diagnostics/nearest.ts';
import { quote, suggest } from '../../diagnostics/wording.ts';
import type { FunctionOptions } from '../../runtime/pattern.ts';

const BOOLEANS = new Set(['useGrouping', 'hour12']);

const CONSTRUCT = {
  NUMBER: (options: object): unknown => [new Intl.NumberFormat('en', options), new Intl.PluralRules('en', options)],
  DATETIME: (options: object): unknown => new Intl.DateTimeFormat('en', options),
};

const accepted = new Set<string>();

/** The options of `NUMBER` or `DATETIME` as `Intl` takes them. Fluent has no booleans, so they are written as text. */
export function toIntlOptions(written: FunctionOptions): object {
  return Object.fromEntries(
    Object.entries(written).map(([name, value]) => [
      name,
      BOOLEANS.has(name) && /^(?:true|false)$/.test(`${value}`) ? value === 'true' : value,
    ]),
  );
}

/** Why `Intl` would ignore or refuse these options, and the fix. */
export function findOptionsFault(
  call: keyof typeof CONSTRUCT,
  options: object,
): [message: string, hint: string] | undefined {
  const key = call + JSON.stringify(options);
  if (accepted.has(key)) return undefined;
  const api = call === 'NUMBER' ? 'Intl.NumberFormat' : 'Intl.DateTimeFormat';
  // `Intl` ignores options that it does not know, so a slip in a name would go unnoticed.
  const names = namesReadBy(CONSTRUCT[call]);
  const unknown = Object.keys(options).find((name) => !names.has(name));
  if (unknown)
    return [
      `${call} has no option ${quote(unknown)}.`,
      suggest(nearest(unknown, names)[0], `Its options are those of ${api}.`),
    ];
  try {
    CONSTRUCT[call](options);
  } catch (error) {
    return [
      `${call} cannot use these options: ${(error as Error).message.replace(/\.$/, '')}.`,
      `see the documentation of ${api} for their values.`,
    ];
  }
  accepted.add(key);
  return undefined;
}

/** Asks the engine itself, by watching which options a constructor reads. */
function namesReadBy(construct: (options: object) => unknown): Set<string> {
  const names = new Set<string>();
  construct(new Proxy({}, { get: (_, name) => void names.add(String(name)) }));
  return names;
}
