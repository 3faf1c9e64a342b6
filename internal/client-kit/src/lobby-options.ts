import type { RoomMetadata } from '@baton-internal/server-kit';
import type { Token } from './token.ts';

/** Which server's lobby to ask, and for what. */
export interface LobbyOptions {
  url: string;
  /** For the server's `authenticate`. */
  token?: Token;
  /** Only rooms whose metadata has all these fields, with equal values. */
  metadata?: RoomMetadata;
}

/** If no room suits, quick-match opens a public one with this `metadata` and `maxPlayers`. */
export interface QuickMatchOptions extends LobbyOptions {
  maxPlayers?: number;
}
