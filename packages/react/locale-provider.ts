import {
  createContext,
  createElement,
  type ElementType,
  type ReactElement,
  type ReactNode,
  use,
  useMemo,
  useSyncExternalStore,
} from 'react';
import { loadCatalog, onPageChange, pageCatalog } from '#page';
import { type Catalog, fail, getMessage } from '../runtime/catalog.ts';
import type { LocaleTag, MessageId } from '../runtime/registry.ts';
import { CatalogContext } from './context.ts';

/** The props of `<LocaleProvider>`. */
export interface LocaleProviderProps {
  /** The subtree's locale. In a browser its messages are fetched, and the provider suspends until they arrive. */
  locale?: LocaleTag | (string & {}) | undefined;
  /** Outside Astro: the result of `compile`, for this provider and those inside it. */
  catalogs?: Record<string, Catalog> | undefined;
  /** Messages that override or add to the parent's: plain text, or `{ id }` for another message. */
  messages?: Record<string, string | { id: MessageId }> | undefined;
  /** Gives the text for an id that has no message, which would otherwise be an error. */
  onMissing?: ((id: string) => string) | undefined;
  /** The element that carries `lang` and `dir` for `locale`. The default is `div`, and none beside `catalogs`. */
  as?: ElementType | undefined;
  children?: ReactNode;
}

const CatalogsContext = /* @__PURE__ */ createContext<Record<string, Catalog> | undefined>(undefined);

/** Sets the locale or the messages of a subtree. The innermost provider wins. An island needs none. */
export function LocaleProvider({
  locale,
  catalogs,
  messages,
  onMissing,
  as,
  children,
}: LocaleProviderProps): ReactElement {
  const all = catalogs ?? use(CatalogsContext);
  const provided = use(CatalogContext);
  const readParent = (): Catalog | undefined => provided ?? (all ? Object.values(all)[0] : pageCatalog());
  const parent = useSyncExternalStore(onPageChange, readParent, readParent) ?? fail('catalogs');

  const wanted = locale === undefined || (locale === parent.tag && !catalogs) ? parent : findCatalog(locale, all);
  const base = wanted instanceof Promise ? use(wanted) : wanted;
  // A handler belongs to its subtree, whichever locale that turns to. Overrides are text of the parent's language.
  const handler = onMissing ?? provided?.onMissing;
  const catalog = useMemo(() => extend(base, messages, handler), [base, messages, handler]);

  // The wrapper is there for the parent's own locale too, or switching locale would reset the subtree's state.
  const wrapper = as ?? (locale !== undefined && !catalogs ? 'div' : undefined);
  const content = wrapper ? createElement(wrapper, { lang: catalog.tag, dir: catalog.dir }, children) : children;
  return createElement(CatalogsContext, { value: all }, createElement(CatalogContext, { value: catalog }, content));
}

function findCatalog(tag: string, all: Record<string, Catalog> | undefined): Catalog | Promise<Catalog> {
  if (!all) return loadCatalog(tag);
  return Object.values(all).find((catalog) => catalog.tag === tag) ?? fail(`locale "${tag}"`);
}

function extend(base: Catalog, overrides: LocaleProviderProps['messages'], onMissing: Catalog['onMissing']): Catalog {
  const catalog = onMissing ? { ...base, onMissing } : base;
  if (!overrides) return catalog;
  const messages = { ...base.messages };
  for (const [id, text] of Object.entries(overrides))
    messages[id] = typeof text === 'string' ? text : getMessage(catalog, text.id);
  return { ...catalog, messages };
}
