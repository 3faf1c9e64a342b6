import { expect, test } from 'vitest';
import { explore } from './explore.ts';

// `npm run explore` goes further.
test.each([
  { size: 2, timeouts: 3, commands: 1, crashes: 1 },
  { size: 3, timeouts: 2, commands: 1, crashes: 0 },
  { size: 3, timeouts: 1, commands: 1, crashes: 1 },
  { size: 4, timeouts: 1, commands: 1, crashes: 0 },
])(
  'no order of events breaks an election within %o',
  (bounds) => {
    expect(explore(bounds)).toBeGreaterThan(500);
  },
  120_000,
);
