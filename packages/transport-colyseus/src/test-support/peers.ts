import { GameRuntime } from '@batonkit/core';
import { onTestFinished, vi } from 'vitest';
import { ColyseusTransport } from '../index.ts';
import { game } from './game.ts';

/** Waits for assertions to hold. */
export const eventually = (assertions) => vi.waitFor(assertions, { timeout: 25_000, interval: 10 });

/** A room id that no other test uses. */
export const newRoomId = () => `room-${Math.random().toString(36).slice(2)}`;

/** Records a transport's events, connects it, and disconnects it after the test. */
export async function watch(transport) {
  const seen = { received: [], statuses: [], leaves: [], errors: [] };
  transport.onMessage((data) => seen.received.push(data[0]));
  transport.onStatus((status) => seen.statuses.push(status));
  transport.onPeerLeave((peerId) => seen.leaves.push(peerId));
  transport.onError((error) => seen.errors.push(error.code));
  onTestFinished(() => transport.disconnect());
  await transport.connect();
  return Object.assign(transport, seen);
}

/** Ways to enter a room with one SDK. */
export function peersOf(Client) {
  const create = ({ headers, client, ...config }) =>
    new ColyseusTransport(config, { client: client ?? new Client(config.url, { headers }) });
  return {
    create,
    join: (config) => watch(create(config)),
    async play(config, options) {
      const transport = create(config);
      // Long enough that a busy machine causes no host change of its own.
      const runtime = new GameRuntime(game, transport, { hostTimeoutMs: 5000, ...options });
      const errors = [];
      runtime.onError((error) => errors.push(error.code));
      onTestFinished(() => runtime.destroy());
      await runtime.ready;
      return Object.assign(runtime, { errors, transport });
    },
  };
}
