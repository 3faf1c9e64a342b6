import { spawnSync } from 'node:child_process';
import { isLinuxRoot, programPath } from './programs.ts';

/** A program and its arguments. */
export type Command = [program: string, ...args: string[]];

/** Set inside the isolated namespace, to the path of the one that it was started from. */
const outerSetting = 'BATON_OUTER_NETWORK';

/** Whether this process runs in a network namespace that `bin/isolated.ts` made. */
export function isIsolated(): boolean {
  return !!process.env[outerSetting];
}

/** `command`, changed to run in a new network namespace that has only loopback. Unchanged where that cannot be. */
export async function isolate(command: Command): Promise<Command> {
  if (isIsolated() || !isLinuxRoot || spawnSync('unshare', ['--net', 'true']).status !== 0) return command;
  const outer = `${outerSetting}=/proc/${process.pid}/ns/net`;
  const ip = await programPath('ip');
  // Firefox offers no candidate without a default route. This one leads nowhere, and gives way to any that a test adds.
  const setUp = '"$0" link set lo up && "$0" route add default dev lo src 127.0.0.1 metric 1000';
  return ['unshare', '--net', 'env', outer, 'sh', '-c', `${setUp} && exec "$@"`, ip, ...command];
}

/** `command`, changed to run on the network that the test run was started from: for installing from a registry. */
export function withNetwork(command: Command): Command {
  const outer = process.env[outerSetting];
  return outer ? ['nsenter', `--net=${outer}`, ...command] : command;
}
