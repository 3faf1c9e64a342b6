export type { Bot } from '@batonkit/core';
export { checkDeterminism, type DeterminismOptions } from './authoring/determinism.ts';
export { MatchRecorder } from './authoring/recorder.ts';
export { type ReplayStep, replayMatch } from './authoring/replay.ts';
export { conformanceCases } from './conformance/conformance.ts';
export type { ConformanceCase, ConformanceHarness } from './conformance/harness.ts';
export type {
  AccessLine,
  CutEnd,
  CutOptions,
  NetworkConditions,
  Tap,
  VirtualNetworkOptions,
  VirtualTransportOptions,
} from './network/types.ts';
export { VirtualNetwork } from './network/virtual-network.ts';
export type { VirtualTransport } from './network/virtual-transport.ts';
export { simulate } from './simulator/simulate.ts';
export type { Exceptions, SimulatedTopology, SimulationOptions, SimulationReport } from './simulator/types.ts';
export { PeerClock, type PeerClockOptions } from './time/peer-clock.ts';
export { VirtualClock } from './time/virtual-clock.ts';
