import { defineGame, GameRuntime } from '@batonkit/core';
import { DedicatedHost } from '@batonkit/core/internal';
import { checkDeterminism, MatchRecorder, replayMatch } from '@batonkit/testing';
import { describe, expect, it } from 'vitest';
import { createRoom } from '../core/room.ts';
import { STACK_HEIGHT, stackGame } from './engines.test-fixture.ts';

const topOf = (peer) => peer.getState().boxes[`box${STACK_HEIGHT - 1}`];
function expectStanding(peer) {
  expect(Math.abs(topOf(peer).y - (STACK_HEIGHT - 0.5))).toBeLessThan(0.15);
  expect(Math.abs(topOf(peer).x)).toBeLessThan(0.15);
}

describe.each([
  ['rapier', true],
  ['rapier', false],
  ['planck', true],
  ['planck', false],
])('a %s world (adopt: %s)', (engine, adopts) => {
  it('keeps a stack standing and a box sliding through a handover, a crash and a restore', async () => {
    const { game, counts } = stackGame(engine, { adopts });
    const { clock, fill, settled } = createRoom(game);
    const [a, b, c] = await fill(3);
    c.setInput(1);
    await clock.run(2000);
    expect(counts).toEqual({ made: 1, open: 1 });
    const speeds = [];
    const note = (peer) => speeds.push(peer.getState().boxes[c.id].vx);
    note(a);
    for (const [from, to] of [
      [a, b],
      [b, a],
    ]) {
      await clock.wait(from.transferHost(to.id));
      await clock.run(1000);
      note(to);
      expect(counts.open).toBe(1);
    }
    a.transport.crash();
    const heir = await settled([b, c]);
    await clock.run(1000);
    note(heir);
    expectStanding(heir);
    expect(speeds.slice(1).every((speed, i) => speed > speeds[i] + 1)).toBe(true);

    const elsewhere = createRoom(game);
    const restored = await elsewhere.join({ restore: heir.save() });
    await elsewhere.clock.run(500);
    expectStanding(restored);
    expect(restored.getState().boxes[c.id].x).toBeGreaterThan(heir.getState().boxes[c.id].x + 1);
    for (const peer of [a, b, c, restored]) peer.destroy();
    expect(counts.open).toBe(0);
  });

  it('is predicted, rolled back, and left as it was by a rejected action', async () => {
    const { game, counts } = stackGame(engine, { adopts, predict: true, lagCompensationMs: 200 });
    const { clock, fill } = createRoom(game);
    const [host, guest] = await fill(2);
    guest.onChange(() => {});
    guest.setInput(1);
    await clock.run(400);
    expect(await clock.wait(guest.submitAction('cheat'))).toMatchObject({ code: 'rejected' });
    const predicted = guest.getState().boxes[guest.id].x;
    expect(predicted).toBeGreaterThan(host.getState().boxes[guest.id].x);
    guest.setInput(0);
    await clock.runUntil(() => Math.abs(host.getState().boxes[guest.id].vx) < 1e-4, 30_000);
    await clock.run(500);

    for (const peer of [host, guest]) expectStanding(peer);
    expect(guest.getState().boxes[guest.id].x).toBeCloseTo(host.getState().boxes[guest.id].x, 2);
    if (adopts) expect(counts.made).toBe(2);
    guest.destroy();
    guest.getState();
    await clock.wait(host.leave());
    expect([counts.open, host.errors, guest.errors]).toEqual([0, [], []]);
  });

  it('passes checkDeterminism', () => {
    const { game, counts } = stackGame(engine, { adopts });
    checkDeterminism(game, { ticks: 60, rollbackTicks: 4, play: (bot) => bot.setInput(bot.random.int(-1, 2)) });
    expect(counts.open).toBe(0);
  });

  it('replays to the bit, across a rejection and a host change', async () => {
    const { game, counts } = stackGame(engine, { adopts, predict: true });
    const { clock, net } = createRoom(game);
    const recorder = new MatchRecorder(game);
    const peers = [];
    for (const transport of [net.createTransport(), net.createTransport()]) {
      peers.push(recorder.track((tracked) => new GameRuntime(tracked, transport, { clock: transport.clock })));
      await clock.wait(peers.at(-1).ready);
    }
    const [a, b] = peers;
    const warnings = [];
    b.onWarning(({ message }) => warnings.push(message));
    b.onChange(() => {});
    b.setInput(1);
    for (const name of ['cheat', 'topple']) await clock.wait(b.submitAction(name));
    await clock.wait(a.transferHost(b.getPlayerId()));
    await clock.run(500);
    const last = structuredClone(b.getState());
    for (const peer of peers) peer.destroy();

    expect([...replayMatch(game, recorder.save())].at(-1).state).toEqual(last);
    for (const _ of replayMatch(game, recorder.save())) break;
    expect([counts.open, warnings]).toEqual([0, []]);
  });
});

