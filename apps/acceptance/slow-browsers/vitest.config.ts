import { testProject } from '../../../scripts/vitest.ts';

// These tests take minutes of real time, so they have their own command and a name that `npm test` passes over.
export default testProject({ root: import.meta.dirname, include: ['*.slow.ts'], testTimeout: 600_000 });
