import { BatonError } from '@batonkit/core';

/** Each refusal's message. */
const MESSAGES = {
  unauthorized: 'The server did not accept this player. Sign in again, and pass the result as "token".',
  'origin-not-allowed': 'The server does not serve pages from this origin. Add it to "allowedOrigins" on the server.',
  'too-many-connections': 'Too many connections come from this address. Close some, or try again shortly.',
  'too-many-rooms': 'The server has as many rooms as it allows. Try again later, or use another server.',
  'room-full': 'The room has as many connections as the server allows. Join another room.',
  'too-large': 'A message was larger than the server allows.',
  'rate-limited': 'This peer sends faster than the server allows. Send less, or raise "limits" on the server.',
  'slow-reader': 'This peer fell too far behind in reading what the room sends it.',
  'handshake-timeout': 'The server did not get to admit this peer in time.',
  'bad-message': 'The server could not understand a message. Check that the URL is that of a Baton server.',
  'version-mismatch': 'The client and the server speak different protocols. Update both.',
  'server-draining': 'The server is shutting down. Try again shortly.',
  'store-failed': 'The server could not reach its store of matches. Try again shortly.',
  'room-not-found': 'No match is running in this room. Check the room code.',
  'room-exists': 'This room already has a match. Choose another id, or use rooms.get.',
  'room-elsewhere': 'Another server process has this room. Try again shortly.',
  'room-set-aside': "The game's code hung or crashed in this room, so the server set it aside. Its log has the cause.",
  'room-failed': "The room failed on the server. The server's log has the cause.",
} as const;

/** Why a server may turn a peer away. */
export type RefusalCode = keyof typeof MESSAGES;

const TEMPORARY: ReadonlySet<string> = new Set<RefusalCode>([
  'too-many-connections',
  'too-many-rooms',
  'room-full',
  'rate-limited',
  'slow-reader',
  'handshake-timeout',
  'server-draining',
  'store-failed',
  'room-elsewhere',
]);

/** An error whose code and message are fit to send to a client. */
export function refusal(code: RefusalCode, message: string = MESSAGES[code]): BatonError {
  return new BatonError(code, message);
}

/** Refusals from `temporaryRefusal`, whose codes are otherwise final. */
const markedTemporary = new WeakSet<BatonError>();

/** A refusal after which the peer should redial, whatever its code. */
export function temporaryRefusal(code: RefusalCode, message?: string): BatonError {
  const error = refusal(code, message);
  markedTemporary.add(error);
  return error;
}

/** Whether a peer that was in a room should keep redialling after this refusal. */
export function isTemporary(error: BatonError): boolean {
  return TEMPORARY.has(error.code) || markedTemporary.has(error);
}
