import type { Joining } from './joining.ts';
import type { Mesh } from './mesh.ts';

/** What a rendezvous works with. */
export interface RendezvousContext {
  /** Takes this peer's address, and each connection. */
  readonly mesh: Mesh;
  /** Takes news of how the first search is going. */
  readonly joining: Joining;
  /** Aborted when the transport starts to close. Nothing new may be opened after that. */
  readonly signal: AbortSignal;
}

/** The part of a WebRTC adapter that knows its library: it finds the room's peers, and connects again to lost ones. */
export interface Rendezvous {
  /** Reaches signalling and starts to look for peers. */
  enter(): Promise<void>;
  /** Another peer is linked with that address, and this one is not. */
  seek(address: string): void;
  /** A link with that address has opened. */
  found(address: string): void;
  /** Frees the library's connections. Called once, after every link has closed. */
  close(): void | Promise<void>;
}
