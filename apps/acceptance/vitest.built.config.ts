import { testProject } from '../../scripts/vitest.ts';

// These scenarios run a second time, on core's build.
const include = [
  'src/core/{playing,views,dedicated,netcode,stored-formats,game-client}.test.ts',
  'src/core/continuity/{takeover,elections,splits,reloads,saves,passwords}.test.ts',
  'src/core/match-life/*.test.ts',
];

export default testProject({ name: 'built-core', include }, true);
