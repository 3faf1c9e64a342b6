import { defineGame } from '@batonkit/core';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { BREAK, createRoom, recordTraffic } from '../room.ts';
import { createServedRoom } from '../served-room.ts';

describe('params', () => {
  const rules = {
    params: z.object({ size: z.int().default(3), word: z.string().default(''), tags: z.array(z.string()).default([]) }),
    setup: ({ params }) => ({ size: params.size }),
    actions: {
      read: { apply: (_, { params }) => params },
      spoil: { apply: (_, { params }) => void params.tags.push('spoilt') },
    },
  };

  it("are the starter's, with defaults, under every later host and in a restored match", async () => {
    const { clock, join, settled } = createRoom(defineGame(rules));
    const first = await join({ params: { size: 9 } });
    const second = await join({ params: { size: 'not even valid' } });
    await clock.wait(second.submitAction('spoil'));
    first.transport.crash();
    await settled([second]);
    const later = createRoom(defineGame(rules));
    const restored = await later.join({ restore: second.save(), params: { size: 1 } });

    expect(second.getState()).toEqual({ size: 9 });
    expect((await later.clock.wait(restored.submitAction('read'))).value).toEqual({ size: 9, word: '', tags: [] });
  });

  it('may be left out if every field has a default, and fail the start if they are wrong', async () => {
    expect((await createRoom(defineGame(rules)).join()).getState()).toEqual({ size: 3 });
    await expect(createRoom(defineGame(rules)).join({ params: { size: 1.5 } })).rejects.toMatchObject({
      code: 'invalid-input',
      message: expect.stringContaining('params.size'),
    });
  });

  it.each([false, true])('reach clients under view only if the game predicts: %s', async (predict) => {
    const grow = { predict, apply: (state, { params }) => (state.size += params.size) };
    const { clock, net, serve, join } = createServedRoom(defineGame({ ...rules, view: (s) => s, actions: { grow } }));
    const heard = recordTraffic(net);
    serve({ params: { size: 4, word: 'xylophone' } });
    const player = await join();
    const answer = player.submitAction('grow');

    expect([player.getState().size, heard.text.includes('xylophone')]).toEqual([predict ? 8 : 4, predict]);
    await clock.wait(answer);
    expect(player.getState().size).toBe(8);
  });
});

describe('the owner', () => {
  const game = defineGame({
    setup: () => ({ seen: [] }),
    onPlayerLeave: (state, _, { players, ownerId }) => void state.seen.push([[...players], ownerId]),
    actions: {
      start: { ownerOnly: true, apply: (state) => void state.seen.push('started') },
      later: { apply: (_, { schedule }) => schedule(100, 'start') },
    },
  });

  it('is the first player, not the TV or the host, until their seat has gone', async () => {
    const { clock, join } = createRoom(game);
    const tv = await join({ spectator: true, isHost: true });
    expect(tv.getOwnerId()).toBeUndefined();
    const [first, second] = [await join(), await join()];
    expect(await clock.wait(second.submitAction('start'))).toMatchObject({ code: 'owner-only' });
    first.destroy();
    await clock.run(1000);
    const reloaded = await join({ resumeToken: first.getResumeToken() });
    expect([tv.getOwnerId(), second.getOwnerId()]).toEqual([first.id, first.id]);

    await clock.wait(reloaded.leave());
    await clock.run(500);
    expect([second.getOwnerId(), second.getState().seen]).toEqual([second.id, [[[second.id], second.id]]]);
    expect((await clock.wait(second.submitAction('start'))).ok).toBe(true);
  });

  it("does not stand in a timer's way, or a server's", async () => {
    const { clock, serve, join } = createServedRoom(game);
    const server = serve();
    const player = await join();
    const answers = [];
    await clock.wait(player.submitAction('later'));
    server.act('start', undefined, ({ ok }) => answers.push(ok));
    await clock.run(500);
    expect([answers, player.getState().seen]).toEqual([[true], ['started', 'started']]);
  });
});

describe('a lock', () => {
  const game = defineGame({
    setup: () => ({}),
    actions: {
      lock: {
        predict: true,
        apply(_, { setLocked, reject }, { locked, regret }) {
          setLocked(locked);
          if (regret) reject('No.');
        },
      },
    },
  });

  it('keeps new players out through a host change and a restore, but not spectators or its own', async () => {
    const { clock, fill, join, settled } = createRoom(game);
    const [first, second, third] = await fill(3);
    await clock.wait(second.submitAction('lock', { locked: true }));
    first.transport.crash();
    const host = await settled([second, third]);
    const later = createRoom(game);
    await later.join({ restore: host.save(), resumeToken: host.getResumeToken() });

    await expect(join()).rejects.toMatchObject({ code: 'room-locked' });
    await expect(later.join()).rejects.toMatchObject({ code: 'room-locked' });
    await join({ spectator: true });
    await join({ resumeToken: first.getResumeToken() });
    await clock.wait(third.submitAction('lock', { locked: false }));
    await join();
  });

  it('is undone by a rejection, and a prediction of it leaves nothing behind', async () => {
    const { clock, fill, join } = createRoom(game);
    const [host, guest] = await fill(2);
    await clock.wait(guest.submitAction('lock', { locked: true, regret: true }));
    await join();
    await clock.wait(host.transferHost(guest.id));
    await join();
    expect(guest.getPlayers()).toHaveLength(4);
  });
});

