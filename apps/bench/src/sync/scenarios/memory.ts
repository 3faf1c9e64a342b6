import { Encoder } from '../../../../../packages/core/src/sync/encoder.ts';
import { heapBytes } from '../cpu.ts';
import { workloadNamed } from '../workloads/index.ts';
import { PLAIN, PRECISION_TABLE } from '../workloads/workload.ts';

/** Heap bytes for each value of a state, where every object, number and string is one value. */
export interface MemoryFigures {
  workload: string;
  values: number;
  stateBytes: number;
  shadowBytes: number;
}

/** Enough that compiled code and buffers count for nothing. */
const VALUES = 200_000;

function countValues(value: unknown): number {
  const children = typeof value === 'object' && value ? Object.values(value) : [];
  return children.reduce((sum: number, child) => sum + countValues(child), 1);
}

/** What a host's shadow takes, beside the state itself, after some ticks. */
export function memory(name: string): MemoryFigures {
  const workload = workloadNamed(name);
  const scale = Math.ceil(VALUES / countValues(workload.setup(1)));
  const run = (state: unknown, encoder?: Encoder): void => {
    for (let tick = 0; tick < 40; tick++) {
      workload.step(state, tick, PLAIN, scale);
      encoder?.encode(state);
    }
  };
  const empty = heapBytes();
  const state = workload.setup(scale);
  run(state);
  const withState = heapBytes();
  const options = { precision: PRECISION_TABLE, maxBytes: 2 ** 30, maxDepth: 64, onError: console.error };
  const encoder = new Encoder(state, options);
  run(state, encoder);
  const withShadow = heapBytes();
  // This use also keeps the two alive until here.
  if (encoder.encode(state)) throw new Error('The shadow is behind the state.');
  const values = countValues(state);
  return {
    workload: name,
    values,
    stateBytes: (withState - empty) / values,
    shadowBytes: (withShadow - withState) / values,
  };
}
