import { defineGame } from '@batonkit/core';
import { PeerClock } from '@batonkit/testing';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { createRoom, ledger, ledgerRules, tickingLedger } from './room.ts';

describe('actions', () => {
  it('answers a client in one round trip, and both of two who act in the same instant', async () => {
    const { clock, fill } = createRoom(ledger);
    const [host, a, b] = await fill(3);
    const start = clock.now();
    const answers = await clock.wait(Promise.all([a, b].map((peer) => peer.submitAction('add', { amount: 5 }))));

    expect(clock.now() - start).toBeLessThan(105);
    expect(answers.map(({ value }) => value).sort((x, y) => x - y)).toEqual([5, 10]);
    expect([host, a, b].map((peer) => peer.getState().total)).toEqual([10, 10, 10]);
  });

  it("confirms the host's action only once another peer has it", async () => {
    const { clock, fill } = createRoom(ledger);
    const [host, client] = await fill(2);
    await clock.wait(host.submitAction('note', 'x'));

    expect(client.getState().log).toEqual(['x']);
  });

  it.each([
    ['add', { amount: 'five' }, 'invalid-input', 'input.amount'],
    ['note', { f() {} }, 'invalid-input', 'input.f'],
    ['note', 'x'.repeat(300_000), 'too-large', 'input'],
    ['missing', 1, 'unknown-action', 'missing'],
    ['constructor', 1, 'unknown-action', 'constructor'],
    ['__proto__', 1, 'unknown-action', '__proto__'],
  ])('refuses %s with a bad input or name (%#)', async (name, input, code, word) => {
    const { clock, fill } = createRoom(ledger);
    for (const peer of await fill(2)) {
      const answer = await clock.wait(peer.submitAction(name, input));
      expect(answer).toMatchObject({ ok: false, code, reason: expect.stringContaining(word) });
    }
  });

  it.each([
    ['reject', 'rejected'],
    ['throw', 'action-failed'],
    ['function', 'invalid-value'],
  ])('undoes writes, events, timers and random draws after a %s', async (how, code) => {
    const game = defineGame({
      ...ledgerRules,
      actions: {
        ...ledgerRules.actions,
        fail: {
          apply(state, context) {
            state.log.push(context.random.next());
            drawn.push(state.log[0]);
            context.emit('boom');
            context.schedule(10, 'note', 'timer');
            if (how === 'reject') context.reject('No');
            if (how === 'throw') throw new Error('Oops');
            state.total = () => {};
          },
        },
      },
    });
    const drawn = [];
    const { clock, fill } = createRoom(game);
    const [host, client] = await fill(2);
    const events = [];
    client.onEvent('boom', () => events.push('boom'));
    expect(await clock.wait(client.submitAction('fail'))).toMatchObject({ ok: false, code });
    await clock.wait(client.submitAction('fail'));
    await clock.run(500);

    expect([host.getState().log, host.getState().total, events]).toEqual([[], 0, []]);
    expect(drawn[1]).toBe(drawn[0]);
  });

  it('keeps hostOnly actions for the host and for the schedule', async () => {
    const game = defineGame({
      ...ledgerRules,
      actions: {
        ring: { hostOnly: true, apply: (state, { now }, name) => void state.log.push([name, now]) },
        arm: {
          apply(_, { schedule, cancel, now }) {
            schedule(700, 'ring', 'late');
            schedule(300, 'ring', 'soon');
            cancel(schedule(500, 'ring', 'never'));
            return now;
          },
        },
      },
    });
    const { clock, fill } = createRoom(game);
    const [host, client] = await fill(2);
    expect(await clock.wait(client.submitAction('ring'))).toMatchObject({ ok: false, code: 'host-only' });
    const { value: now } = await clock.wait(client.submitAction('arm'));
    await clock.run(2000);

    expect(client.getState().log).toEqual([
      ['soon', now + 300],
      ['late', now + 700],
    ]);
    expect(await clock.wait(host.submitAction('ring'))).toMatchObject({ ok: true });
  });

  it('lets no input reach a prototype through game code', async () => {
    const game = defineGame({
      setup: () => ({ units: {} }),
      actions: {
        set(state, _, { id, key }) {
          state.units[id] ??= {};
          state.units[id][key] = 'polluted';
        },
        merge: (state, _, input) => void Object.assign(state.units, input),
      },
    });
    const { clock, fill } = createRoom(game);
    const [host, client] = await fill(2);
    for (const id of ['__proto__', 'constructor']) await clock.wait(client.submitAction('set', { id, key: 'bad' }));
    await clock.wait(client.submitAction('merge', JSON.parse('{"__proto__":{"bad":1}}')));

    expect([{}.bad, Object.bad, host.getState().units.bad, client.getState().units.bad]).toEqual(
      Array(4).fill(undefined),
    );
  });

  it('answers every action of a flood, and applies those within the limit in order', async () => {
    const { clock, fill } = createRoom(ledger);
    const [host, client] = await fill(2);
    const answers = await clock.wait(
      Promise.all(Array.from({ length: 1500 }, (_, i) => client.submitAction('note', i))),
    );

    expect(answers.slice(1000).every(({ code }) => code === 'rate-limited')).toBe(true);
    expect(host.getState().log).toEqual(Array.from({ length: 1000 }, (_, i) => i));
  });

  it('slows a client that ignores the limit, without slowing the others', async () => {
    const { clock, fill, join } = createRoom(ledger);
    const [host, honest] = await fill(2);
    const flooder = await join({ limits: { actionsPerSecond: 1e6, actionBurst: 1e6 } });
    for (let i = 0; i < 9000; i++) void flooder.submitAction('add', { amount: 1 });
    await clock.wait(honest.submitAction('note', 'x'), 110);
    await clock.run(2000);

    expect(host.getState().total).toBeGreaterThanOrEqual(1000);
    expect(host.getState().total).toBeLessThanOrEqual(1000 + 2.2 * 120);
  });

  it('sends again what the host left, though the socket always holds a few bytes', async () => {
    const { clock, net, fill } = createRoom(ledger);
    const [host, , client] = await fill(3);
    client.transport.getBufferedBytes = () => 20;
    const heal = net.partition([client.transport]);
    const answers = [];
    for (let i = 0; i < 1500; i++) {
      answers.push(client.submitAction('note', i));
      await clock.run(10);
    }
    heal();
    await clock.wait(Promise.all(answers));

    expect(host.getState().log).toEqual(Array.from({ length: 1500 }, (_, i) => i));
  });

  it('says that an action must be synchronous', async () => {
    const { clock, join } = createRoom(defineGame({ setup: () => ({}), actions: { async slow() {} } }));
    const answer = await clock.wait((await join()).submitAction('slow'));

    expect(answer).toMatchObject({ code: 'invalid-game', reason: expect.stringContaining('synchronous') });
  });

  it('bounds the actions that wait for an answer', async () => {
    const { enter } = createRoom(ledger);
    const peer = enter({ isHost: false, limits: { maxPendingActions: 2 } });
    const answers = [1, 2, 3].map((text) => peer.submitAction('note', text));

    expect(await answers[2]).toMatchObject({ ok: false, code: 'too-many-pending' });
  });
});

