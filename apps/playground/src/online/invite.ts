import { parseRoomCode } from '@batonkit/core';
import { findGame } from '../games/catalogue.ts';
import type { Game } from '../games/game.ts';

/** All that it takes to find a match. It lives in the query string, so the address bar is the invite link. */
export interface Invite {
  game: Game;
  transport: string;
  /** Empty until a room is chosen. */
  room: string;
  isServerHosted: boolean;
  /** Use the ws relay for the players that WebRTC cannot reach. */
  hasFallback: boolean;
  /** Show the room in its server's list, if this player is the one who opens it. */
  isPublic: boolean;
  /** `join` fails if the room is empty, where `any` would start a match in it. */
  entry: 'any' | 'join' | 'watch';
}

export function readInvite(query: URLSearchParams): Invite {
  const entry = query.get('entry');
  return {
    game: findGame(query.get('game')),
    transport: query.get('transport') ?? 'ws',
    room: readRoom(query.get('room')?.trim() ?? ''),
    isServerHosted: query.get('host') === 'server',
    hasFallback: query.get('fallback') === 'ws',
    isPublic: query.get('list') === 'public',
    entry: entry === 'join' || entry === 'watch' ? entry : 'any',
  };
}

/** A room code is taken as people type it, so `k7q-f2m` is `K7QF2M`. Any other text names a room as it stands. */
export function readRoom(text: string): string {
  try {
    return parseRoomCode(text);
  } catch {
    return text;
  }
}

export function inviteUrl({ game, transport, room, isServerHosted, hasFallback, isPublic, entry }: Invite): string {
  const query = new URLSearchParams({ transport });
  if (room) query.set('room', room);
  if (game !== findGame(null)) query.set('game', game.id);
  if (isServerHosted) query.set('host', 'server');
  if (hasFallback) query.set('fallback', 'ws');
  if (isPublic) query.set('list', 'public');
  if (entry !== 'any') query.set('entry', entry);
  return new URL(`?${query}`, location.href).href;
}