describe('a refused join', () => {
  const game = defineGame({
    metadata: z.object({ name: z.string().trim().max(8) }),
    setup: () => ({ names: [] }),
    onPlayerJoin(state, id, { getPlayer, reject, emit, schedule, setLocked }) {
      const { name } = getPlayer(id).metadata;
      const isTaken = state.names.includes(name);
      state.names.push(name);
      if (!isTaken && name !== 'nobody') return;
      emit('boo');
      schedule(10, 'spoil');
      setLocked(true);
      try {
        reject('That name is taken.');
      } catch {
        // It stands all the same.
      }
    },
    actions: { spoil: (state) => void state.names.push('spoilt') },
  });

  it('tells the player why, and leaves no seat, write, event, timer or lock', async () => {
    const { clock, join } = createRoom(game);
    const host = await join({ metadata: { name: 'Ann' } });
    const news = [];
    host.onEvent('boo', () => news.push('boo'));
    host.onPlayersChange((players) => news.push(players.length));
    await expect(join({ metadata: { name: ' Ann ' } })).rejects.toMatchObject({
      code: 'join-refused',
      message: 'That name is taken.',
    });
    await join({ metadata: { name: 'Bo' } });
    await clock.run(500);
    expect([host.getState().names, news, host.errors]).toEqual([['Ann', 'Bo'], [2], []]);
  });

  it('may be that of the first host', async () => {
    await expect(createRoom(game).join({ metadata: { name: 'nobody' } })).rejects.toMatchObject({
      code: 'join-refused',
    });
  });

  it("follows from the metadata's schema, which setMetadata must pass too", async () => {
    const { clock, join } = createRoom(game);
    const host = await join({ metadata: { name: 'Ann' } });
    for (const options of [{ metadata: { name: 7 } }, {}, { spectator: true }]) {
      await expect(join(options)).rejects.toThrow(/metadata\.name/);
    }
    // This client's own copy of the game checks nothing.
    const guest = await join({ metadata: { name: 'Bo' } }, undefined, { ...game, metadata: undefined });
    guest.setMetadata({ name: ' Cy ', admin: true });
    guest.setMetadata({ name: 'much too long' });
    host.setMetadata({});
    await clock.run(500);
    expect(host.getPlayers().map(({ metadata }) => metadata)).toEqual([{ name: 'Ann' }, { name: 'Cy' }]);
    expect([host.errors, guest.errors]).toEqual([['invalid-input'], ['invalid-input']]);
  });
});

describe('drops and returns', () => {
  const note = (word) => (state, id, context) => void state.log.push(`${word} ${context.getPlayer(id).metadata}`);
  const game = defineGame({
    setup: () => ({ log: [] }),
    onPlayerDrop: note('drop'),
    onPlayerReturn: note('return'),
    onPlayerLeave: note('leave'),
  });
  async function seat(room, ...names) {
    const peers = [];
    for (const metadata of names) peers.push(await room.join({ metadata }));
    await room.clock.run(500);
    return peers;
  }

  it('are told once each, for a host too, and not for a player who leaves or is kicked', async () => {
    const room = createRoom(game, {}, { reconnectGraceMs: 8000 });
    const [a, b, c, d, e] = await seat(room, 'a', 'b', 'c', 'd', 'e');
    await room.clock.wait(d.leave());
    await room.clock.run(500);
    a.kick(e.id);
    await room.clock.run(1000);
    a.transport.crash();
    await room.settled([b, c]);
    const back = await room.join({ resumeToken: a.getResumeToken() });
    back.destroy();
    await room.clock.run(10_000);
    expect(b.getState().log).toEqual(['leave d', 'leave e', 'drop a', 'return a', 'drop a', 'leave a']);
  });

  it('alternate through a restore, and say nothing of a handover', async () => {
    const room = createRoom(game);
    const [a, b, c] = await seat(room, 'a', 'b', 'c');
    await room.clock.wait(a.transferHost(b.id));
    c.destroy();
    await room.clock.run(1000);
    const later = createRoom(game);
    const host = await later.join({ restore: b.save(), resumeToken: c.getResumeToken() });
    await later.join({ resumeToken: a.getResumeToken() });
    expect(host.getState().log).toEqual(['drop c', 'drop a', 'drop b', 'return c', 'return a']);
  });

  it('are told on a dedicated server', async () => {
    const room = createServedRoom(game);
    const server = room.serve();
    const [a] = await seat(room, 'a');
    const heal = room.net.partition([a.transport], BREAK);
    await room.clock.run(3000);
    heal();
    await room.clock.runUntil(() => server.getState().log.length === 2);
    expect(server.getState().log).toEqual(['drop a', 'return a']);
  });
});

describe('a spectator that hosts', () => {
  const game = defineGame({
    setup: () => ({ on: false, secret: 'wolf' }),
    view: ({ on }) => ({ on }),
    actions: { start: { hostOnly: true, apply: (state) => (state.on = true) }, move() {} },
  });

  it('runs hostOnly actions and no others, and is the one spectator that may be handed the secrets', async () => {
    const { clock, join } = createRoom(game);
    const tv = await join({ spectator: true, isHost: true });
    const [phone, watcher] = [await join(), await join({ spectator: true })];
    expect(await clock.wait(tv.submitAction('move'))).toMatchObject({ code: 'spectator' });
    await clock.wait(tv.transferHost(phone.id));
    expect(await clock.wait(tv.submitAction('start'))).toMatchObject({ code: 'spectator' });
    await expect(clock.wait(phone.transferHost(watcher.id))).rejects.toMatchObject({ code: 'transfer-failed' });

    await clock.wait(phone.transferHost(tv.id));
    expect((await clock.wait(tv.submitAction('start'))).ok).toBe(true);
    await clock.run(500);
    expect([tv.isHost(), tv.getState(), watcher.getState()]).toEqual([true, { on: true }, { on: true }]);
  });
});
