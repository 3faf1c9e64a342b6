import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type ActionResult, type GameDefinition, GameRuntime, type RuntimeOptions } from '@batonkit/core';
import { VirtualClock, VirtualNetwork, type VirtualNetworkOptions } from '@batonkit/testing';

/** Waits, in real time, until `condition` holds. */
export async function until(condition: () => unknown): Promise<void> {
  const deadline = Date.now() + 60_000;
  while (!(await condition())) {
    assert.ok(Date.now() < deadline, `Timed out waiting for ${condition}`);
    await sleep(10);
  }
}

/** What a confirmed action returned. */
export function confirmed<T>(result: ActionResult<T>): T {
  if (!result.ok) throw new Error(`${result.code}: ${result.reason}`);
  return result.value;
}

/** The code of a refused action. */
export function refusal(result: ActionResult): string {
  return result.ok ? 'not refused' : result.code;
}

/** An empty folder that lasts as long as the process. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'baton-released-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A loopback port that nothing listens on. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A room in virtual time. It is generic as a user's own helper would be. */
export function virtualRoom<State, Input, Actions, View>(
  game: GameDefinition<State, Input, Actions, View>,
  conditions: VirtualNetworkOptions = {},
) {
  const clock = new VirtualClock();
  const network = new VirtualNetwork(clock, { latencyMs: 20, ...conditions });
  async function enter(options: RuntimeOptions = {}) {
    const transport = network.createTransport();
    const runtime: GameRuntime<State, Input, Actions, View> = new GameRuntime(game, transport, {
      clock: transport.clock,
      ...options,
    });
    const errors: string[] = [];
    runtime.onError((error) => errors.push(error.code));
    await clock.wait(runtime.ready);
    return Object.assign(runtime, { transport, errors });
  }
  return { clock, network, enter };
}
