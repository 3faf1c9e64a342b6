import { Client as Client018 } from '@colyseus/sdk';
import { Client as Client016 } from 'colyseus.js';
import { Client as Client017 } from '../../../../internal/colyseus-0.17/sdk.js';

/** Each Colyseus server version, with the one SDK that can talk to it. */
export const versions = [
  { version: '0.18', Client: Client018 },
  { version: '0.17', Client: Client017 },
  { version: '0.16', Client: Client016 },
];

/** For tests that take many seconds. 0.17 is so like 0.18 that only `npm run test:slow` runs them on it. */
export const versionsForSlowTests = versions.filter(
  ({ version }) => version !== '0.17' || process.env.BATON_SLOW_TESTS,
);
