import react from '@astrojs/react';
import { defineConfig } from 'astro/config';
import vi18n from 'astro-vi18n';

export default defineConfig({
  site: 'https://example.com',
  srcDir: './site',
  publicDir: './site/public',
  integrations: [react(), vi18n({ auto: true, endpoints: ['/letters/feed.xml'] })],
});
