import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const slow = { testTimeout: 180_000, hookTimeout: 180_000, expect: { poll: { timeout: 30_000 } } };

/** A worker's test files share their modules, and so the process that builds their sites. */
const shared = { isolate: false };

/** In a fresh clone Vitest starts with the largest files, and the slowest is a small one. */
class SlowestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isSlowest = ({ moduleId }: TestSpecification): boolean => moduleId.endsWith('/dev-races.test.ts');
    const sorted = await super.sort(files);
    return [...sorted.filter(isSlowest), ...sorted.filter((file) => !isSlowest(file))];
  }
}

export default defineConfig({
  test: {
    env: { ASTRO_TELEMETRY_DISABLED: '1', NO_COLOR: '1' },
    // One more than the cores of a small machine, since the dev server's tests mostly wait.
    maxWorkers: 3,
    sequence: { sequencer: SlowestFirst },
    setupFiles: ['test/support/setup.ts'],
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['packages/**/*.test.{ts,tsx}'], testTimeout: 60_000, ...shared },
      },
      { extends: true, test: { name: 'builds', include: ['test/*.test.{ts,tsx}'], ...slow, ...shared } },
      { extends: true, test: { name: 'browser', include: ['test/browser/*.test.ts'], ...slow } },
      { extends: true, test: { name: 'adapters', include: ['test/adapters/*.test.ts'], ...slow } },
      { extends: true, test: { name: 'engine', include: ['test/engine/*.test.ts'], ...slow } },
      { extends: true, test: { name: 'package', include: ['test/package/*.test.ts'], ...slow } },
    ],
  },
});
