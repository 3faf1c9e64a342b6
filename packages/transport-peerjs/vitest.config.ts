import { testProject } from '../../scripts/vitest.ts';

export default testProject({ maxConcurrency: 4, testTimeout: 60_000 });
