import { BatonError, type GameDefinition } from '@batonkit/core';
import type { AnyGame } from '@batonkit/core/internal';
import type { AnyOptions } from './plan.ts';
import { Room } from './room.ts';
import { Simulation } from './simulation.ts';
import type { SimulationOptions, SimulationReport } from './types.ts';
import { Violation } from './violation.ts';

function checkOptions({ seed, players = 1, episodes = 0, topology = 'mesh' }: AnyOptions, game: AnyGame): void {
  const refuse = (problem: string): never => {
    throw new BatonError('invalid-option', `simulate: ${problem}.`);
  };
  if (!Number.isInteger(seed)) refuse('seed must be a whole number');
  if (!(players >= 1 && players <= (game.maxPlayers ?? 1024)))
    refuse("players must be from 1 to the game's maxPlayers");
  if (!(episodes >= 0)) refuse('episodes must be 0 or more');
  if (!['relay', 'mesh', 'both', 'server'].includes(topology))
    refuse("topology must be 'relay', 'mesh', 'both' or 'server'");
}

/**
 * Plays a game on real runtimes in virtual time, through the crashes, freezes, cuts, joins and swaps that the seed
 * draws, and checks Baton's guarantees after each. Rejects with `promise-broken`, the seed and a trace.
 */
export async function simulate<State, Input, Actions, View>(
  game: GameDefinition<State, Input, Actions, View>,
  options: SimulationOptions<State, Input, Actions, View>,
): Promise<SimulationReport> {
  checkOptions(options as AnyOptions, game as AnyGame);
  const room = new Room(game as AnyGame, options as AnyOptions);
  try {
    return await new Simulation(room).run();
  } catch (error) {
    const problem = error instanceof Violation ? error.message : `The simulation threw ${error}`;
    const message = `Seed ${options.seed} fails. ${problem}\n${room.trace.join('\n')}\nReplay it with seed: ${options.seed}.`;
    throw new BatonError('promise-broken', message, { cause: error instanceof Violation ? error.cause : error });
  }
}
