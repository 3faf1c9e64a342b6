import type { RuntimeStatus } from '@batonkit/core';

export const STATUS_WORDS: Record<RuntimeStatus, string> = {
  connecting: 'Looking for the room…',
  playing: 'Connected and playing.',
  migrating: 'The host has gone. Another player is taking over…',
  reconnecting: 'Connection lost. Trying to get back to the same seat…',
  closed: 'No longer in the match.',
};

const FAILURE_WORDS: Record<string, string> = {
  'connection-failed': 'The server could not be reached.',
  'signalling-failed': 'The server that introduces players could not be reached.',
  'ice-failed': 'A firewall blocks the way to the other players. Try the WebSocket fallback.',
  'join-timeout': 'Joining took too long.',
  'path-failed': 'One of the ways to the other players failed. Play goes on over another.',
  'mixed-content': 'This page is on https, so the browser blocks its server, which is not.',
  'insecure-context': 'This transport needs the page to be on https.',
  'unsupported-environment': 'This browser cannot use that transport.',
  'server-draining': 'The server is restarting.',
  'rate-limited': 'That was too much at once. Slow down.',
  'seat-taken': 'Your seat is now in use in another tab.',
  'seat-expired': 'You were away for too long, and the seat was given up.',
  desync: 'This copy of the match went wrong, and has been repaired.',
  'too-many-peers': 'That room is full.',
  'room-not-found': 'Nobody is in that room. Check the code, the game and the transport.',
  'room-unresponsive': 'Someone is in that room, but does not answer. Try again.',
  'room-locked': 'That room takes no new players for now.',
  'room-full': 'That room is full.',
  'version-mismatch': 'That room is playing another game, or another version of this one.',
  'wrong-password': 'That room needs a password.',
  kicked: 'The host removed you from the match.',
  'host-lost': 'The host has gone, and nobody else held the hidden cards.',
  'match-superseded': 'The room split in two, and the other half won. Recent moves may be undone.',
  'match-recovered': 'The server crashed and went back to its last checkpoint.',
  'invalid-config': 'This link does not describe a connection that Baton can make.',
  'create-failed': 'Part of the page could not be loaded. Check your connection.',
};

/** One sentence for a player. The error's own message, which is for a developer, is shown beneath it. */
export function explainFailure(code: string): string {
  return FAILURE_WORDS[code] ?? 'Something went wrong with the connection.';
}
