import { createHash } from 'node:crypto';
import { type GameDefinition, GameRuntime, type RuntimeOptions } from '@batonkit/core';
import type { InternalOptions } from '@batonkit/core/internal';
import { VirtualClock, VirtualNetwork, type VirtualNetworkOptions, type VirtualTransport } from '@batonkit/testing';

/** One drawn frame, at 60 a second. */
export const FRAME_MS = 1000 / 60;
/** A round trip of 100 to 150 ms, and 3% loss. */
export const ROUGH: VirtualNetworkOptions = { latencyMs: 50, jitterMs: 25, loss: 0.03 };

/** A room in virtual time, in which everything follows from the network's seed. */
export interface Stage<Runtime> {
  /** The first hosts. */
  readonly players: Runtime[];
  readonly transports: VirtualTransport[];
  readonly clock: VirtualClock;
  /** Calls `draw` on each drawn frame for `ms`, and gives what it returned. */
  film<T>(ms: number, draw: (frame: number) => T): T[];
  /** Whole numbers from 0 up to, not including, `count`. */
  roll(count: number): number;
}

/** Seats `size` players, and lets their clocks settle. */
export async function openStage<State, Input, Actions, View>(
  game: GameDefinition<State, Input, Actions, View>,
  size: number,
  conditions: VirtualNetworkOptions,
  options: RuntimeOptions = {},
): Promise<Stage<GameRuntime<State, Input, Actions, View>>> {
  const clock = new VirtualClock();
  const network = new VirtualNetwork(clock, conditions);
  let draws = 0;
  const entropy = (outputLength: number): Uint8Array =>
    new Uint8Array(createHash('shake128', { outputLength }).update(`${conditions.seed}:${draws++}`).digest());
  const transports = Array.from({ length: size }, () => network.createTransport());
  const players: GameRuntime<State, Input, Actions, View>[] = [];
  for (const transport of transports) {
    const own: InternalOptions = { ...options, clock: transport.clock, isHost: !players.length, entropy };
    const runtime = new GameRuntime(game, transport, own);
    players.push(runtime);
    await clock.wait(runtime.ready);
  }
  await clock.run(4000);
  const film = <T>(ms: number, draw: (frame: number) => T): T[] =>
    Array.from({ length: Math.round(ms / FRAME_MS) }, (_, frame) => {
      clock.advance(FRAME_MS);
      return draw(frame);
    });
  return { players, transports, clock, film, roll: (count) => new DataView(entropy(4).buffer).getUint32(0) % count };
}

/** The middle one. */
export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The average. */
export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
