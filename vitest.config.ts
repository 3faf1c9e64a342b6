import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: ['{packages,internal,apps}/*/vitest.config.ts', 'apps/acceptance/vitest.built.config.ts'],
    silent: 'passed-only',
  },
});
