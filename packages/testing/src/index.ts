export { conformanceCases } from './conformance/conformance.ts';
export type { ConformanceCase, ConformanceHarness } from './conformance/harness.ts';