describe('events', () => {
  const game = defineGame({
    ...ledgerRules,
    actions: {
      score: {
        apply(state, { emit }, to) {
          emit('scored', ++state.total, to);
        },
      },
    },
  });

  it('come once, after the state that caused them, only to those named, and not to late joiners', async () => {
    const { clock, fill, enter } = createRoom(game);
    const peers = await fill(3);
    const listen = (peer) => {
      const heard = [];
      peer.onEvent('scored', (sender, total) => heard.push([sender, total, peer.getState().total]));
      return heard;
    };
    const heard = peers.map(listen);
    await clock.wait(peers[1].submitAction('score'));
    await clock.wait(peers[1].submitAction('score', peers[2].id));
    const late = listen(enter());
    await clock.run(2000);

    const [all, secret] = [1, 2].map((total) => [peers[1].id, total, total]);
    expect([...heard, late]).toEqual([[all], [all], [all, secret], []]);
  });

  it('are broadcast under the true sender, and a listener that throws harms no other', async () => {
    const { clock, fill } = createRoom(game);
    const [host, a, b] = await fill(3);
    const heard = [];
    b.onEvent('chat', () => {
      throw new Error('Bad listener');
    });
    for (const peer of [host, a, b]) peer.onEvent('chat', (...event) => heard.push(event));
    a.broadcastEvent('chat', { from: host.id });
    await clock.run(300);

    expect(heard).toEqual(Array(3).fill([a.id, { from: host.id }]));
    expect(b.errors).toEqual(['listener-failed']);
  });
});

