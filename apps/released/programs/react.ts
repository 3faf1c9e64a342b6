// The hooks, on a real runtime and on the stand-ins that an app's own tests hand them.
import assert from 'node:assert/strict';
import { GameRuntime, type Player, type RuntimeStatus } from '@batonkit/core';
import { type RuntimeHandle, useGameState, usePlayers, useRuntime, useStatus } from '@batonkit/react';
import { LoopbackTransport } from '@batonkit/transport-loopback';
import { Window } from 'happy-dom';
import { createElement, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { auction } from './support/games.ts';
import { until } from './support/helpers.ts';

const create = (roomId: string) => new GameRuntime(auction, new LoopbackTransport({ roomId }));
type Runtime = ReturnType<typeof create>;
const made: Runtime[] = [];

function Auction({ roomId }: { roomId: string }) {
  const { runtime, status, error }: RuntimeHandle<Runtime> = useRuntime(async () => {
    if (!roomId) throw new Error('No room');
    made.push(create(roomId));
    return made[made.length - 1];
  }, [roomId]);
  const best: number | undefined = useGameState(runtime, (state) => state.best);
  const players: readonly Player[] = usePlayers(runtime);
  return createElement('p', null, `${status} ${best} ${players.length} ${error?.code}`);
}

assert.equal(renderToString(createElement(Auction, { roomId: 'a' })), '<p>connecting undefined 0 undefined</p>');
assert.equal(made.length, 0);

const window = new Window();
Object.assign(globalThis, { window, document: window.document });
const page = document.createElement('div');
const root = createRoot(page);
const show = (roomId: string) => root.render(createElement(StrictMode, null, createElement(Auction, { roomId })));

show('a');
await until(() => page.textContent === 'playing 0 1 undefined');
await made[0].submitAction('bid', 7);
await until(() => page.textContent === 'playing 7 1 undefined');
show('b');
await until(() => page.textContent === 'playing 0 1 undefined');
show('');
await until(() => page.textContent === 'closed undefined 0 create-failed');
assert.deepEqual(
  made.map((runtime) => runtime.getStatus()),
  ['closed', 'closed'],
);

const listeners = new Set<() => void>();
const never = () => () => {};
const state = { score: 1 };
const players: Player[] = [{ id: 'ada', connected: true, isHost: true, spectator: false, metadata: undefined }];
const stateSource = {
  getState: () => state,
  onStatus: never,
  onChange(handler: () => void) {
    listeners.add(handler);
    return () => void listeners.delete(handler);
  },
};
const rosterSource = { getPlayers: () => players, onPlayersChange: never, onHostChange: never, onStatus: never };
const statusSource = { getStatus: (): RuntimeStatus => 'migrating', onStatus: never };
let leaves = 0;
const managed = {
  ...statusSource,
  ready: Promise.resolve(),
  onError: never,
  destroy() {},
  leave: async () => void leaves++,
};

function StandIns() {
  const score = useGameState(stateSource, ({ score }) => score);
  const { status } = useRuntime(() => managed, []);
  return `${score} ${usePlayers(rosterSource)[0].id} ${useStatus(statusSource)} ${status}`;
}
root.render(createElement(StandIns));
await until(() => page.textContent === '1 ada migrating migrating');
state.score = 2;
for (const listener of listeners) listener();
await until(() => page.textContent === '2 ada migrating migrating');
root.unmount();
await until(() => leaves === 1);
await window.happyDOM.close();

console.log('finished');
