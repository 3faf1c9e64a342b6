import { createHash } from 'node:crypto';
import { type GameDefinition, GameRuntime } from '@batonkit/core';
import type { InternalOptions } from '@batonkit/core/internal';
import { VirtualClock, VirtualNetwork, type VirtualNetworkOptions, type VirtualTransport } from '@batonkit/testing';
import { onTestFinished } from 'vitest';

/** Real runtimes in virtual time, with ids and deals that follow from the seed. The first one hosts. */
export async function startMatch<State, Input, Actions, View>(
  game: GameDefinition<State, Input, Actions, View>,
  playerCount: number,
  options: VirtualNetworkOptions = {},
) {
  const clock = new VirtualClock();
  const network = new VirtualNetwork(clock, { topology: 'mesh', latencyMs: 20, ...options });
  let draws = 0;
  const entropy = (outputLength: number) =>
    new Uint8Array(createHash('shake128', { outputLength }).update(`${options.seed}:${draws++}`).digest());
  const players: GameRuntime<State, Input, Actions, View>[] = [];
  const transports: VirtualTransport[] = [];
  for (let index = 0; index < playerCount; index++) {
    const transport = network.createTransport();
    const runtimeOptions: InternalOptions = { clock: transport.clock, isHost: index === 0, entropy };
    const runtime = new GameRuntime(game, transport, runtimeOptions);
    onTestFinished(() => runtime.destroy());
    await clock.wait(runtime.ready);
    players.push(runtime);
    transports.push(transport);
  }
  await clock.run(1000);
  return { clock, players, transports };
}
