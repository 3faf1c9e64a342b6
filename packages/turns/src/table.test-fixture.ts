import { type GameDefinition, GameRuntime, type RuntimeOptions } from '@batonkit/core';
import { VirtualClock, VirtualNetwork } from '@batonkit/testing';
import { expect, onTestFinished } from 'vitest';

/** Real runtimes in virtual time, one for each letter of `names`. The first hosts, and is the owner. */
export async function sitDown<State, Input, Actions, View>(
  game: GameDefinition<State, Input, Actions, View>,
  names: string,
  options: RuntimeOptions = {},
) {
  const clock = new VirtualClock();
  const network = new VirtualNetwork(clock, { latencyMs: 10 });
  const nameOf = new Map<string, string>();

  async function join(name: string, more: RuntimeOptions = {}) {
    const transport = network.createTransport();
    const runtime = new GameRuntime(game as GameDefinition<unknown>, transport, {
      ...options,
      ...more,
      clock: transport.clock,
    });
    const errors: string[] = [];
    runtime.onError((error) => errors.push(error.message));
    const warnings: string[] = [];
    runtime.onWarning((warning) => warnings.push(warning.message));
    onTestFinished(() => {
      runtime.destroy();
      expect(warnings).toEqual([]);
    });
    nameOf.set(runtime.getPlayerId(), name);
    await clock.wait(runtime.ready);
    await clock.run(50);
    return {
      runtime,
      transport,
      errors,
      id: runtime.getPlayerId(),
      /** What this player sees, with letters in place of ids. */
      get sees(): unknown {
        return JSON.parse(JSON.stringify(runtime.getState()).replace(/[\w-]{8,}/g, (id) => nameOf.get(id) ?? id));
      },
      /** Resolves to `ok`, or else the reason, once everyone has heard. */
      async act(action: string, input?: unknown): Promise<string> {
        const result = await clock.wait(runtime.submitAction(action, input));
        await clock.run(50);
        return result.ok ? 'ok' : result.reason;
      },
    };
  }

  const players = [];
  for (const name of names) players.push(await join(name));
  return { clock, network, join, players };
}
