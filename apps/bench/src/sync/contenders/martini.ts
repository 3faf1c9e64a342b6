import { applyPatch, generateDiff } from '@martini-kit/core';
import { PLAIN } from '../workloads/workload.ts';
import { assertSame, type Contender } from './contender.ts';

/** martini-kit copies the state after each diff, by a function like this one that it does not export. */
function deepCopy(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) return value.map(deepCopy);
  const copy: Record<string, unknown> = {};
  for (const key in value) copy[key] = deepCopy((value as Record<string, unknown>)[key]);
  return copy;
}

/** martini-kit's patches, as JSON. */
export const martini: Contender = (workload, { scale }) => {
  const state = workload.setup(scale);
  const copy = deepCopy(state);
  let previous = deepCopy(state);
  let tick = 0;
  let message = '';
  return {
    host() {
      workload.step(state, tick++, PLAIN, scale);
      message = JSON.stringify(generateDiff(previous, state));
      previous = deepCopy(state);
      return message.length;
    },
    client() {
      for (const patch of JSON.parse(message)) applyPatch(copy, patch);
    },
    snapshotBytes: () => JSON.stringify(state).length,
    verify: () => assertSame(copy, state, 0),
  };
};