describe('local', () => {
  const counter = (extra) =>
    defineGame({
      setup: () => ({ x: 0 }),
      local: { create: ({ x }) => ({ x }) },
      tick(state, { local }) {
        state.x = ++local.x;
      },
      ...extra,
    });

  it("is each room's own, and a server frees it", async () => {
    const { game, counts } = stackGame('rapier');
    const [calm, wild] = [createRoom(game), createRoom(game)];
    const servers = [calm, wild].map(({ net }) => {
      const transport = net.createTransport({ isServer: true });
      return new DedicatedHost(game, transport, { clock: transport.clock });
    });
    const [watcher, vandal] = [await calm.join(), await wild.join()];
    await wild.clock.wait(vandal.submitAction('topple'));
    for (let i = 0; i < 30; i++) for (const { clock } of [calm, wild]) await clock.run(100);

    expectStanding(watcher);
    expect(topOf(vandal).y).toBeLessThan(STACK_HEIGHT - 1);
    expect(counts).toEqual({ made: 2, open: 2 });
    for (const server of servers) server.destroy();
    expect(counts.open).toBe(0);
  });

  it('is freed if the game refuses its first host', async () => {
    const { game, counts } = stackGame('planck', { onPlayerJoin: (_state, _id, { reject }) => reject('Closed') });
    const { clock, enter } = createRoom(game);
    await expect(clock.wait(enter({ isHost: true }).ready)).rejects.toMatchObject({ code: 'join-refused' });
    expect(counts).toEqual({ made: 1, open: 0 });
  });

  it('is rebuilt after a tick that threw half way', async () => {
    const game = counter({
      tick(state, { local, tick }) {
        local.x++;
        if (tick === 5) throw new Error('Half way');
        state.x = local.x;
        state.lost = tick - state.x;
      },
    });
    const [host] = await createRoom(game).fill(1);
    expect([host.getState().lost, host.errors]).toEqual([1, ['game-failed']]);
  });

  it('is made again if adopt throws, and the one that failed is disposed of', async () => {
    const log = [];
    const local = {
      create: ({ x }) => log.push('create') && { x },
      adopt() {
        throw new Error('Broken');
      },
      dispose: () => log.push('dispose'),
    };
    const { clock, fill } = createRoom(counter({ local }));
    const [host] = await fill(1);
    const { x } = host.getState();
    await clock.run(1000);
    expect([log, host.errors, host.getState().x - x]).toEqual([['create', 'dispose', 'create'], ['game-failed'], 30]);
  });

  it('reports an async create, and a dispose that throws does not keep a runtime open', async () => {
    const { clock, enter } = createRoom(counter({ local: { create: async () => ({}) } }));
    const refused = enter({ isHost: true });
    await expect(clock.wait(refused.ready)).rejects.toThrow();
    expect(refused.errors).toContain('invalid-game');

    const dispose = () => {
      throw new Error('Broken');
    };
    const [host] = await createRoom(counter({ local: { create: () => ({ x: 0 }), dispose } })).fill(1);
    host.destroy();
    expect([host.getStatus(), host.errors]).toEqual(['closed', ['game-failed']]);
  });

  it.each([
    ['a count', { create: () => ({ n: 0 }) }, (state, { local }) => (state.x = ++local.n)],
    ['a speed', { create: () => ({ v: 0 }) }, (state, { local, tick }) => (state.x += local.v ||= tick > 1 ? 0 : 0.37)],
    ['what adopt forgets', { create: ({ x }) => ({ x }), adopt() {} }, (state, { local }) => (state.x = ++local.x)],
  ])('fails checkDeterminism if it hides %s', (_, local, tick) => {
    expect(() => checkDeterminism(counter({ local, tick }))).toThrow(/state\.x differs .* The local holds something/);
  });

  it('fails checkDeterminism on Math.random, and on small drift only with localTolerance', () => {
    const noisy = counter({ local: { create: () => Math.random() }, tick: (state, { local }) => (state.x += local) });
    expect(() => checkDeterminism(noisy)).toThrow(/Use context.random/);
    const { game } = stackGame('planck');
    expect(() => checkDeterminism(game, { ticks: 60, localTolerance: 0 })).toThrow(/The local holds something/);
    checkDeterminism(counter(), { localTolerance: 0 });
  });
});
