import { createTransport } from '@batonkit/core';
import { conformanceCases } from '@batonkit/testing';
import { loopback } from '@batonkit/transport-loopback';
import { describe, expect, it, vi } from 'vitest';

const create = (roomId) =>
  createTransport(
    ['first', 'second'].map((name) => ({ type: 'loopback', roomId: `${name}:${roomId}`, latencyMs: 1 })),
    [loopback],
  );

describe('a list of transports, used as a plain Transport', () => {
  for (const { name, run } of conformanceCases({ create })) it(name, run);

  it('loses, repeats and reorders nothing when the path in use dies', async () => {
    const [a, b] = [create('failover'), create('failover')];
    const received = [];
    b.onMessage(([byte]) => received.push(byte));
    await Promise.all([a.connect(), b.connect()]);
    await vi.waitFor(() => expect(a.getPeerIds()).toEqual([b.getPeerId()]), 10_000);
    for (let i = 0; i < 100; i++) {
      if (i === 50) a.parts[0].cut();
      a.send(Uint8Array.of(i));
    }

    await vi.waitFor(() => expect(received).toEqual(Array.from({ length: 100 }, (_, i) => i)), 10_000);
    await Promise.all([a.disconnect(), b.disconnect()]);
  });
});
