import { testProject } from '../../../../scripts/vitest.ts';

// Each package is built in a clone of its own, so this has its own command and a name that `npm test` passes over.
export default testProject({ root: import.meta.dirname, include: ['git-install.slow.ts'], testTimeout: 900_000 });
