import { defineGame, type PlayerId, type RuntimeOptions } from '@batonkit/core';
import type { VirtualNetworkOptions } from '@batonkit/testing';
import { openStage } from './stage.ts';

const CHOICES = {
  tickRate: [10, 30, 60, 120],
  sendRate: [undefined, 20, 10, 7, 2],
  predict: [true, true, false],
  /** Whether something moves between the presses. */
  restless: [false, false, true],
  view: [false, true],
  minPlayers: [1, 3],
  hostTimeoutMs: [undefined, 1000, 10_000, 60_000],
  maxPredictionTicks: [undefined, 1, 3, 12],
  inputDelayTicks: [undefined, 2, 12],
  hostInputDelayTicks: [undefined, 3, 'auto'],
  topology: ['relay', 'mesh'],
  latencyMs: [0, 25, 60, 150],
  /** 25 ms of jitter and 3% loss. */
  rough: [false, true],
  /** Whether the host changes half way. */
  handover: [false, true],
} as const;

/** One value for each rate and option. */
export type Combination = { [Name in keyof typeof CHOICES]: (typeof CHOICES)[Name][number] };

/** The number of all combinations. */
export const COMBINATIONS: number = Object.values(CHOICES).reduce((count, { length }) => count * length, 1);

/** A step with no factor in common with `COMBINATIONS`, so that seeds visit each once, in no telling order. */
const STRIDE = 2_654_435_761;

/** The combination that a seed stands for. */
function combinationOf(seed: number): Combination {
  let rest = (seed * (STRIDE % COMBINATIONS)) % COMBINATIONS;
  const entries = Object.entries(CHOICES).map(([name, values]) => {
    const value = values[rest % values.length];
    rest = Math.floor(rest / values.length);
    return [name, value];
  });
  return Object.fromEntries(entries);
}

/** Counts, for each press, the ticks for which the host held it. */
function pressCounter({ tickRate, sendRate, predict, restless, view, minPlayers }: Combination) {
  const setup = () => ({ held: {} as Record<PlayerId, Record<string, number>>, drift: 0 });
  return defineGame({
    ...{ tickRate, sendRate, predict, minPlayers },
    setup,
    view: view ? (state: ReturnType<typeof setup>) => ({ held: state.held, drift: state.drift }) : undefined,
    onPlayerJoin: (state, id) => void Object.assign(state.held, { [id]: {} }),
    tick(state, { inputs }) {
      if (restless) state.drift++;
      for (const [id, press] of Object.entries(inputs as Record<PlayerId, string>)) {
        if (press) state.held[id][press] = (state.held[id][press] ?? 0) + 1;
      }
    },
  });
}

/**
 * Has three players, the host among them, tap and hold a key under the seed's combination. Gives a sentence for each
 * press that took no effect or, on a line without loss, lasted more than two ticks and a tenth too long or short.
 */
export async function findLostInputs(seed: number): Promise<string[]> {
  const combination = combinationOf(seed);
  const { tickRate, topology, latencyMs, rough, handover } = combination;
  const { hostTimeoutMs, maxPredictionTicks, inputDelayTicks, hostInputDelayTicks } = combination;
  const network: VirtualNetworkOptions = { seed, topology, latencyMs, ...(rough && { jitterMs: 25, loss: 0.03 }) };
  const options: RuntimeOptions = { hostTimeoutMs, maxPredictionTicks, inputDelayTicks, hostInputDelayTicks };
  const { players, clock, roll } = await openStage(pressCounter(combination), 3, network, options);
  const presses: { player: PlayerId; name: string; ms: number }[] = [];
  let [host] = players;
  for (let round = 0; round < 4; round++) {
    if (handover && round === 2) {
      await clock.wait(host.transferHost(players[1].getPlayerId()));
      host = players[1];
      await clock.run(1500);
    }
    for (const player of players) {
      const press = { player: player.getPlayerId(), name: `press${round}`, ms: round % 2 ? 300 + roll(300) : 1 };
      presses.push(press);
      player.setInput(press.name);
      clock.advance(press.ms);
      player.setInput('');
      for (const other of players) other.getRenderState();
      clock.advance(700 + roll(1500));
    }
  }
  clock.advance(2000);
  return presses.flatMap(({ player, name, ms }) => {
    const [ticks = 0, due] = [host.getState().held[player][name], (ms * tickRate) / 1000];
    const isRight = ticks > 0 && (rough || Math.abs(ticks - due) <= 2 + due / 10);
    return isRight ? [] : `Seed ${seed}, ${JSON.stringify(combination)}: ${name}, of ${ms} ms, lasted ${ticks} ticks.`;
  });
}
