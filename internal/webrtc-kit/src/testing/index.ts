/** The browser tests that both adapters run. */
export { testConformance } from './conformance-suite.ts';
export { testLinks } from './link-suite.ts';
export {
  expectNothingLost,
  expectOneMatch,
  expectProgress,
  joinMatch,
  playerReport,
  testMatch,
} from './match-suite.ts';
export { testSlowSignalling } from './slow-suite.ts';
export { eventually, expectBotToPlay, expectMesh, report, type Scene, type Subject, useStage } from './stage.ts';
