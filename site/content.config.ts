import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
import { z } from 'astro/zod';

const letters = defineCollection({
  loader: glob({ base: './site/letters/posted', pattern: '*.md' }),
  schema: z.object({ title: z.string(), description: z.string(), date: z.date() }),
});

export const collections = { letters };
