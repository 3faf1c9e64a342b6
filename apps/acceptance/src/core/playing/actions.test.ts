// Actions: their answers, their refusals and their limits.
import { defineGame } from '@batonkit/core';
import { describe, expect, it } from 'vitest';
import { createRoom, ledger, ledgerRules } from '../room.ts';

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
