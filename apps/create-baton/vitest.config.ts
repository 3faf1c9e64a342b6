import { testProject } from '../../scripts/vitest.ts';

// The templates' own tests run in the projects that are made from them: see apps/acceptance/src/packaging.
export default testProject({ include: ['src/**/*.test.ts'] });
