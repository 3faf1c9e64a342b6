import { parseConfig } from '@batonkit/core/adapter';
import * as z from 'zod/mini';

/** Bounds on what clients can make a server hold or do. `Infinity` lifts any but the payload and the deadline. */
export interface ServerLimits {
  /** One message. Core splits larger ones to fit. From 1 KiB to 16 MiB, default 64 KiB. */
  maxPayloadBytes: number;
  /** One connection's messages, sustained. It may burst to five seconds' worth. Default 5,000. */
  messagesPerSecond: number;
  /** One connection's bytes, sustained. It may burst to five seconds' worth. Default 4 MiB. */
  bytesPerSecond: number;
  /** Unsent bytes held for one slow reader before it is cut off. Default 20 MiB: the largest snapshot, and a bit. */
  maxBufferedBytes: number;
  /** Rooms open at once in this process. Default 10,000. */
  maxRooms: number;
  /** Connections in one room, spectators included. Default 128. */
  maxRoomSize: number;
  /** Connections open at once from one address. Default 256, and none for the server's own machine. */
  maxConnectionsPerAddress: number;
  /** New connections a second from one address, with the same burst. Default 20, and none for the server's machine. */
  connectsPerSecond: number;
  /** From connecting to being in a room, `authenticate` included. Default 10,000. */
  handshakeTimeoutMs: number;
}

const DEFAULT_LIMITS: ServerLimits = {
  maxPayloadBytes: 65_536,
  messagesPerSecond: 5000,
  bytesPerSecond: 4 << 20,
  maxBufferedBytes: 20 << 20,
  maxRooms: 10_000,
  maxRoomSize: 128,
  maxConnectionsPerAddress: 256,
  connectsPerSecond: 20,
  handshakeTimeoutMs: 10_000,
};

/** The longest delay that `setTimeout` honours. */
export const MAX_TIMER_MS: number = 2 ** 31 - 1;

const bound = z.optional(z.number().check(z.positive()));
const limitsSchema = z.object({
  limits: z.strictObject({
    maxPayloadBytes: z.optional(z.int().check(z.gte(1024), z.lte(16 << 20))),
    messagesPerSecond: bound,
    bytesPerSecond: bound,
    maxBufferedBytes: bound,
    maxRooms: bound,
    maxRoomSize: bound,
    maxConnectionsPerAddress: bound,
    connectsPerSecond: bound,
    handshakeTimeoutMs: z.optional(z.number().check(z.positive(), z.lte(MAX_TIMER_MS))),
  }),
});

/** Checks the given limits and fills in the rest. Throws `invalid-config`. */
export function resolveLimits(given: Partial<ServerLimits> = {}): ServerLimits {
  const entries = Object.entries(given)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name, Number(value) === Infinity ? Number.MAX_SAFE_INTEGER : value]);
  return { ...DEFAULT_LIMITS, ...parseConfig('server', limitsSchema, { limits: Object.fromEntries(entries) }).limits };
}
