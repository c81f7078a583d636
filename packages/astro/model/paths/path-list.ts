import type { EntryVersion } from '../../../content/entries/entries.ts';
import { type Params, parametersOf } from '../../../runtime/route.ts';

/** One result of a page's `getStaticPaths`, in one locale. */
export interface ListedPath {
  /** The parameters of its URL. */
  params: Params;
  /** The parameters that the site's code gave. They differ from those only for an entry with a `hiddenSlug`. */
  writtenParams: Params;
  props?: Record<string, unknown> | undefined;
  /** The entry that it is about. */
  subject?: EntryVersion | undefined;
}

/**
 * What can show that paths of two locales are one page, the most telling first.
 * - `translationKey`: the site says so, with that prop. Nothing else then counts.
 * - `entry`: they are about one text, as `/blog/tea` and `/es/blog/te` are.
 * - `messages`: their parameters are the same messages, as with `params: { slug: t('tea-slug') }`.
 * - `params`: their parameters are the same.
 */
const TRAITS = ['translationKey', 'entry', 'messages', 'params'] as const;

type Trait = (typeof TRAITS)[number];

/** By which a path is found in another locale's list. */
export type Traits = Partial<Record<Trait, string>>;

/** The paths of one page in one locale. */
export class PathList<Path extends ListedPath = ListedPath> {
  readonly paths: Path[];
  readonly #names: readonly string[];
  readonly #byParams = new Map<string, { path: Path; traits: Traits }>();
  readonly #byTrait = TRAITS.map((trait) => ({ trait, known: new Map<string, Path>() }));

  /** @param messageIds By their text in this locale, the messages that `getStaticPaths` read. */
  constructor(route: string, paths: Path[], messageIds = new Map<string, string>()) {
    this.paths = paths;
    this.#names = parametersOf(route);
    const pathsPerEntry = new Map<string, number>();
    for (const path of paths) {
      const { params, props, subject } = path;
      const values = this.#valuesOf(params);
      // An entry may have several paths, which then pair in their order.
      const number = subject ? (pathsPerEntry.get(subject.key) ?? 0) + 1 : 0;
      if (subject) pathsPerEntry.set(subject.key, number);
      const traits: Traits =
        props?.translationKey === undefined
          ? {
              ...(subject && { entry: `${subject.key} ${number}` }),
              messages: values.map((value) => messageIds.get(value) ?? value).join('\0'),
              params: values.join('\0'),
            }
          : { translationKey: `${props.translationKey} ${params.page}` };
      this.#byParams.set(values.join('\0'), { path, traits });
      for (const { trait, known } of this.#byTrait)
        if (traits[trait] !== undefined && !known.has(traits[trait])) known.set(traits[trait], path);
    }
  }

  /** The path whose URL has these parameters. */
  at(params: Params): Path | undefined {
    return this.#byParams.get(this.#valuesOf(params).join('\0'))?.path;
  }

  /** The traits of that path. There are none if it is not listed. */
  traitsAt(params: Params): Traits {
    return this.#byParams.get(this.#valuesOf(params).join('\0'))?.traits ?? {};
  }

  /** The path that is the same page as one with these traits. */
  match(traits: Traits): Path | undefined {
    for (const { trait, known } of this.#byTrait) {
      const path = traits[trait] === undefined ? undefined : known.get(traits[trait]);
      if (path) return path;
    }
    return undefined;
  }

  #valuesOf(params: Params): string[] {
    return this.#names.map((name) =>
      String(params[name] ?? '')
        .replace(/^\/|\/$/g, '')
        .normalize(),
    );
  }
}
