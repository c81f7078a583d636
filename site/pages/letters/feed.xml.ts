import rss from '@astrojs/rss';
import type { APIRoute } from 'astro';
import { t } from 'astro-vi18n/messages';
import { getLetters } from '../../letters/letters.ts';

export const GET: APIRoute = async ({ url }) => {
  const letters = await getLetters();
  return rss({
    site: url.origin,
    title: t('site-title', { page: t('page-letters') }),
    description: t('page-letters.description'),
    items: letters.map(({ id, data: { title, description, date } }) => ({
      title,
      description,
      pubDate: date,
      link: `/letters/${id}`,
    })),
  });
};
