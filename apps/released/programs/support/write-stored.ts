// Wrote the files in stored/, on commit e6fa80e. It is kept to show what they hold.
import { cpSync, writeFileSync } from 'node:fs';
import { serialize } from 'node:v8';
import { GameRuntime, type RuntimeOptions } from '@batonkit/core';
import { MatchRecorder } from '@batonkit/testing';
import { WebSocketTransport } from '@batonkit/transport-ws';
import { createServer, fileStore } from '@batonkit/transport-ws/server';
import { cards, chronicle } from './games.ts';
import { confirmed, temporaryFolder, virtualRoom } from './helpers.ts';

const path = (name: string): URL => new URL(`../../stored/${name}`, import.meta.url);
const write = (name: string, bytes: Uint8Array): void => writeFileSync(path(name), bytes, { flag: 'wx' });
const seatOf = (runtime: Pick<GameRuntime<unknown>, 'getPlayerId' | 'getResumeToken'>) => ({
  id: runtime.getPlayerId(),
  token: runtime.getResumeToken(),
});

async function writePeerMatch() {
  const { clock, network } = virtualRoom(chronicle);
  const recorder = new MatchRecorder(chronicle);
  async function enter(name: string, options: RuntimeOptions = {}) {
    const transport = network.createTransport();
    const all = { clock: transport.clock, metadata: { name }, password: 'sesame', ...options };
    const runtime = recorder.track((game) => new GameRuntime(game, transport, all));
    await clock.wait(runtime.ready);
    return runtime;
  }
  const [ada, bo, pest] = [await enter('Ada'), await enter('Bo'), await enter('Pest')];
  const watcher = await enter('Watcher', { spectator: true });
  bo.setInput(3);
  await clock.run(300);
  bo.setInput(0);
  for (const name of ['roll', 'look', 'refuse'] as const) await clock.wait(bo.submitAction(name));
  ada.kick(pest.getPlayerId(), 'Rude');
  await clock.wait(ada.transferHost(bo.getPlayerId()));
  await clock.wait(ada.submitAction('arm'));
  await clock.run(300);
  write('match.save', bo.save());
  write('match.recording', recorder.save());
  const state = structuredClone(bo.getState());
  const nextRoll = confirmed(await clock.wait(bo.submitAction('roll')));
  return { state, nextRoll, ada: seatOf(ada), bo: seatOf(bo), pest: seatOf(pest), watcher: seatOf(watcher) };
}

async function writeHiddenMatch() {
  const { clock, enter } = virtualRoom(cards);
  const players = [await enter(), await enter()];
  await clock.wait(players[1].submitAction('draw'));
  write('hidden.save', players[0].save());
  return players.map((player) => ({ ...seatOf(player), view: structuredClone(player.getState()) }));
}

async function writeServerMatch() {
  const directory = temporaryFolder();
  const store = fileStore({ directory });
  const authenticate = () => ({ account: 'ada' });
  const server = await createServer({ game: chronicle, store, confirmWhenStored: true, authenticate });
  const config = { url: server.url, roomId: 'K7QF2M', public: true, maxPlayers: 3, metadata: { mode: 'duel' } };
  const ada = new GameRuntime(chronicle, new WebSocketTransport(config), { metadata: { name: 'Ada' } });
  await ada.ready;
  await ada.submitAction('roll');
  await ada.submitAction('write', 'stored');
  const state = structuredClone(ada.getState());
  cpSync(directory, path('crashed-server'), { recursive: true });
  await server.close();
  cpSync(directory, path('stopped-server'), { recursive: true });
  ada.destroy();
  return { state, ada: seatOf(ada) };
}

const contents = { peer: await writePeerMatch(), hidden: await writeHiddenMatch(), server: await writeServerMatch() };
// V8's format keeps Maps, bigints and NaN, and owes nothing to the code under test.
write('contents.v8', serialize(contents));

/** What the stored files hold, and the resume tokens of their seats. */
export type Contents = typeof contents;
