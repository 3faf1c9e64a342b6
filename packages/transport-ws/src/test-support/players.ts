import { createTransport, GameRuntime } from '@batonkit/core';
import { onTestFinished } from 'vitest';
import { ws } from '../index.ts';
import { game as scoreGame } from './game.ts';

/** A seated player, with all that its runtime has reported. */
export async function play(url, config = {}, options = {}, game = scoreGame) {
  const transport = createTransport({ type: 'ws', url, roomId: 'room', ...config }, [ws]);
  const runtime = new GameRuntime(game, transport, options);
  const player = { runtime, transport, errors: [], statuses: [], wasHost: false };
  runtime.onError((error) => player.errors.push(error.code));
  runtime.onStatus((status) => player.statuses.push(status));
  runtime.onHostChange(() => (player.wasHost ||= runtime.isHost()));
  onTestFinished(() => runtime.destroy());
  await runtime.ready;
  return Object.assign(player, { id: runtime.getPlayerId(), score: () => runtime.submitAction('score') });
}

/** A store in this process's memory, to spy on. */
export function memoryStore() {
  const records = new Map();
  return {
    records,
    load: async (roomId) => records.get(roomId),
    save: async (roomId, record) => void records.set(roomId, record),
    delete: async (roomId) => void records.delete(roomId),
  };
}
