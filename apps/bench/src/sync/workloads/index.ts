import { arena, jitter, sparse, swarm, untracked } from './entities.ts';
import { cards, churn, leaderboard, rebuilt } from './lists.ts';
import type { Workload } from './workload.ts';
import { orbits, tiles, typed } from './worlds.ts';

/** Every workload, in the order of the report. */
export const WORKLOADS: readonly Workload[] = [
  arena,
  swarm,
  jitter,
  churn,
  sparse,
  cards,
  orbits,
  rebuilt,
  leaderboard,
  tiles,
  typed,
  untracked,
];

/** Throws if there is none. */
export function workloadNamed(name: string): Workload {
  const workload = WORKLOADS.find((each) => each.name === name);
  if (!workload)
    throw new Error(`No workload is called "${name}". There are: ${WORKLOADS.map((w) => w.name).join(', ')}.`);
  return workload;
}
