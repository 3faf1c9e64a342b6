import { defineGame } from '@batonkit/core';
import { describe, expect, it } from 'vitest';
import { createRoom } from '../core/room.ts';
import { shooter, WALK_SPEED } from './shooter.ts';
import { openStage } from './stage.ts';

const LINE = { latencyMs: 50, seed: 1 };

describe('context.id() and context.predicting', () => {
  const game = defineGame({
    predict: true,
    setup: () => ({ ids: [], guessed: false }),
    onPlayerJoin: (state, _, { id }) => void state.ids.push(id()),
    actions: { mint: { predict: true, apply: (state, { id }) => void state.ids.push(id(), id(), id('a'), id('b')) } },
    tick(state, { id, tick, predicting }) {
      state.guessed = predicting;
      if (tick % 10 === 0) state.ids.push(id());
    },
  });

  it('give ids that the host confirms, and that never repeat under later hosts or after a restore', async () => {
    const { clock, fill } = createRoom(game);
    const [host, guest] = await fill(2);
    const answer = guest.submitAction('mint');
    const predicted = guest.getState().ids.slice(-4);
    expect([guest.getState().guessed, host.getState().guessed]).toEqual([true, false]);
    await clock.wait(answer);
    expect(host.getState().ids).toEqual(expect.arrayContaining(predicted));

    await clock.wait(host.leave());
    await clock.wait(guest.submitAction('mint'));
    const later = createRoom(game);
    const restored = await later.join({ restore: guest.save(), resumeToken: guest.getResumeToken() });
    await later.clock.wait(restored.submitAction('mint'));
    await later.clock.run(1000);
    const { ids } = restored.getState();
    expect(ids.length).toBeGreaterThan(16);
    expect(new Set(ids).size).toBe(ids.length);
  });
});

describe('predicted events', () => {
  const listen = (peer, options, name = 'bang') => {
    const heard = [];
    peer.onEvent(name, (_, payload) => heard.push(payload?.owner ?? payload), options);
    return heard;
  };

  it("fire early only for listeners who ask, and the others' events still come once", async () => {
    const { players, clock } = await openStage(shooter(), 2, LINE);
    const [host, guest] = players;
    const [early, plain] = [listen(guest, { predicted: true }), listen(guest)];
    for (const player of players) void player.submitAction('fire');
    expect([early, plain]).toEqual([[guest.getPlayerId()], []]);
    await clock.run(1000);
    expect(early).toEqual([guest.getPlayerId(), host.getPlayerId()]);
    expect(plain).toEqual([host.getPlayerId(), guest.getPlayerId()]);
  });

  it('fire at once on a host whose frames are rare', async () => {
    const { players, clock } = await openStage(shooter({ sendRate: 2 }), 1, LINE);
    const heard = listen(players[0], { predicted: true });
    players[0].setInput({ firing: true });
    await clock.run(20);
    expect(heard).toHaveLength(1);
    await clock.run(1000);
    expect(heard).toHaveLength(1);
  });

  it('fire once though the input comes late, and once through a crash', async () => {
    const { clock, net, fill } = createRoom(shooter(), { topology: 'relay' });
    const [host, ...guests] = await fill(3);
    await clock.run(2000);
    const heard = guests.map((guest) => listen(guest, { predicted: true }));
    const tap = async (guest) => {
      guest.setInput({ dx: 1, firing: true });
      await clock.run(50);
      guest.setInput({ dx: 1 });
    };
    const heal = net.cut(guests[0].transport, 'all');
    await tap(guests[0]);
    await clock.run(200);
    heal();
    await clock.run(1500);
    expect(heard).toEqual([[guests[0].id], [guests[0].id]]);

    host.transport.crash();
    for (const guest of guests) await tap(guest);
    await clock.run(4000);
    for (const list of heard) expect(list.toSorted()).toEqual([guests[0].id, guests[0].id, guests[1].id].sort());
  });

  it('keep to their addressees, and come to nothing from an action that the prediction rejects', async () => {
    const apply = (_, { emit, reject, playerId }, to) => {
      emit('bang', to, to === 'me' ? playerId : 'someone');
      if (to === 'no one') reject('No.');
    };
    const { clock, fill } = createRoom(defineGame({ setup: () => ({}), actions: { fire: { predict: true, apply } } }));
    const [, guest] = await fill(2);
    const heard = listen(guest, { predicted: true });
    for (const to of ['another', 'no one', 'me']) void guest.submitAction('fire', to);
    expect(heard).toEqual(['me']);
    await clock.run(1000);
    expect(heard).toEqual(['me']);
  });
});

