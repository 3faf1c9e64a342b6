import { createHash } from 'node:crypto';

/** A stored room that has work to do at a time, in milliseconds since 1970: a deadline, or an effect. */
export interface Wake {
  roomId: string;
  at: number;
}

/**
 * Where a dedicated server keeps its matches. The first three methods are enough for one process. Apart from `renew`,
 * the server never has two calls under way for the same room.
 */
export interface MatchStore {
  /** What was last saved for the room, or undefined. `roomId` is untrusted text. Rejects if it cannot tell. */
  load(roomId: string): Promise<Uint8Array | undefined>;
  /** Replaces the room's record, all or nothing, and resolves once it would outlive this process. */
  save(roomId: string, record: Uint8Array): Promise<void>;
  /** Forgets the room, if it is known. */
  delete(roomId: string): Promise<void>;
  /**
   * Takes the room's lease, or gives false while another holder has renewed it within 6 s. If the lease is later taken
   * away, `save` and `delete` must change nothing, and reject.
   */
  acquire?(roomId: string): Promise<boolean>;
  /** Called every 2 s while the room is open. Gives false once another holder has had the lease. */
  renew?(roomId: string): Promise<boolean>;
  /** Gives the lease up, if it is still held. */
  release?(roomId: string): Promise<void>;
  /** Sets or clears the room's one wake. Without it, the server keeps all wakes in a record of their own. */
  setWake?(roomId: string, at: number | undefined): Promise<void>;
  /** The wakes up to a time. */
  listWakes?(until: number): Promise<Wake[]>;
  /** Frees connections. The server calls it last when it closes. */
  close?(): Promise<void>;
}

/** How long the built-in stores keep a match that nobody returns to. */
export const DEFAULT_TTL_MS: number = 7 * 24 * 3_600_000;
/** A lease that has not been renewed for this long may be taken. */
export const LEASE_MS = 6000;

/** A name for a room that is safe in any path or key. UTF-16 keeps apart ids that differ in a lone surrogate. */
export function storageName(roomId: string): string {
  return createHash('sha256').update(roomId, 'utf16le').digest('hex');
}
