import type { Platform } from '../hosting/platform.ts';
import { batchingClock } from './batching-clock.ts';
import { guardRoom } from './guard.ts';
import { nativeX25519 } from './native-x25519.ts';

/** For a process on Node, Bun or Deno, whose rooms share one thread. */
export const nodePlatform: Platform = { agree: nativeX25519, clock: batchingClock, guard: guardRoom };
