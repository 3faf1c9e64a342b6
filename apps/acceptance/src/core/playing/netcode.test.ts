// Prediction, smoothing and lag compensation. ../../realtime has their finer points and their figures.
import { defineGame } from '@batonkit/core';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { createRoom } from '../room.ts';

const TICK_MS = 1000 / 30;
const SPEED = 3;
const walkerRules = {
  setup: () => ({ players: {} }),
  onPlayerJoin(state, id) {
    state.players[id] = { x: 0 };
  },
  input: z.object({ dx: z.number() }),
  tick(state, { inputs }) {
    for (const [id, { dx }] of Object.entries(inputs)) state.players[id].x += dx * SPEED;
  },
  sync: { precision: { x: 0.01 } },
};

/** What `read` gives on each of `count` display frames, 60 a second. */
async function film(clock, count, read) {
  const values = [];
  for (let i = 0; i < count; i++) {
    await clock.run(1000 / 60);
    values.push(read());
  }
  return values;
}
const steps = (values) => values.slice(1).map((value, i) => value - values[i]);

describe('predicted actions', () => {
  const game = defineGame({
    setup: () => ({ owner: null, count: 0 }),
    actions: {
      claim: {
        predict: true,
        apply(state, { playerId, reject, emit }) {
          if (state.owner) reject('Taken');
          state.owner = playerId;
          emit('claimed');
        },
      },
      count: { predict: true, apply: (state) => void state.count++ },
    },
  });

  it('show at once, are undone if refused, and fire their events once', async () => {
    const { clock, fill } = createRoom(game);
    const [, quick, slow] = await fill(3);
    const [events, shown] = [[], []];
    for (const peer of [quick, slow]) peer.onEvent('claimed', (sender) => events.push(sender));
    slow.onChange((state) => shown.push(state.owner));
    const won = quick.submitAction('claim');
    expect(quick.getState().owner).toBe(quick.id);
    await clock.run(10);
    const lost = slow.submitAction('claim');
    expect(slow.getState().owner).toBe(slow.id);

    expect(await clock.wait(Promise.all([won, lost]))).toMatchObject([{ ok: true }, { code: 'rejected' }]);
    expect([shown[0], shown.at(-1), events]).toEqual([slow.id, quick.id, [quick.id, quick.id]]);
  });

  it('never count twice or step back, also when made offline and through a host change', async () => {
    const { clock, net, fill, settled } = createRoom(game, { jitterMs: 30, loss: 0.05 });
    const [host, a, b, c] = await fill(4);
    for (let i = 1; i <= 100; i++) {
      if (i === 20) net.partition([a.transport], { breaks: true });
      if (i === 60) net.heal();
      if (i === 80) host.transport.crash();
      void a.submitAction('count');
      expect(a.getState().count).toBe(i);
      await clock.run(50);
      expect(a.getState().count).toBe(i);
    }
    await settled([a, b, c]);
    await clock.run(2000);

    expect([a, b, c].map((peer) => peer.getState().count)).toEqual([100, 100, 100]);
  });
});

describe.each(['relay', 'mesh'])('predicted ticks on a %s', (topology) => {
  const game = defineGame({ ...walkerRules, predict: true });

  it('show own input within a tick, and are never corrected while the input is steady', async () => {
    const { clock, fill } = createRoom(game, { topology, latencyMs: 75, loss: 0.05 });
    const [, client] = await fill(3);
    await clock.run(2000);
    const x = () => client.getState().players[client.id].x;
    client.setInput({ dx: 1 });
    await clock.run(TICK_MS + 1);
    expect(x()).toBeGreaterThan(0);

    await clock.run(2000);
    for (const step of steps(await film(clock, 1200, x))) {
      expect(Math.min(Math.abs(step), Math.abs(step - SPEED))).toBeLessThanOrEqual(0.01);
    }
  });

  it('land changes of input on the tick that they were predicted for', async () => {
    const { clock, fill } = createRoom(game, { topology, latencyMs: 75 });
    const [host, client] = await fill(2);
    await clock.run(2000);
    const seen = [];
    client.onChange((state) => seen.push(state.players[client.id].x));
    for (let i = 0; i < 20; i++) {
      client.setInput({ dx: 1 - (i % 2) });
      await clock.run(150);
    }
    const predicted = seen.at(-1);
    await clock.run(500);

    expect(Math.min(...steps(seen))).toBeGreaterThanOrEqual(0);
    expect(host.getState().players[client.id].x).toBe(predicted);
  });

  it('keep working under a new host', async () => {
    const { clock, fill, settled } = createRoom(game, { topology });
    const [host, ...others] = await fill(3);
    for (const peer of others) peer.setInput({ dx: 1 });
    await clock.run(1000);
    host.transport.crash();
    const heir = await settled(others);
    const client = others.find((peer) => peer !== heir);
    await clock.run(2000);
    const lead = client.getState().players[client.id].x - heir.getState().players[client.id].x;

    expect(lead / SPEED).toBeGreaterThanOrEqual(1);
    expect(lead / SPEED).toBeLessThanOrEqual(4);
    expect(steps(await film(clock, 61, () => heir.getState().players[heir.id].x)).reduce((a, b) => a + b)).toBeCloseTo(
      90,
    );
  });
});

