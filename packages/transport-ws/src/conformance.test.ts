import { freePort } from '@baton-internal/test-kit';
import { conformanceCases } from '@batonkit/testing';
import { afterAll, test } from 'vitest';
import { ws } from './index.ts';
import { createServer } from './server.ts';

const server = await createServer();
afterAll(() => server.close());

const cases = conformanceCases({
  create: (roomId) => ws.create({ type: 'ws', url: server.url, roomId }),
  createUnreachable: async (roomId) => ws.create({ type: 'ws', url: `ws://127.0.0.1:${await freePort()}`, roomId }),
  countOpenResources: () =>
    server.getStats().rooms + process.getActiveResourcesInfo().filter((kind) => /TCPSocket|Timeout/.test(kind)).length,
  quietMs: 100,
});

for (const { name, run } of cases) test(name, run);
