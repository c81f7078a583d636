import { z } from 'zod';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { nearest } from '../diagnostics/nearest.ts';
import { diagnose } from '../diagnostics/table.ts';
import { list, suggest } from '../diagnostics/wording.ts';
import { canonicalTag } from './locales/tag.ts';

const INLINE_ELEMENTS = [
  'abbr',
  'b',
  'bdi',
  'cite',
  'code',
  'del',
  'dfn',
  'em',
  'i',
  'ins',
  'kbd',
  'mark',
  'q',
  's',
  'samp',
  'small',
  'span',
  'strong',
  'sub',
  'sup',
  'u',
  'var',
] as const;

/** A language tag in any spelling; the result is canonical. */
export const localeTag = z
  .string()
  .refine((name) => canonicalTag(name) !== undefined, 'a language tag such as "en" or "pt-BR"')
  .transform((name) => canonicalTag(name) ?? name);

const intlTag = localeTag.refine(
  (tag) => Intl.PluralRules.supportedLocalesOf(tag).length > 0,
  'a language that Intl knows, such as "en"',
);
const delimiter = z
  .string()
  .regex(/^(?:(?![*[\]<>\\{}"#-])[!-/:-@[-`{-~]){1,4}$/, 'one to four ASCII signs, none of * [ ] < > \\ { } " # -');

/** What `Intl` lacks or gets wrong of one locale. */
export const localeFacts = z.strictObject({
  label: z.string().min(1).optional(),
  dir: z.enum(['ltr', 'rtl']).optional(),
  formatAs: intlTag.optional(),
});

/** The options that decide how catalogs compile. */
export const compileSettings = z.strictObject({
  /** The locale that the others are translated from. Left out: the only locale, else `en`, else the only English one. */
  defaultLocale: localeTag.optional(),
  /** Locales to try before a locale's parent tag and the default locale: `{ gl: ['es'] }`. */
  fallback: z.record(localeTag, z.array(localeTag)).optional(),
  /** What a missing translation does: a warning, an error, or a warning and brackets around the fallback text. */
  missing: z.enum(['warn', 'error', 'flag']).default('warn'),
  /** What a translation whose source has changed does: a warning, an error, or a warning and the source's text. */
  stale: z.enum(['warn', 'error', 'fallback']).default('warn'),
  /** What a draft that nobody has accepted does. The values are those of `stale`. */
  unreviewed: z.enum(['warn', 'error', 'fallback']).default('warn'),
  /** Facts that `Intl` lacks or gets wrong, by locale. */
  locales: z.record(localeTag, localeFacts).optional(),
  /** More inline markup, from delimiter to element: `{ '~~': 'del' }`. */
  marks: z.record(delimiter, z.enum(INLINE_ELEMENTS)).default({}),
  /** The time zone of dates. */
  timeZone: z.string().refine(isTimeZone, 'an IANA time zone such as "UTC" or "Europe/Madrid"').default('UTC'),
});

/** The validated options, with the names of the user's functions. */
export type CompileSettings = z.output<typeof compileSettings> & {
  functionNames: string[];
  /** Adds the pseudo-locales `en-XA` and `ar-XB`. */
  pseudo?: boolean;
  /** For `audit`: this locale gets the default one's messages, with every letter marked, in the place of its own. */
  probe?: string | undefined;
};

/** Validates options. Each wrong one is named with its value and with what is allowed. */
export function validate<Schema extends z.ZodObject>(schema: Schema, input: unknown): z.output<Schema> | Diagnostic[] {
  const result = schema.safeParse(input, { reportInput: true });
  return result.success ? result.data : result.error.issues.flatMap((issue) => explain(issue, schema));
}

function explain(issue: z.core.$ZodIssue, schema: z.ZodObject): Diagnostic[] {
  const option = z.core.toDotPath(issue.path);
  if (issue.code === 'unrecognized_keys') {
    const known = keysAt(schema, issue.path);
    return issue.keys.map((key) =>
      diagnose(
        'bad-option',
        undefined,
        z.core.toDotPath([...issue.path, key]),
        'does not exist',
        suggest(nearest(key, known)[0], `The options are ${list(known, 20)}.`),
      ),
    );
  }
  const value = typeof issue.input === 'function' ? 'a function' : JSON.stringify(issue.input);
  return [diagnose('bad-option', undefined, option || 'object', `cannot be ${value}`, `use ${allowed(issue)}.`)];
}

function allowed(issue: z.core.$ZodIssue): string {
  switch (issue.code) {
    case 'invalid_value':
      return `one of ${issue.values.map((value) => JSON.stringify(value)).join(', ')}`;
    case 'invalid_type':
      if (issue.path.join() === 'locales')
        return 'an object of facts by locale, or nothing: the names of the catalogs give the locales';
      return `a value of the type ${issue.expected === 'record' ? 'object' : issue.expected}`;
    case 'invalid_key':
      return `as the key ${issue.issues.map(allowed).join(' and ')}`;
    case 'invalid_union':
      return issue.errors.flat().map(allowed).join(', or ');
    case 'too_small':
      return 'text that is not empty';
    default:
      return issue.message;
  }
}

function keysAt(schema: unknown, path: PropertyKey[]): string[] {
  const [key, ...rest] = path;
  if (schema instanceof z.ZodObject)
    return key === undefined ? Object.keys(schema.shape) : keysAt(schema.shape[String(key)], rest);
  if (schema instanceof z.ZodRecord) return keysAt(schema.valueType, rest);
  const wrapped = schema instanceof z.ZodOptional || schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault;
  return wrapped ? keysAt(schema.unwrap(), path) : [];
}

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}
