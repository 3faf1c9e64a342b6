import { defineGame, type PlayerId } from '@batonkit/core';
import { z } from 'zod';

/** Turns, timers, events and both forms of action. */
export const auction = defineGame({
  version: 1,
  maxPlayers: 4,
  setup: () => ({ best: 0, leader: '', timer: 0, notes: [] as string[], seated: [] as PlayerId[] }),
  onPlayerJoin(state, id) {
    state.seated.push(id);
  },
  onPlayerLeave(state, id) {
    state.seated = state.seated.filter((other) => other !== id);
  },
  actions: {
    pass: (state, playerId) => state.notes.push(`${playerId} passes`),
    note: (state, _playerId, text: string) => state.notes.push(text),
    bid: {
      input: z.number().int().positive(),
      predict: true,
      apply(state, { playerId, reject, schedule, cancel }, amount) {
        if (amount <= state.best) reject(`The best bid is ${state.best}`);
        cancel(state.timer);
        Object.assign(state, { best: amount, leader: playerId, timer: schedule(10_000, 'close') });
        return { amount };
      },
    },
    close: { hostOnly: true, apply: (state, { emit }) => emit('sold', { to: state.leader }) },
    whisper: {
      input: z.object({ to: z.string(), text: z.string().default('psst') }),
      apply: (_state, { emit }, { to, text }) => emit('whisper', text, [to]),
    },
    whoAmI: { apply: (_state, { getPlayer, playerId }) => getPlayer(playerId) },
    stumble(state) {
      state.notes.push('never kept');
      throw new Error('Stumbled');
    },
  },
});

/** Ticks, inputs, prediction, smoothing and lag compensation. */
export const race = defineGame({
  setup: () => ({
    cars: {} as Record<PlayerId, { x: number; heading: number }>,
    cones: [{ id: 1, hits: 0 }],
    ticks: 0,
  }),
  minPlayers: 2,
  tickRate: 60,
  sendRate: 20,
  predict: true,
  lagCompensationMs: 300,
  sync: { precision: { x: 0.01, 'cars.*.heading': 0.001 }, tracked: ['cones'] },
  smoothing: { angles: ['heading'], teleport: { x: 400 } },
  input: z.object({ throttle: z.number().min(0).max(1) }),
  onPlayerJoin(state, id) {
    state.cars[id] = { x: 0, heading: 0 };
  },
  onPlayerLeave(state, id) {
    delete state.cars[id];
  },
  tick(state, { inputs, dt, tick }) {
    state.ticks = tick;
    for (const [id, { throttle }] of Object.entries(inputs)) state.cars[id].x += throttle * 10 * dt;
  },
  actions: {
    photograph: { apply: (_state, { seenBy, playerId }) => seenBy(playerId).cars[playerId].x },
    bump: (state) => ++state.cones[0].hits,
  },
});

/** Hidden information. */
export const cards = defineGame({
  setup: ({ random }) => ({ deck: random.shuffle([1, 2, 3, 4, 5, 6, 7, 8]), hands: {} as Record<string, number[]> }),
  onPlayerJoin(state, id) {
    state.hands[id] = state.deck.splice(0, 2);
  },
  view: (state, id) => ({ cardsLeft: state.deck.length, hand: (id && state.hands[id]) || [] }),
  standbys: 1,
  actions: { draw: (state, id) => state.hands[id].push(...state.deck.splice(0, 1)) },
});

/** The game of the stored files: every kind of value, and every question that a context answers. */
export const chronicle = defineGame({
  version: 'chronicle-1',
  setup: () => ({
    log: [] as string[],
    rolls: [] as number[],
    walkers: {} as Record<PlayerId, { x: number }>,
    scalars: [Number.NaN, -0, Number.POSITIVE_INFINITY, 0.1, 2n ** 70n, 'héllo 😀', null, undefined, true],
    when: new Date(86_400_000),
    owners: new Map([[7, { tags: new Set(['a', 'b']) }]]),
    grids: [Uint8Array.of(1, 2, 255), Int32Array.of(-5), Float64Array.of(Math.PI)],
  }),
  input: z.number(),
  sync: { precision: { x: 0.01 }, tracked: ['walkers'] },
  lagCompensationMs: 100,
  onPlayerJoin(state, id, { getPlayer }) {
    state.walkers[id] = { x: 0 };
    state.log.push(`joined ${JSON.stringify(getPlayer(id)?.metadata)}`);
  },
  onPlayerLeave(state, id) {
    delete state.walkers[id];
    state.log.push('left');
  },
  tick(state, { inputs, dt }) {
    for (const [id, speed] of Object.entries(inputs)) state.walkers[id].x += speed * dt;
  },
  actions: {
    write: { input: z.string(), apply: (state, _context, line) => state.log.push(line) },
    roll: {
      apply(state, { random, emit }) {
        state.rolls.push(random.int(1, 1e6), random.next(), random.pick([1, 2, 3]), ...random.shuffle([4, 5, 6]));
        emit('rolled');
        return state.rolls.slice(-6);
      },
    },
    arm: {
      apply(_state, { schedule, cancel }) {
        cancel(schedule(100, 'write', 'cancelled'));
        schedule(3000, 'write', 'timer');
      },
    },
    look: { apply: (_state, { seenBy, playerId }) => seenBy(playerId).log.length },
    account: { apply: (_state, { getPlayer, playerId }) => getPlayer(playerId)?.identity },
    refuse: {
      apply(state, { reject }) {
        state.log.push('undone');
        reject('No');
      },
    },
  },
});
