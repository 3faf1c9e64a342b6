/**
 * What a client and a server say to each other. docs/wire-format.md has the whole of it.
 *
 * Text messages are JSON: the client's one request, then the server's notices. Binary messages carry the room's
 * traffic, and name peers by handle: a varint that the room does not reuse, so that a late message cannot reach a
 * newcomer.
 *
 *     up      target count (1 byte, 0 for everyone), that many handles, payload
 *     down    the sender's handle, payload
 *
 * An empty binary message is a ping, and the server answers it with another. Pages cannot send WebSocket pings.
 */
import type { PeerChange, Welcome as SharedWelcome } from '@baton-internal/client-kit';
import type { RoomListing, RoomSettings } from '@baton-internal/server-kit';
import type { PeerId } from '@batonkit/core';

/** Rises with any change that an older client or server would misread. */
export const PROTOCOL_VERSION = 1;
/** The most targets that one message can name. */
export const MAX_TARGETS = 255;
/** A handle's varint is at most this long. */
export const MAX_HANDLE_BYTES = 4;

/** Asks for a place in a room. */
export interface JoinRequest {
  type: 'join';
  roomId: string;
  /** The `key` of the client's earlier connection, which the server may think alive. */
  replaces?: string;
  /** Asks for `room-not-found` in place of a new room. */
  mustExist?: boolean;
  /** The client has been in the room, and would redial if `authenticate` could not answer just now. */
  returning?: boolean;
}

/** What a client connects for. */
export type Request = RoomSettings & { token?: string } & (JoinRequest | { type: 'list' | 'match' });

/** From a member of a relay room: the match takes no new players, or does again, so the lobby should hide or show it. */
export interface Lock {
  type: 'lock';
  locked: boolean;
}

/** The answer to `join`. */
export interface Welcome extends SharedWelcome {
  peerId: PeerId;
  /** Known only to this client. */
  key: string;
  /** Text to send as a keep-alive, where that is answered without waking the server. */
  keepAlive?: string;
}

/** A refusal. After `warn` the connection goes on; after `redial` it ends, but another may fare better. */
export interface Fault {
  type: 'fault';
  code: string;
  message: string;
  next: 'warn' | 'redial' | 'stop';
}

/** A text message from the server. */
export type Notice =
  | Welcome
  | Fault
  | PeerChange
  | { type: 'answer'; value: RoomListing[] | string }
  // From a server that cannot send WebSocket pings: `ping` asks for any message, and `pong` answers a keep-alive.
  | { type: 'ping' | 'pong' };

/**
 * The WebSocket subprotocol that names a room, so that a proxy can route a socket before its first message. It is a
 * header and not a query, which would change the URL and put private rooms' ids into access logs.
 */
export function subprotocolFor(roomId: string): string {
  return `baton.${roomId.slice(0, 256).replace(/[^\w-]/g, (unit) => `.${unit.charCodeAt(0)}.`)}`;
}

/** How many bytes a handle takes. */
export function handleLength(handle: number): number {
  return handle < 128 ? 1 : 1 + handleLength(handle >>> 7);
}

/** Writes a handle, seven bits at a time from the lowest, and returns the offset after it. */
export function writeHandle(bytes: Uint8Array, offset: number, handle: number): number {
  for (; handle > 127; handle >>>= 7) bytes[offset++] = handle | 128;
  bytes[offset] = handle;
  return offset + 1;
}

/** Reads a handle of `handleLength` bytes, or gives -1 if it is cut short, too long or padded. */
export function readHandle(bytes: Uint8Array, offset: number): number {
  let handle = 0;
  for (let index = 0; index < MAX_HANDLE_BYTES && offset + index < bytes.length; index++) {
    const byte = bytes[offset + index];
    handle |= (byte & 127) << (7 * index);
    if (byte < 128) return byte || !index ? handle : -1;
  }
  return -1;
}

/** Where the payload of a client's message starts, or -1 if its list of targets is malformed. */
export function payloadStart(message: Uint8Array): number {
  let offset = 1;
  for (let targets = message[0]; targets > 0; targets--) {
    const handle = readHandle(message, offset);
    if (handle < 0) return -1;
    offset += handleLength(handle);
  }
  return message.length > 0 ? offset : -1;
}
