import { defineConfig } from 'vitest/config';

const slow = { testTimeout: 180_000, hookTimeout: 180_000, expect: { poll: { timeout: 30_000 } } };

export default defineConfig({
  test: {
    env: { ASTRO_TELEMETRY_DISABLED: '1', NO_COLOR: '1' },
    // One more than the cores of a small machine, since the dev server's tests mostly wait.
    maxWorkers: 3,
    // A worker's test files share their modules, and so the process that builds their sites.
    isolate: false,
    setupFiles: ['test/support/setup.ts'],
    projects: [
      { extends: true, test: { name: 'unit', include: ['packages/**/*.test.{ts,tsx}'], testTimeout: 60_000 } },
      { extends: true, test: { name: 'builds', include: ['test/*.test.{ts,tsx}'], ...slow } },
      { extends: true, test: { name: 'browser', include: ['test/browser/*.test.ts'], ...slow } },
      { extends: true, test: { name: 'adapters', include: ['test/adapters/*.test.ts'], ...slow } },
      { extends: true, test: { name: 'package', include: ['test/package/*.test.ts'], ...slow } },
    ],
  },
});
