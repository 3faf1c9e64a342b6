import type { AnyGame } from '@batonkit/core/internal';
import type { Dice } from '../dice.ts';
import type { VirtualNetworkOptions } from '../network/types.ts';
import type { SimulatedTopology, SimulationOptions } from './types.ts';

/** Options for a game of any shape. */
export type AnyOptions = SimulationOptions<unknown, unknown, Record<string, unknown>, unknown>;

/** The settings of one simulated room. */
export interface Plan {
  readonly topology: SimulatedTopology;
  readonly players: number;
  /** What the runtimes are given as `hostTimeoutMs`. Unset, their timeouts follow the line. */
  readonly givenTimeoutMs: number | undefined;
  /** The longest that their timeouts then are, in which the lengths of faults are measured. */
  readonly hostTimeoutMs: number;
  /** Whether tabs have storage. */
  readonly stores: boolean;
  readonly reconnectGraceMs: number;
  readonly password: string | undefined;
  /** Whether the simulator's own actions are predicted. */
  readonly predictsMarks: boolean;
  readonly network: VirtualNetworkOptions;
}

/** Draws a room whose network is poor at worst, so that only an injected fault can make a peer seem gone. */
export function drawPlan(dice: Dice, { minPlayers = 1, maxPlayers = Infinity }: AnyGame, options: AnyOptions): Plan {
  const topology = dice.pick<SimulatedTopology>([
    'relay',
    'relay',
    'relay',
    'mesh',
    'mesh',
    'mesh',
    'mesh',
    'both',
    'server',
  ]);
  const players = Math.min(maxPlayers, Math.max(minPlayers, dice.pick([2, 2, 3, 3, 3, 3, 4, 4, 4, 5, 5, 6, 8])));
  const givenTimeoutMs = dice.pick([undefined, undefined, undefined, 1500, 800]);
  const baseMs = givenTimeoutMs ?? 1500;
  const isFar = !givenTimeoutMs && dice.chance(0.12);
  const latencyMs = isFar ? dice.int(100, 501) : dice.int(2, baseMs / 20);
  const hostTimeoutMs = Math.max(baseMs, latencyMs * 9);
  return {
    topology: options.topology ?? topology,
    players: options.players ?? players,
    givenTimeoutMs,
    hostTimeoutMs,
    stores: dice.chance(0.7),
    reconnectGraceMs: hostTimeoutMs * 14,
    password: dice.chance(0.3) ? 'open sesame' : undefined,
    predictsMarks: dice.chance(0.2),
    network: {
      latencyMs,
      jitterMs: dice.pick([0, 5, Math.round(baseMs / 25)]),
      loss: dice.pick([0, 0, 0.01, 0.05]),
      maxRetransmitMs: baseMs / 5,
      duplication: dice.pick([0, 0.05]),
      unreliable: dice.chance(0.8),
      maxMessageBytes: dice.pick([16_384, 16_384, 4096, 256]),
    },
  };
}
