// Reads a library's pattern, such as 'MMM d, yyyy', as options of `Intl`.

/** What a pattern shows. */
export interface DatePattern {
  options: Record<string, string>;
  /** It has no names and is for no language in particular, as `yyyy-MM-dd` and `HH:mm` are. */
  isNeutral: boolean;
  /** A locale in which `Intl` writes the same text with these options: the default one, if that does. */
  exactIn: string | undefined;
}

type Fields = Record<string, [option: string, value: string]>;

const SHARED: Fields = {
  MMMM: ['month', 'long'],
  MMM: ['month', 'short'],
  MM: ['month', '2-digit'],
  M: ['month', 'numeric'],
  ...Object.fromEntries(['H', 'HH', 'h', 'hh'].map((it) => [it, ['hour', 'numeric']])),
  mm: ['minute', '2-digit'],
  ss: ['second', '2-digit'],
};
const FIELDS: Record<'date-fns' | 'dayjs', Fields> = {
  'date-fns': {
    ...SHARED,
    ...{ yyyy: ['year', 'numeric'], y: ['year', 'numeric'], yy: ['year', '2-digit'] },
    ...{ LLLL: ['month', 'long'], LLL: ['month', 'short'], dd: ['day', '2-digit'], d: ['day', 'numeric'] },
    ...{ EEEE: ['weekday', 'long'], EEE: ['weekday', 'short'], E: ['weekday', 'short'] },
  },
  dayjs: {
    ...SHARED,
    ...{ YYYY: ['year', 'numeric'], YY: ['year', '2-digit'], DD: ['day', '2-digit'], D: ['day', 'numeric'] },
    ...{ dddd: ['weekday', 'long'], ddd: ['weekday', 'short'] },
  },
};
/** What date-fns's own names for patterns stand for in English. */
const NAMED: Record<string, string> = { P: 'MM/dd/y', PP: 'MMM d, y', PPP: 'MMMM do, y', PPPP: 'EEEE, MMMM do, y' };
const TOKEN = /'[^']*'|\[[^\]]*\]|([a-zA-Z])\1*/g;

/** Each month and each weekday, with days of one digit and of two. */
const SAMPLES = Array.from({ length: 24 }, (_, index) => new Date(2009, index, index + 1, 12));

/** A pattern as options. It gives nothing if no part of the pattern is known. */
export function readDatePattern(
  written: string,
  library: keyof typeof FIELDS,
  defaultTag: string,
): DatePattern | undefined {
  const pattern = (library === 'date-fns' && NAMED[written]) || written;
  const fields = FIELDS[library];
  const tokens = pattern.match(TOKEN) ?? [];
  const options = Object.fromEntries(tokens.flatMap((it) => (fields[it] ? [fields[it]] : [])));
  if (Object.keys(options).length === 0) return undefined;

  const hasNames = Object.values(options).some((it) => it === 'long' || it === 'short');
  const isNeutral = !hasNames && (/^y/i.test(pattern) || !(options.day && options.month));
  const writeAsLibrary = (date: Date): string =>
    pattern.replace(TOKEN, (token) => date.toLocaleDateString('en-US', Object.fromEntries([fields[token] ?? []])));
  const isOnlyDate = tokens.every((it) => /^(?:year|month|day|weekday)$/.test(fields[it]?.[0] ?? ''));
  const candidates = isOnlyDate ? [defaultTag, ...(/^en\b/.test(defaultTag) ? ['en-US', 'en-GB'] : [])] : [];
  const exactIn = candidates.find((tag) =>
    SAMPLES.every((it) => it.toLocaleDateString(tag, options) === writeAsLibrary(it)),
  );
  return { options, isNeutral, exactIn };
}
