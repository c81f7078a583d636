import type { PaginateFunction, PaginateOptions, Page as ResultsPage } from 'astro';
import type { Params } from '../../../runtime/route.ts';
import type { Page } from '../../model/page.ts';
import { pages } from '../state/pages.ts';

type Options = PaginateOptions<Record<string, unknown>, Record<string, string | undefined>>;

/**
 * `paginate` for one page in one locale. Astro's is bound to the route that it is listing and knows nothing of the
 * shape of our URLs, and a page's alternates need every locale's paths outside any such call.
 */
export function createPaginate(page: Page, tag: string): PaginateFunction {
  const paginate = (
    data: readonly unknown[],
    { pageSize, params, props, format = (url) => url }: Options = {},
  ): unknown => {
    if (!/\[(?:\.\.\.)?page\]/.test(page.route))
      throw new Error(`paginate() needs [page] or [...page] in the name of ${page.file}.`);
    const size = pageSize || 10;
    const lastPage = Math.max(1, Math.ceil(data.length / size));
    const paramsOf = (number: number): Params => ({
      ...params,
      page: number === 1 && page.route.includes('[...page]') ? undefined : String(number),
    });
    const linkTo = (number: number): string => format(pages.urlOf(page, tag, paramsOf(number)));

    return Array.from({ length: lastPage }, (_, index) => {
      const currentPage = index + 1;
      const start = index === 0 ? 0 : index * size;
      const items = data.slice(start, start + size);
      const [isFirst, isLast] = [currentPage === 1, currentPage === lastPage];
      const url = {
        current: linkTo(currentPage),
        next: isLast ? undefined : linkTo(currentPage + 1),
        prev: isFirst ? undefined : linkTo(currentPage - 1),
        first: isFirst ? undefined : linkTo(1),
        last: isLast ? undefined : linkTo(lastPage),
      };
      const results: ResultsPage = {
        data: items,
        start,
        end: start + items.length - 1,
        size,
        total: data.length,
        currentPage,
        lastPage,
        url,
      };
      return { params: paramsOf(currentPage), props: { ...props, page: results } };
    });
  };
  return paginate as PaginateFunction;
}