describe('prediction settings', () => {
  const game = defineGame({ ...walkerRules, predict: true });

  it('delay own input by inputDelayTicks', async () => {
    const { clock, fill } = createRoom(game, {}, { inputDelayTicks: 2 });
    const [, client] = await fill(2);
    await clock.run(2000);
    client.setInput({ dx: 1 });
    const waitedMs = await clock.runUntil(() => client.getState().players[client.id].x > 0);

    expect(Math.floor(waitedMs / TICK_MS)).toBe(2);
  });

  it('stop at maxPredictionTicks when the host goes quiet', async () => {
    const { clock, fill } = createRoom(game, {}, { maxPredictionTicks: 10 });
    const [host, client] = await fill(2);
    client.setInput({ dx: 1 });
    await clock.run(1000);
    host.transport.clock.freeze();
    await clock.run(1000);

    expect(client.getState().players[client.id].x - host.getState().players[client.id].x).toBeCloseTo(10 * SPEED);
  });
});

describe('smoothing', () => {
  it.each([
    ['a client', walkerRules, 1],
    ['a client at a send rate of 10', { ...walkerRules, sendRate: 10 }, 1],
    ['a predicting client', { ...walkerRules, predict: true }, 1],
    ['the host', walkerRules, 0],
  ])('draws even motion for %s through jitter and loss', async (_, rules, index) => {
    const { clock, fill } = createRoom(defineGame(rules), { latencyMs: 60, jitterMs: 40, loss: 0.05 });
    const peers = await fill(3);
    peers[2].setInput({ dx: 1 });
    const x = () => peers[index].getRenderState().players[peers[2].id].x;
    await film(clock, 200, x);
    const moves = steps(await film(clock, 600, x));

    // Three packets lost in a row cost a round trip, longer than extrapolation runs for: about 15 uneven moves.
    expect(moves.filter((move) => Math.abs(move / 1.5 - 1) > 0.25).length).toBeLessThan(moves.length / 25);
    expect(Math.min(...moves)).toBeGreaterThanOrEqual(0);
  });

  it('carries on briefly when frames stop, and comes to rest on the true value', async () => {
    const { clock, net, fill } = createRoom(defineGame(walkerRules));
    const [host, client] = await fill(2);
    host.setInput({ dx: 1 });
    const x = () => client.getRenderState().players[host.id].x;
    await film(clock, 60, x);
    const heal = net.cut(host.transport, client.transport);
    await film(clock, 40, x);
    expect(x() - client.getState().players[host.id].x).toBeCloseTo(3 * SPEED, 1);

    host.setInput({ dx: 0 });
    heal();
    await film(clock, 180, x);
    expect(x()).toBeCloseTo(host.getState().players[host.id].x, 2);
  });

  it("blends in the correction when another player's predicted input was wrong", async () => {
    const { clock, fill } = createRoom(defineGame({ ...walkerRules, predict: true }), { latencyMs: 75 });
    const [host, client] = await fill(2);
    const both = () => [client.getState(), client.getRenderState()].map((state) => state.players[host.id].x);
    await film(clock, 120, both);
    host.setInput({ dx: 1 });
    const frames = await film(clock, 60, both);
    const [raw, drawn] = [0, 1].map((i) => Math.max(...steps(frames.map((frame) => frame[i]))));

    expect(raw).toBeGreaterThan(12);
    expect(drawn).toBeLessThan(raw / 3);
  });

  it('blends in what a change of host undoes', async () => {
    const { clock, fill } = createRoom(defineGame({ ...walkerRules, predict: true }));
    const [host, ...others] = await fill(3);
    for (const peer of others) peer.setInput({ dx: 1 });
    const own = () => others.map((peer) => peer.getRenderState().players[peer.id].x);
    await film(clock, 60, own);
    host.transport.crash();
    const frames = await film(clock, 180, own);

    // Prediction ran a second ahead, which is 90 units.
    for (const i of [0, 1]) expect(Math.min(...steps(frames.map((frame) => frame[i])))).toBeGreaterThan(-25);
  });

  it('turns angles the short way, jumps teleports, and follows array items as they shift', async () => {
    const game = defineGame({
      setup: () => ({ angle: 0, x: 0, shots: [] }),
      tick(state, { tick }) {
        state.angle = (state.angle + 0.3) % (2 * Math.PI);
        state.x = (state.x + 10) % 200;
        for (const shot of state.shots) shot.x += 1;
        state.shots.push({ x: tick * 50, born: tick });
        if (state.shots.length > 8) state.shots.shift();
      },
      sync: { precision: { angle: 0.001, x: 0.01 } },
      smoothing: { angles: ['angle'], teleport: { x: 100 } },
    });
    const { clock, fill } = createRoom(game);
    const [, client] = await fill(2);
    const frames = (await film(clock, 240, () => client.getRenderState())).slice(60);

    for (const turn of steps(frames.map(({ angle }) => angle))) expect(Math.sin(turn)).toBeCloseTo(Math.sin(0.15), 1);
    expect(steps(frames.map(({ x }) => x)).filter((step) => step < 0 && step > -180)).toEqual([]);
    const offsets = frames.flatMap(({ shots }) => shots.map(({ x, born }) => x - born * 50));
    expect([Math.min(...offsets) >= 0, Math.max(...offsets) <= 7, offsets.some((offset) => offset % 1)]).toEqual([
      true,
      true,
      true,
    ]);
  });
});

