import type { Scheduler } from '../base/scheduler.ts';
import type { PeerId, Transport } from '../transport/transport.ts';
import type { Identity } from './identity.ts';
import type { Link } from './link.ts';
import type { Path } from './path.ts';

/** What all the paths of one runtime share. */
export interface LinkContext {
  readonly identity: Identity;
  readonly time: Scheduler;
  bytesSent: number;
  bytesReceived: number;
  /** Counts every packet that this runtime has sealed, so that no counter repeats. */
  sealed: number;
}

/** One way of reaching peers: a transport, or another peer that acts as a go-between. */
export interface Port {
  readonly transport: Pick<
    Transport,
    'send' | 'getPeerId' | 'maxMessageBytes' | 'supportsUnreliable' | 'getBufferedBytes' | 'getDiagnostics'
  >;
  /** Lower is preferred. */
  readonly rank: number;
  readonly paths: Map<PeerId, Path>;
  /** The go-between, if it is one. */
  readonly via?: Link;
}
