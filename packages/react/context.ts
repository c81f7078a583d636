import { createContext, useContext, useSyncExternalStore } from 'react';
import { onPageChange, pageCatalog } from '#page';
import type { Catalog } from '../runtime/catalog.ts';

/** The catalog of the innermost `<LocaleProvider>`. */
export const CatalogContext = /* @__PURE__ */ createContext<Catalog | undefined>(undefined);

/** The catalog of the innermost provider, else the page's. An island that outlives its page follows the new one. */
export function useCatalog(): Catalog {
  const provided = useContext(CatalogContext);
  const read = (): Catalog => provided ?? pageCatalog();
  return useSyncExternalStore(onPageChange, read, read);
}