describe('lag compensation', () => {
  const rules = {
    ...walkerRules,
    lagCompensationMs: 400,
    actions: {
      aim: {
        apply: (state, { seenBy, playerId }, id) => [seenBy(playerId), state].map(({ players }) => players[id].x),
      },
    },
  };

  it.each([false, true])('gives the state that was on the screen (predict: %s)', async (predict) => {
    const { clock, fill } = createRoom(defineGame({ ...rules, predict }), { latencyMs: 75 });
    const [host, client] = await fill(2);
    const x = () => client.getRenderState().players[host.id].x;
    host.setInput({ dx: 1 });
    await film(clock, 120, x);
    // The client cannot know of this turn before it aims.
    host.setInput({ dx: -1 });
    const shown = (await film(clock, 3, x)).at(-1);
    const [seen, present] = (await clock.wait(client.submitAction('aim', host.id))).value;

    expect(Math.abs(seen - shown)).toBeLessThanOrEqual(SPEED / 2 + 0.01);
    expect(Math.abs(present - shown)).toBeGreaterThan(SPEED / 2);
  });

  it('looks back no further than the window', async () => {
    const { clock, fill } = createRoom(defineGame({ ...rules, lagCompensationMs: 100 }), { latencyMs: 200 });
    const [host, client] = await fill(2);
    host.setInput({ dx: 1 });
    await clock.run(2000);
    const [seen, present] = (await clock.wait(client.submitAction('aim', host.id))).value;

    expect(present - seen).toBe(3 * SPEED);
  });
});

describe('the unreliable channel', () => {
  it('carries frames and inputs, repairs every gap, and reports the loss', async () => {
    const { clock, net, fill } = createRoom(defineGame(walkerRules), { loss: 0.2, jitterMs: 40, duplication: 0.1 });
    const [host, client] = await fill(2);
    const unreliable = new Set();
    net.tap((_, from, __, reliable) => reliable || unreliable.add(from));
    for (let i = 0; i < 300; i++) {
      client.setInput({ dx: 1 + (i % 3) });
      await clock.run(50);
    }
    const { loss } = client.getStats();
    client.setInput({ dx: 0 });
    await clock.run(4000);

    expect(unreliable.size).toBe(2);
    expect(client.getState()).toEqual(host.getState());
    expect(loss).toBeGreaterThan(0.1);
    expect(loss).toBeLessThan(0.35);
  });
});
