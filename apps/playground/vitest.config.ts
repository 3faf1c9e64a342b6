import { testProject } from '../../scripts/vitest.ts';

export default testProject({ testTimeout: 90_000 });