describe('prediction without the random key', () => {
  const real = new Set();
  const game = defineGame({
    predict: true,
    setup: () => ({ shots: {}, drops: new Map(), boss: null, sparks: [], wind: 0 }),
    view: (state) => ({
      shots: state.shots,
      drops: state.drops,
      boss: state.boss,
      sparks: state.sparks,
      wind: state.wind,
    }),
    tick(state, { random, inputs, id, predicting, emit }) {
      state.wind = random.next();
      for (const player in inputs) if (inputs[player]) state.shots[id(player)] = { by: player };
      const thing = () => {
        const at = random.next();
        if (!predicting) real.add(at);
        return { at };
      };
      state.drops = new Map([[id(), thing()]]);
      state.sparks = [...state.sparks.slice(-2), thing()];
      state.boss = random.next() < 0.4 ? thing() : null;
      if (random.next() < 0.4) emit('thunder', predicting);
    },
  });

  it("shows a player's own spawns at once, and nothing that chance made, in any kind of collection", async () => {
    const { players, film } = await openStage(game, 2, LINE);
    const guest = players[1];
    const thunder = [];
    guest.onEvent('thunder', (_, guessed) => thunder.push(guessed), { predicted: true });
    guest.setInput(true);
    expect(film(50, () => Object.keys(guest.getState().shots).length).at(-1)).toBeGreaterThan(0);
    guest.setInput(false);
    const things = film(2000, () => {
      const { drops, boss, sparks } = guest.getRenderState();
      return [...drops.values(), boss, ...sparks].filter(Boolean).map(({ at }) => at);
    }).flat();

    expect(things.length).toBeGreaterThan(300);
    expect(things.filter((at) => !real.has(at))).toEqual([]);
    expect(new Set(thunder)).toEqual(new Set([false]));
  });
});

it('a prediction without the random key removes nothing by chance', async () => {
  const game = defineGame({
    predict: true,
    setup: () => ({ trees: [{ id: 1 }, { id: 2 }], hut: { fire: 0 } }),
    view: ({ trees, hut }) => ({ trees, hut }),
    tick(state, { random, predicting }) {
      if (random.next() > 0.3 || !predicting) return;
      state.trees.shift();
      state.hut = null;
    },
  });
  const { players, film } = await openStage(game, 2, LINE);
  const seen = film(500, () => players[1].getState()).map(({ trees, hut }) => `${trees.length} ${!!hut}`);
  expect(new Set(seen)).toEqual(new Set(['2 true']));
});

it('a predicted tick without the random key can draw until it finds a free spot', async () => {
  const tick = (state, { random }) => {
    do state.spot = [random.next(), random.next()];
    while (state.spot[0] < 0.6 || state.spot[1] > 0.4);
  };
  const game = defineGame({ predict: true, setup: () => ({}), view: ({ spot }) => ({ spot }), tick });
  const [, guest] = await createRoom(game).fill(2);
  expect(guest.getState().spot[0]).toBeGreaterThanOrEqual(0.6);
});

it('a tick that throws only in prediction is one warning, and no error', async () => {
  const game = defineGame({
    predict: true,
    setup: () => ({ seen: 0, hidden: { n: 0 } }),
    view: ({ seen }) => ({ seen }),
    tick: (state) => void state.hidden.n++,
  });
  const { clock, fill } = createRoom(game);
  const peers = await fill(2);
  const warnings = peers.map((peer) => {
    const codes = [];
    peer.onWarning(({ code, message }) => codes.push([code, message]));
    peer.onChange(() => {});
    return codes;
  });
  await clock.run(1000);

  expect(warnings).toEqual([
    [],
    [['prediction-failed', expect.stringMatching(/A tick threw.*'n'.*context\.predicting/)]],
  ]);
  expect(peers.flatMap((peer) => peer.errors)).toEqual([]);
});

