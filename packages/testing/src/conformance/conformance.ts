import type { ConformanceCase, ConformanceHarness } from './harness.ts';
import { leakCases, lifecycleCases, unreachableCases } from './lifecycle-cases.ts';
import { messageCases } from './message-cases.ts';
import { roomCases } from './room-cases.ts';
import { Trial } from './trial.ts';

/**
 * The checks that an adapter must pass, to register with any test runner:
 * `for (const { name, run } of conformanceCases(harness)) test(name, run)`.
 */
export function conformanceCases(harness: ConformanceHarness): ConformanceCase[] {
  const cases = {
    ...roomCases,
    ...messageCases,
    ...lifecycleCases,
    ...(harness.createUnreachable && unreachableCases),
    ...(harness.countOpenResources && leakCases),
  };
  return Object.entries(cases).map(([name, body]) => ({ name, run: () => new Trial(harness).run(body) }));
}
