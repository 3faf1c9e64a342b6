import { createHash } from 'node:crypto';

/** Where a dedicated server keeps its matches. It never has two calls under way for the same room. */
export interface MatchStore {
  /** What was last saved for the room, or undefined. `roomId` is untrusted text. Rejects if it cannot tell. */
  load(roomId: string): Promise<Uint8Array | undefined>;
  /** Replaces the room's record, all or nothing, and resolves once it would outlive this process. */
  save(roomId: string, record: Uint8Array): Promise<void>;
  /** Forgets the room, if it is known. */
  delete(roomId: string): Promise<void>;
  /** Frees connections. The server calls it last when it closes. */
  close?(): Promise<void>;
}

/** How long the built-in stores keep a match that nobody returns to. */
export const DEFAULT_TTL_MS: number = 7 * 24 * 3_600_000;

/** A name for a room that is safe in any path or key. UTF-16 keeps apart ids that differ in a lone surrogate. */
export function storageName(roomId: string): string {
  return createHash('sha256').update(roomId, 'utf16le').digest('hex');
}
