// What `view` shows and hides, and how a match with secrets changes its host.
import { defineGame, nearby } from '@batonkit/core';
import { describe, expect, it } from 'vitest';
import { BREAK, createRoom, keysIn, range, secretLedger, watch } from '../room.ts';

const rules = {
  setup: () => ({ deck: Array.from({ length: 30 }, (_, i) => `SECRET-card-${i + 10}`), hands: {} }),
  onPlayerJoin(state, id) {
    state.hands[id] = [state.deck.pop()];
  },
  actions: {
    draw: {
      apply(state, { playerId, emit, random }) {
        const card = random.shuffle(state.deck).pop();
        state.hands[playerId].push(card);
        emit('drew', `${card}-event`, playerId);
        return `${card}-result`;
      },
    },
    trap: { apply: (state, { schedule }) => void schedule(60_000, 'draw', `${state.deck[0]}-timer`) },
    crash(state) {
      throw new Error(state.deck[0]);
    },
  },
  view: (state, id) => ({
    hand: id ? state.hands[id] : [],
    counts: Object.values(state.hands).map((hand) => hand.length),
  }),
};

/** Collects the bytes that each transport is sent. */
function eavesdrop(net) {
  const received = new Map();
  net.tap((data, _, to) => received.set(to, (received.get(to) ?? '') + Buffer.from(data).toString('latin1')));
  return (peer) => received.get(peer.transport);
}
const secretsIn = (text) => [...new Set(text.match(/SECRET-card-\d\d/g))].sort();

describe('views', () => {
  it('send a player no secret but their own, in snapshots, deltas, events, results, errors or the random key', async () => {
    const { clock, net, fill, join } = createRoom(defineGame(rules));
    const bytesTo = eavesdrop(net);
    const players = await fill(3);
    const spectator = await join({ spectator: true });
    const events = [];
    players[1].onEvent('drew', (_, card) => events.push(card));
    for (const action of ['draw', 'trap', 'crash', 'draw']) {
      await clock.wait(Promise.all(players.map((peer) => peer.submitAction(action))));
    }
    const late = await join();
    await clock.run(2000);
    // The save holds two keys: the match's id, which every player is sent, and then the random sequence's.
    const [id, randomKey] = keysIn(players[0].save());

    for (const peer of [players[1], players[2], late, spectator]) {
      expect(secretsIn(bytesTo(peer))).toEqual(peer.getState().hand.toSorted());
      expect([id, randomKey].map((key) => bytesTo(peer).includes(key))).toEqual([true, false]);
    }
    expect(events).toEqual(
      players[1]
        .getState()
        .hand.slice(1)
        .map((card) => `${card}-event`),
    );
    expect(players[0].getState()).toEqual({ hand: expect.any(Array), counts: [3, 3, 3, 1] });
  });

  it('send nothing of a shuffle of things that look alike', async () => {
    const game = defineGame({
      setup: () => ({ cups: [0, 1, 2, 3].map((ball) => ({ ball, look: { up: false } })) }),
      actions: { shuffle: (state) => void state.cups.reverse() },
      view: (state) => ({ cups: state.cups.map((cup) => cup.look) }),
    });
    const { clock, fill } = createRoom(game);
    const [, client] = await fill(2);
    const before = [...client.getState().cups];
    await clock.wait(client.submitAction('shuffle'));

    expect(client.getState().cups.map((cup) => before.indexOf(cup))).toEqual([0, 1, 2, 3]);
  });

  it('keep arrays right under shift and unshift within one tick', async () => {
    const game = defineGame({
      setup: () => ({ queue: [{ n: 1 }, { n: 2 }, { n: 3 }] }),
      tick(state, { tick }) {
        state.queue.shift();
        state.queue.unshift({ n: tick });
        if (tick % 3 === 0) state.queue.push(state.queue.shift());
      },
      view: (state) => ({ queue: state.queue.filter(({ n }) => n % 5) }),
    });
    const { clock, fill } = createRoom(game, { latencyMs: 0 });
    const [host, client] = await fill(2);
    for (let i = 0; i < 30; i++) {
      await clock.run(1000 / 30);
      expect(client.getState()).toEqual(host.getState());
    }
  });

  it('leave a player with what they last saw when the view throws', async () => {
    const game = defineGame({
      setup: () => ({ n: 0 }),
      actions: { set: (state, _, n) => void Object.assign(state, { n }) },
      view(state) {
        if (state.n === 1) throw new Error('Oops');
        return state;
      },
    });
    const { clock, fill } = createRoom(game);
    const [host, client] = await fill(2);
    await clock.wait(client.submitAction('set', 1));
    expect([client.getState().n, host.errors]).toEqual([0, ['game-failed']]);
    await clock.wait(client.submitAction('set', 2));
    expect(client.getState().n).toBe(2);
  });

  it('show the host an action before the next tick, also in what it draws', async () => {
    const game = defineGame({
      setup: () => ({ ships: { a: { x: 1 }, b: { x: 2 } } }),
      sync: { precision: { x: 0.1 } },
      actions: { sink: (state) => void delete state.ships.a },
      tick() {},
      view: ({ ships }) => ({ ships, count: Object.keys(ships).length }),
    });
    const { clock, fill } = createRoom(game);
    const [host, client] = await fill(2);
    client.submitAction('sink');
    for (let ms = 0; ms < 100; ms++) {
      const { ships, count } = host.getRenderState();
      expect(Object.values(ships).map(({ x }) => x)).toHaveLength(count);
      await clock.run(1);
    }
    expect(host.getState().count).toBe(1);
  });

  it('made with nearby() show each player what is near them now, as things move in and out', async () => {
    const game = defineGame({
      setup: () => ({
        // Large enough that views soon get the state itself, and so share an index.
        rocks: Object.fromEntries(Array.from({ length: 900 }, (_, i) => [`r${i}`, { x: i % 30, y: (i / 30) | 0 }])),
        ships: {},
      }),
      onPlayerJoin(state, id) {
        state.ships[id] = { x: 5 * Object.keys(state.ships).length, y: 10 };
      },
      tick(state) {
        for (const rock of Object.values(state.rocks)) rock.x = (rock.x + 1) % 30;
      },
      view: ({ rocks, ships }, id) => ({
        near: nearby(rocks, ships[id], 3),
        filtered: Object.keys(rocks).filter((key) => Math.hypot(rocks[key].x - ships[id].x, rocks[key].y - 10) <= 3),
      }),
    });
    const { clock, fill } = createRoom(game);
    const players = await fill(4);
    for (let i = 0; i < 10; i++) {
      await clock.run(100);
      for (const { near, filtered } of players.map((peer) => peer.getState())) {
        expect(Object.keys(near)).toEqual(filtered);
        expect(filtered.length).toBeGreaterThan(10);
      }
    }
  });
});

