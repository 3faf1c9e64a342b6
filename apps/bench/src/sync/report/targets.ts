import type { Figures } from '../run.ts';

/** The most that Baton may use, as a share of what Colyseus uses. */
export type Target = Partial<Record<keyof Figures, number>>;

const SNAPSHOT: Target = { snapshotBytes: 0.7 };

/** By workload. The others are only reported. */
export const TARGETS: Record<string, Target> = {
  arena: { ...SNAPSHOT, bytes: 0.2, hostMicros: 0.7, clientMicros: 0.5 },
  swarm: { ...SNAPSHOT, bytes: 0.2, hostMicros: 0.7, clientMicros: 0.5 },
  jitter: { ...SNAPSHOT, bytes: 0.3, hostMicros: 0.7, clientMicros: 0.5 },
  churn: { ...SNAPSHOT, bytes: 0.3, hostMicros: 0.7, clientMicros: 0.5 },
  sparse: { ...SNAPSHOT, bytes: 0.5, hostMicros: 1, clientMicros: 1 },
  cards: { ...SNAPSHOT, bytes: 0.8, hostMicros: 1.5 },
  orbits: { ...SNAPSHOT, bytes: 0.18 },
  rebuilt: { ...SNAPSHOT, bytes: 0.2, hostMicros: 1 },
  tiles: { ...SNAPSHOT, bytes: 1, hostMicros: 1.5 },
  untracked: { hostMicros: 12 },
};