describe('ticks', () => {
  const walker = defineGame({
    setup: () => ({ x: {}, jumps: 0 }),
    input: z.object({ dx: z.number().min(-1).max(1), jump: z.boolean() }),
    tick(state, { inputs }) {
      for (const [id, { dx, jump }] of Object.entries(inputs)) {
        state.x[id] = (state.x[id] ?? 0) + dx;
        if (jump) state.jumps++;
      }
    },
  });

  it('give each player one input a tick, however many they send, and none while they are away', async () => {
    const { clock, fill } = createRoom(walker);
    const [host, client] = await fill(3);
    for (let i = 0; i < 1000; i++) {
      client.setInput({ dx: 1 - (i % 2) / 1e6, jump: false });
      await clock.run(1);
    }
    expect(host.getState().x[client.id]).toBeGreaterThan(27);
    expect(host.getState().x[client.id]).toBeLessThanOrEqual(30);
    expect(Object.keys(host.getState().x)).toEqual([client.id]);

    client.destroy();
    await clock.run(100);
    const stopped = host.getState().x[client.id];
    await clock.run(500);
    expect(host.getState().x[client.id]).toBe(stopped);
  });

  it('hold a press that is shorter than a tick for one tick', async () => {
    const { clock, fill } = createRoom(walker);
    const peers = await fill(2);
    for (const peer of peers) for (const jump of [false, true, false]) peer.setInput({ dx: 0, jump });
    await clock.run(500);

    expect(peers[1].getState().jumps).toBe(2);
  });

  it('refuse an input that fails the schema, on the client and on the host', async () => {
    const { clock, fill, join } = createRoom(walker);
    const [host, client] = await fill(2);
    const cheat = await join({}, undefined, { ...walker, input: undefined });
    for (const peer of [client, cheat]) peer.setInput({ dx: 50, jump: false });
    await clock.run(500);

    expect([host.getState().x, client.errors, host.errors]).toEqual([{}, ['invalid-input'], []]);
  });

  it('may change the input that they are given', async () => {
    const game = defineGame({
      setup: () => ({ x: 0 }),
      tick(state, { inputs }) {
        for (const input of Object.values(inputs)) state.x = --input.dx;
      },
    });
    const { clock, join } = createRoom(game);
    const host = await join();
    host.setInput({ dx: 10 });
    await clock.run(500);

    expect(host.getState().x).toBe(9);
  });

  it('go on after one throws', async () => {
    const game = defineGame({
      setup: () => ({ tick: 0 }),
      tick(state, { tick }) {
        if (tick === 5) throw new Error('Oops');
        state.tick = tick;
      },
    });
    const [host, client] = await createRoom(game).fill(2);

    expect(client.getState().tick).toBeGreaterThan(20);
    expect(host.errors).toEqual(['game-failed']);
  });

  it('keep their rate while the host is a hidden tab', async () => {
    const { clock, fill } = createRoom(tickingLedger);
    const [host, client] = await fill(2);
    host.transport.clock.throttle();
    await clock.run(1000);
    let changes = 0;
    client.onChange(() => changes++);
    const before = client.getState().tick;
    await clock.run(20_000);

    expect(Math.abs(client.getState().tick - before - 600)).toBeLessThanOrEqual(1);
    expect(changes).toBeGreaterThan(590);
    expect(client.hosts).toEqual([]);
  });

  it('do not flood after a long stall', async () => {
    const { clock, join } = createRoom(tickingLedger);
    const host = await join();
    await clock.run(100);
    const before = host.getState().tick;
    host.transport.clock.freeze();
    await clock.run(60_000);
    host.transport.clock.thaw();
    await clock.run(10);

    expect(host.getState().tick - before).toBe(1);
  });

  it('are published at the send rate', async () => {
    const { clock, fill } = createRoom(defineGame({ ...tickingLedger, tickRate: 60, sendRate: 20 }));
    const [, client] = await fill(2);
    const ticks = [];
    client.onChange((state) => ticks.push(state.tick));
    await clock.run(1000);

    expect(ticks).toEqual(Array.from({ length: 20 }, (_, i) => ticks[0] + i * 3));
  });
});

