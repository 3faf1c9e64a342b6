import { testProject } from '../../../scripts/vitest.ts';

// These tests need root and real time, so they have their own command and a name that `npm test` passes over.
export default testProject({
  root: import.meta.dirname,
  include: ['*.network.ts'],
  testTimeout: 180_000,
  expect: { poll: { timeout: 30_000, interval: 50 } },
});
