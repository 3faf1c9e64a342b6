// Every kind of stored file opens whole.
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { GameRuntime, sessionResumeToken } from '@batonkit/core';
import { replayMatch } from '@batonkit/testing';
import { listRooms, WebSocketTransport } from '@batonkit/transport-ws';
import { createServer, fileStore } from '@batonkit/transport-ws/server';
import { cards, chronicle } from './support/games.ts';
import { confirmed, temporaryFolder, virtualRoom } from './support/helpers.ts';
import type { Contents } from './support/write-stored.ts';

const path = (name: string): URL => new URL(`../stored/${name}`, import.meta.url);
const read = (name: string): Uint8Array => new Uint8Array(readFileSync(path(name)));
const { peer, hidden, server: hosted }: Contents = deserialize(read('contents.v8'));

{
  const { clock, enter } = virtualRoom(chronicle);
  const bo = await enter({ restore: read('match.save'), resumeToken: peer.bo.token, metadata: { name: 'Bo' } });
  assert.deepEqual(bo.getState(), peer.state);
  assert.deepEqual(
    bo.getPlayers().map(({ id, connected, spectator, metadata }) => [id, connected, spectator, metadata]),
    [
      [peer.ada.id, false, false, { name: 'Ada' }],
      [peer.bo.id, true, false, { name: 'Bo' }],
      [peer.watcher.id, false, true, { name: 'Watcher' }],
    ],
  );
  assert.deepEqual(confirmed(await clock.wait(bo.submitAction('roll'))), peer.nextRoll);
  assert.equal((await enter({ resumeToken: peer.ada.token, password: 'sesame' })).getPlayerId(), peer.ada.id);
  await assert.rejects(enter({ resumeToken: peer.pest.token, password: 'sesame' }), { code: 'kicked' });
  await assert.rejects(enter(), { code: 'wrong-password' });
  await clock.run(3000);
  assert.deepEqual(bo.getState().log, [...peer.state.log, 'timer']);
  assert.deepEqual(bo.errors, []);

  const newer = virtualRoom({ ...chronicle, version: 'chronicle-2' });
  await assert.rejects(newer.enter({ restore: read('match.save') }), { code: 'version-mismatch' });
  await assert.rejects(virtualRoom(chronicle).enter({ restore: read('match.save').slice(0, -1) }), {
    code: 'bad-save',
  });
}

{
  const { enter } = virtualRoom(cards);
  for (const { token, view } of hidden) {
    assert.deepEqual((await enter({ restore: read('hidden.save'), resumeToken: token })).getState(), view);
  }
}

{
  const kinds = new Set<string>();
  let last: unknown;
  for (const { call, state } of replayMatch(chronicle, read('match.recording'))) {
    kinds.add(call.kind);
    last = state;
  }
  assert.deepEqual([...kinds].sort(), ['action', 'join', 'leave', 'tick']);
  assert.deepEqual(last, peer.state);
}

for (const name of ['stopped-server', 'crashed-server']) {
  const directory = temporaryFolder();
  cpSync(path(name), directory, { recursive: true });
  const authenticate = () => ({ account: 'ada' });
  const server = await createServer({ game: chronicle, store: fileStore({ directory }), authenticate });
  const transport = new WebSocketTransport({ url: server.url, roomId: 'K7QF2M' });
  const ada = new GameRuntime(chronicle, transport, { resumeToken: hosted.ada.token });
  await ada.ready;
  assert.deepEqual(ada.getState(), hosted.state);
  assert.equal(ada.getPlayerId(), hosted.ada.id);
  assert.deepEqual(confirmed(await ada.submitAction('account')), { account: 'ada' });
  const [{ roomId, maxPlayers, metadata }] = await listRooms({ url: server.url });
  assert.deepEqual([roomId, maxPlayers, metadata], ['K7QF2M', 3, { mode: 'duel' }]);
  await ada.leave();
  await server.close();
}

// A tab that was open across the upgrade still has its token.
const kept = new Map([['baton:K7QF2M', peer.ada.token]]);
const tab = { getItem: (key: string) => kept.get(key) ?? null, setItem: kept.set.bind(kept) };
Object.defineProperty(globalThis, 'sessionStorage', { value: tab });
assert.equal(sessionResumeToken('K7QF2M'), peer.ada.token);

console.log('finished');