describe('traffic', () => {
  it.each([ledger, defineGame({ ...ledgerRules, tick() {} })])(
    'is under 100 bytes a second while idle',
    async (game) => {
      const { clock, fill } = createRoom(game);
      const [, client] = await fill(3);
      await clock.run(600_000);
      const before = client.getStats();
      let changes = 0;
      client.onChange(() => changes++);
      await clock.run(10_000);
      const after = client.getStats();

      expect(after.bytesSent - before.bytesSent).toBeLessThan(1000);
      expect(after.bytesReceived - before.bytesReceived).toBeLessThan(1000);
      expect([changes, after.rttMs]).toEqual([0, 100]);
    },
  );

  it('is timed by any clock, follows a change of round trip, and fits 64-byte messages', async () => {
    const { clock, net, join } = createRoom(ledger, { maxMessageBytes: 64 });
    await join();
    const client = await join({}, net.createTransport({ clock: new PeerClock(clock, { originMs: -1e6 }) }));
    await clock.run(20_000);
    expect(client.getStats().rttMs).toBeCloseTo(100, -1);
    net.conditions.latencyMs = 200;
    await clock.run(4000);

    expect(client.getStats().rttMs).toBeCloseTo(400, -1);
  });

  it('carries a 2 MB state through 4 KiB messages on a slow uplink, while the others play on', async () => {
    const blob = Uint8Array.from({ length: 2_000_000 }, (_, i) => Math.imul(i, i) >> 11);
    const game = defineGame({ ...ledgerRules, setup: () => ({ ...ledgerRules.setup(), blob }) });
    const { clock, fill, enter } = createRoom(game, { topology: 'relay', maxMessageBytes: 4096 });
    const [host, client] = await fill(2);
    host.transport.line.uplinkBytesPerSecond = 100_000;
    const late = enter();
    await clock.run(5000);
    await clock.wait(client.submitAction('note', 'meanwhile'), 1000);
    await clock.wait(late.ready);
    await clock.run(1000);

    expect(Buffer.compare(late.getState().blob, blob)).toBe(0);
    expect(late.getState().log).toEqual(['meanwhile']);
    expect([client.statuses, client.hosts, late.statuses]).toEqual([['playing'], [], ['playing']]);
  });

  it('lets a slow reader skip ahead, and the others notice nothing', async () => {
    const game = defineGame({
      setup: () => ({ tick: 0, noise: [] }),
      tick(state, { tick }) {
        state.tick = tick;
        state.noise = Array.from({ length: 300 }, (_, i) => Math.sin(tick * 300 + i));
      },
    });
    const { clock, net, fill } = createRoom(game, { topology: 'relay' }, { limits: { maxQueuedBytes: 50_000 } });
    const [host, fast, slow] = await fill(3);
    slow.transport.line.downlinkBytesPerSecond = 10_000;
    let sent = slow.getStats().bytesReceived;
    net.tap((data, _, to) => {
      if (to === slow.transport) sent += data.length;
    });
    for (let second = 0; second < 30; second++) {
      await clock.run(1000);
      expect(sent - slow.getStats().bytesReceived).toBeLessThan(70_000);
      expect(host.getState().tick - fast.getState().tick).toBeLessThanOrEqual(2);
    }

    expect(host.getState().tick - slow.getState().tick).toBeLessThan(12 * 30);
    expect([fast.statuses, fast.hosts]).toEqual([['playing'], []]);
  });

  it('repairs a client that has written to its state, and tells it', async () => {
    const { clock, fill } = createRoom(ledger);
    const [host, client] = await fill(2);
    client.getState().total = 99;
    await clock.run(2000);

    expect(client.errors).toEqual(['desync']);
    expect(client.getState()).toEqual(host.getState());
  });
});
