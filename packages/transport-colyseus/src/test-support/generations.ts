import { Client as Client018 } from '@colyseus/sdk';
import { Client as Client016 } from 'colyseus.js';

/** Each Colyseus server version, with the one SDK that can talk to it. */
export const generations = [
  { version: '0.18', Client: Client018 },
  { version: '0.16', Client: Client016 },
];
