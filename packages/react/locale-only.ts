import { createElement, Fragment, type ReactElement, type ReactNode } from 'react';
import type { LocaleTag } from '../runtime/registry.ts';
import { useCatalog } from './context.ts';

/** Shows its children in one locale and in its regional forms: `es` takes in `es-MX`. */
export function LocaleOnly({ locale, children }: { locale: LocaleTag; children?: ReactNode }): ReactElement {
  return createElement(Fragment, null, `${useCatalog().tag}-`.startsWith(`${locale}-`) && children);
}
