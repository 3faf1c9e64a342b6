import { testProject } from '../../scripts/vitest.ts';

export default testProject();