describe('a match with secrets', () => {
  it('with no standby is handed over when its host leaves, and ends when its host crashes', async () => {
    const { clock, fill, settled } = createRoom(defineGame(rules));
    const [host, ...others] = await fill(4);
    const hands = others.map((peer) => [...peer.getState().hand]);
    void host.leave();
    await clock.run(250);
    const heir = await settled(others, 0);
    expect(others.map((peer) => peer.getState().hand)).toEqual(hands);
    expect(await clock.wait(others[2].submitAction('draw'))).toMatchObject({ ok: true });

    heir.transport.crash();
    await clock.run(10_000);
    for (const peer of others)
      if (peer !== heir) expect([peer.errors, peer.getStatus()]).toEqual([['host-lost'], 'closed']);
  });

  it('with no standby waits for a host that is away for a few seconds', async () => {
    const { clock, net, fill, settled } = createRoom(defineGame(rules));
    const peers = await fill(3);
    const heal = net.partition([peers[0].transport], BREAK);
    await clock.run(5000);
    heal();

    expect(await settled(peers)).toBe(peers[0]);
  });

  it('with no standby survives two hosts leaving in quick succession', async () => {
    for (const afterMs of range(10, 210, 40)) {
      const { clock, fill, settled } = createRoom(secretLedger(0), { jitterMs: 30, maxMessageBytes: 256 });
      const [first, ...rest] = await fill(4);
      first.leave();
      await clock.runUntil(() => rest.some((peer) => peer.isHost()));
      // Everyone has just been sent a snapshot, so no one can be sent another at once.
      await clock.run(afterMs);
      const second = rest.find((peer) => peer.isHost());
      await clock.wait(second.leave(), 2000);
      const survivors = rest.filter((peer) => peer !== second);
      expect(survivors).toContain(await settled(survivors));
    }
  });

  it('with a standby trusts only that player, confirms once they have it, and survives crash after crash', async () => {
    const { clock, net, fill, settled } = createRoom(defineGame({ ...rules, standbys: 1 }));
    const bytesTo = eavesdrop(net);
    const [host, ...others] = await fill(4);
    const trusted = others.filter((peer) => secretsIn(bytesTo(peer)).length > 1);
    const viewer = others.find((peer) => peer !== trusted[0]);
    expect(trusted).toHaveLength(1);
    expect(trusted[0].getState().hand).toHaveLength(1);

    const heal = net.cut(host.transport, trusted[0].transport);
    const answer = watch(viewer.submitAction('draw'));
    await clock.run(500);
    expect(answer.result).toBeUndefined();
    heal();
    await clock.runUntil(() => answer.result, 1000);
    const hand = [...viewer.getState().hand];

    host.transport.crash();
    expect(await settled(others)).toBe(trusted[0]);
    await clock.run(500);
    trusted[0].transport.crash();
    await settled(others.filter((peer) => peer !== trusted[0]));
    expect([viewer.getState().hand, hand.length]).toEqual([hand, 2]);
  });

  it.each([0, 1])('with %i standbys survives the host and its successor leaving together', async (standbys) => {
    for (const afterMs of range(0, 200, 25)) {
      const { clock, fill, settled } = createRoom(secretLedger(standbys));
      const [host, heir, ...rest] = await fill(4);
      host.leave();
      await clock.run(afterMs);
      heir.leave();
      await clock.run(1000);
      expect(rest).toContain(await settled(rest));
    }
  });
});
