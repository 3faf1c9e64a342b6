import type { Transport } from '@batonkit/core';

/** How the conformance suite makes the transports that it tests. */
export interface ConformanceHarness {
  /** A new transport for that room, not yet connected. It may be a proxy for one that lives in another frame. */
  create(roomId: string): Transport | Promise<Transport>;
  /** A transport whose server does not answer. Without this hook, that case is left out. */
  createUnreachable?(roomId: string): Transport | Promise<Transport>;
  /** How many sockets, timers and the like are open now. Without this hook, the leak case is left out. */
  countOpenResources?(): number | Promise<number>;
  /** Frees what `create` set up around a transport, such as its frame. Called last in each case. */
  dispose?(transport: Transport): void | Promise<void>;
  /** How long each wait may last. Default 20,000. */
  timeoutMs?: number;
  /** How long to watch for something that must not happen, where no message can prove that it did not. Default 200. */
  quietMs?: number;
}

/** One check of the Transport contract, for any test runner. */
export interface ConformanceCase {
  readonly name: string;
  /** Rejects with what went wrong. Run one case at a time. */
  run(): Promise<void>;
}
