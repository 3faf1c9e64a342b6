import { testProject } from '../../scripts/vitest.ts';

// These scenarios run a second time, on core's build.
const include = [
  'src/core/{playing,server,match-life}/*.test.ts',
  'src/core/continuity/{takeover,elections,splits,confirming,reloads,saves}.test.ts',
  'src/core/{joining/passwords,stored-formats}.test.ts',
];

// They run in virtual time and leave nothing behind, so they can share a process, and load the build once.
export default testProject({ name: 'built-core', include, isolate: false }, true);
