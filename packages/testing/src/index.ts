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
export { PeerClock, type PeerClockOptions } from './time/peer-clock.ts';
export { VirtualClock } from './time/virtual-clock.ts';
