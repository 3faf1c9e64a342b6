import { conformanceCases } from '@batonkit/testing';
import { describe, it } from 'vitest';
import { loopback } from './index.ts';

const isOurs = (resource) => resource === 'Timeout' || resource === 'MessagePort';

describe.each([
  ['in one process', {}],
  ['on a bad network', { latencyMs: 2, jitterMs: 5, loss: 0.01, bytesPerSecond: 50e6 }],
  ['across tabs', { crossTab: true }],
])('%s', (_, options) => {
  const cases = conformanceCases({
    create: (roomId) => loopback.create({ type: 'loopback', roomId, ...options }),
    countOpenResources: () => process.getActiveResourcesInfo().filter(isOurs).length,
    quietMs: 30,
  });
  for (const { name, run } of cases) it(name, run);
});