describe('a predicted match', () => {
  it('takes input on time from its first tick, after a long wait for players', async () => {
    const { clock, fill, join } = createRoom({ ...shooter(), minPlayers: 3 });
    const [host, guest] = await fill(2);
    await clock.run(5000);
    await join();
    await clock.run(100);
    guest.setInput({ dx: 1 });
    expect(await clock.runUntil(() => host.getState().players[guest.id].x > 0)).toBeLessThan(120);
  });

  it('loses no distance and no match time to a handover or a crash', async () => {
    const rules = shooter();
    const game = {
      ...rules,
      tick(state, context) {
        rules.tick(state, context);
        state.longestTickMs = Math.max(state.longestTickMs ?? 0, context.now - (state.now ?? context.now));
        state.now = context.now;
      },
    };
    const { players, transports, clock } = await openStage(game, 4, LINE);
    const walker = players[3];
    walker.setInput({ dx: 1 });
    const setOffAt = clock.now();
    const lagMs = (host) =>
      clock.now() - setOffAt - (host.getState().players[walker.getPlayerId()].x * 1000) / WALK_SPEED;
    await clock.run(1000);
    const before = lagMs(players[0]);
    await clock.wait(players[0].transferHost(players[1].getPlayerId()));
    await clock.run(1000);
    transports[1].crash();
    await clock.run(4000);

    const heir = players.find((player, index) => index !== 1 && player.isHost());
    expect(Math.abs(lagMs(heir) - before)).toBeLessThan(1000 / 60);
    expect(heir.getState().longestTickMs).toBeLessThan(40);
  });

  it('does not wait long for a player who crashed with the host', async () => {
    const { clock, fill, settled } = createRoom(shooter());
    const [host, gone, ...others] = await fill(5);
    others[0].setInput({ dx: 1 });
    await clock.run(1000);
    for (const peer of [host, gone]) peer.transport.crash();
    const heir = await settled(others);
    const seen = [];
    heir.onEvent('bang', () => seen.push('bang'));
    void heir.submitAction('fire');
    expect(await clock.runUntil(() => seen.length > 0)).toBeLessThan(1050);
  });

  it('does not leave a player who reaches the successor before the handover does waiting for a long timeout', async () => {
    const { clock, net, fill, settled } = createRoom(shooter(), {}, { hostTimeoutMs: 60_000 });
    const peers = await fill(3);
    const [host, heir, third] = peers;
    const heal = net.cut(host.transport, heir.transport);
    void host.transferHost(heir.id);
    await clock.run(200);
    heal();
    expect(await settled(peers, 1000)).toBe(heir);
    third.setInput({ dx: 1 });
    await clock.runUntil(() => heir.getState().players[third.id].x > 0, 1000);
  });
});

it.each([3, 300])('an app that freezes each render state of %i entities still gets them smoothed', async (length) => {
  const freeze = (value) => {
    if (typeof value === 'object') for (const member of Object.values(value)) freeze(member);
    return Object.freeze(value);
  };
  const game = defineGame({
    sync: { precision: { x: 0.1 } },
    setup: () => ({ things: { ...Array.from({ length }, () => ({ x: 0 })) } }),
    tick({ things }) {
      for (const thing of Object.values(things)) thing.x += 3;
    },
  });
  const { players, film } = await openStage(game, 2, LINE);
  for (const player of players) {
    const xs = film(600, () => freeze(player.getRenderState()).things[0].x).slice(-10);
    expect(xs.slice(1).map((x, i) => x - xs[i])).toEqual(Array(9).fill(expect.closeTo(1.5, 1)));
  }
});

describe('hostInputDelayTicks', () => {
  it("holds the host's input back by that many ticks, and no one else's", async () => {
    const { players, clock } = await openStage(
      shooter({ predict: false }),
      2,
      { latencyMs: 0 },
      { hostInputDelayTicks: 4 },
    );
    await clock.run(5);
    for (const player of players) player.setInput({ dx: 1 });
    await clock.run(500);
    const [host, guest] = Object.values(players[0].getState().players);
    expect(host.setOffAt - guest.setOffAt).toBe(4);
  });

  it.each([-1, 'fair'])('refuses %j', async (hostInputDelayTicks) => {
    const { clock, enter } = createRoom(shooter());
    await expect(clock.wait(enter({ hostInputDelayTicks }).ready)).rejects.toMatchObject({ code: 'invalid-option' });
  });
});

describe('smoothing.predicted', () => {
  it("draws own bullets from the prediction and the others' from the past, each once and never going back", async () => {
    const { players, film } = await openStage(shooter({ ownOnly: true }), 2, LINE);
    const [host, guest] = players;
    const flights = new Map();
    film(6500, (frame) => {
      if (frame < 100 && frame % 20 === 5) for (const player of players) void player.submitAction('fire');
      for (const { id, owner, x } of guest.getRenderState().bullets) {
        flights.set(id, [...(flights.get(id) ?? []), { frame, owner, x }]);
      }
    });

    expect(flights.size).toBe(10);
    for (const flight of flights.values()) {
      const [{ frame, owner }] = flight;
      expect((frame - 5) % 20 > 0).toBe(owner === host.getPlayerId());
      expect(flight.every((now, i) => now.frame === frame + i && now.x >= (flight[i - 1]?.x ?? 0))).toBe(true);
    }
  });

  it('has seenBy give the past that was drawn', async () => {
    const rules = shooter({ ownOnly: true });
    const aim = { apply: (_, { seenBy, playerId }, id) => seenBy(playerId).players[id].x };
    const { players, clock, film } = await openStage({ ...rules, lagCompensationMs: 400, actions: { aim } }, 2, LINE);
    const [host, guest] = players;
    host.setInput({ dx: 1 });
    const drawn = film(1000, () => guest.getRenderState().players[host.getPlayerId()].x).at(-1);
    const { value } = await clock.wait(guest.submitAction('aim', host.getPlayerId()));
    expect(Math.abs(value - drawn)).toBeLessThan(2);
  });
});
