export type { LobbyOptions, QuickMatchOptions } from './lobby-options.ts';
export { checkOptionNames } from './option-names.ts';
export type { PeerChange, Welcome } from './presence.ts';
export { closedError, RoomClient, type RoomConfig } from './room-client.ts';
export { resolveToken, type Token } from './token.ts';
