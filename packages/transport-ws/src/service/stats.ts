import type { HostingStats } from '@baton-internal/server-kit';

/** A server's load now, and its totals since it started. */
export interface ServerStats extends HostingStats {
  rooms: number;
  /** Open sockets, in a room or not. */
  connections: number;
  messagesReceived: number;
  bytesReceived: number;
  messagesSent: number;
  bytesSent: number;
  /** How many times each error code has been sent to a client. */
  refusals: Record<string, number>;
}

/** The totals, which every connection adds to. */
export type Totals = Omit<ServerStats, 'rooms' | 'connections' | keyof HostingStats>;
