import { defineGame, type PlayerId } from '@batonkit/core';
import { type SimulationOptions, type SimulationReport, simulate } from '../src/index.ts';

/** Turn-based and mostly idle: a list that actions add to, reorder and trim. */
const board = defineGame({
  setup: () => ({ notes: [] as { by: PlayerId; votes: number }[], visits: new Map<PlayerId, number>() }),
  onPlayerJoin: (state, id) => void state.visits.set(id, 0),
  onPlayerLeave: (state, id) => void state.visits.delete(id),
  actions: {
    post(state, by) {
      state.visits.set(by, (state.visits.get(by) ?? 0) + 1);
      if (state.notes.push({ by, votes: 0 }) > 6) state.notes.shift();
    },
    vote(state, _by, index: number) {
      if (state.notes[index]) state.notes[index].votes++;
      state.notes.sort((left, right) => left.votes - right.votes);
    },
  },
});

/** Real time: a stream of frames with rounded numbers, and a tracked collection. */
function race(predict: boolean) {
  return defineGame({
    tickRate: 10,
    predict,
    sync: { precision: { 'cars.*.x': 0.01 }, tracked: ['laps'] },
    setup: () => ({ cars: {} as Record<PlayerId, { x: number; speed: number }>, laps: {} as Record<PlayerId, number> }),
    onPlayerJoin(state, id, { random }) {
      state.cars[id] = { x: random.next(), speed: 3 };
      state.laps[id] = 0;
    },
    onPlayerLeave(state, id) {
      delete state.cars[id];
      delete state.laps[id];
    },
    tick(state, { inputs, dt }) {
      for (const [id, car] of Object.entries(state.cars)) {
        car.speed = Number(inputs[id] ?? car.speed);
        car.x += car.speed * dt;
        if (car.x < 10) continue;
        car.x -= 10;
        state.laps[id]++;
      }
    },
  });
}

const DECK_SIZE = 20;

/** Hidden hands, and actions that are often rejected. */
function cards(standbys: number) {
  return defineGame({
    standbys,
    setup: ({ random }) => ({
      deck: random.shuffle([...Array(DECK_SIZE).keys()]),
      hands: {} as Record<PlayerId, number[]>,
    }),
    onPlayerJoin(state, id) {
      state.hands[id] = [];
    },
    onPlayerLeave(state, id) {
      state.deck.push(...state.hands[id]);
      delete state.hands[id];
    },
    actions: {
      draw: {
        apply(state, { playerId, reject }) {
          const card = state.deck.pop() ?? reject('The deck is empty.');
          if (state.hands[playerId].push(card) > 3) reject('Your hand is full.');
          return card;
        },
      },
      discard: (state, id) => void state.deck.unshift(...state.hands[id].splice(0, 1)),
    },
    view: ({ deck, hands }, id) => ({ left: deck.length, hand: id ? hands[id] : [] }),
  });
}

type Common = Pick<SimulationOptions<unknown, unknown, unknown, unknown>, 'seed' | 'log'>;

function playRace(predict: boolean, common: Common): Promise<SimulationReport> {
  return simulate(race(predict), { ...common, play: (bot) => bot.setInput(bot.random.int(0, 9)) });
}

function playBoard(maxPlayers: number | undefined, common: Common): Promise<SimulationReport> {
  return simulate(
    { ...board, maxPlayers },
    {
      ...common,
      play: (bot) =>
        bot.random.next() < 0.3 && bot.submitAction(bot.random.pick(['post', 'vote']), bot.random.int(0, 6)),
    },
  );
}

function playCards(standbys: number, common: Common): Promise<SimulationReport> {
  return simulate(cards(standbys), {
    ...common,
    play: (bot) => bot.random.next() < 0.3 && bot.submitAction(bot.random.pick(['draw', 'draw', 'discard'])),
    invariant({ deck, hands }) {
      const all = [deck, ...Object.values(hands)].flat();
      if (all.length !== DECK_SIZE || new Set(all).size !== DECK_SIZE) throw new Error(`The cards are ${all}.`);
    },
  });
}

/** Runs one seed of Baton's own soak. Its last digit chooses the game. */
export function runSeed(seed: number, log?: (line: string) => void): Promise<SimulationReport> {
  const digit = seed % 10;
  if (digit < 4) return playBoard(digit === 3 ? 4 : undefined, { seed, log });
  if (digit < 7) return playRace(digit === 6, { seed, log });
  return playCards([1, 2, 0][digit - 7], { seed, log });
}
