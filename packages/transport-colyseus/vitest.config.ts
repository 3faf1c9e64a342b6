import { testProject } from '../../scripts/vitest.ts';

// colyseus.js writes every refusal to the console.
export default testProject({ silent: 'passed-only' });
