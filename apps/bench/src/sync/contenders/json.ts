import { PLAIN } from '../workloads/workload.ts';
import { assertSame, type Contender } from './contender.ts';

/** The whole state as JSON, on every tick. */
export const json: Contender = (workload, { scale }) => {
  const state = workload.setup(scale);
  let tick = 0;
  let message = '';
  let copy: unknown;
  return {
    host() {
      workload.step(state, tick++, PLAIN, scale);
      message = JSON.stringify(state);
      return message.length;
    },
    client() {
      copy = JSON.parse(message);
    },
    snapshotBytes: () => JSON.stringify(state).length,
    verify: () => assertSame(copy, state, 0),
  };
};
