/**
 * What a client and a room say to each other, inside Colyseus byte messages of one type.
 *
 * A frame's first byte tells its kind. Peers are named by a 16-bit handle that the room does not soon reuse, so that
 * a late message cannot reach a newcomer.
 *
 *     data, up      target count (0 for everyone), that many handles, payload
 *     data, down    the sender's handle, payload
 *     notice        0xfe, JSON
 *     signal        0xff, JSON
 *
 * Data and notices are counted, and sent again after a reconnect if they did not arrive. Signals belong to one socket.
 */

import type { PeerChange, Welcome } from '@baton-internal/client-kit';
import type { RoomListing, RoomSettings } from '@baton-internal/server-kit';

/** Rises with any change that an older client or room would misread. */
export const PROTOCOL_VERSION = 1;
/** The Colyseus message type. A number under 128 takes one byte; this one is out of the way of an app's own. */
export const MESSAGE_TYPE = 126;
/** The first byte of a notice. */
export const NOTICE = 0xfe;
/** The first byte of a signal. */
export const SIGNAL = 0xff;
/** Handles stay below this, so that their first byte is never taken for a notice or a signal. */
export const HANDLE_COUNT: number = NOTICE << 8;
/** Colyseus closes a socket that sends more than this, unless its `maxPayload` is raised. */
export const DEFAULT_PAYLOAD_BYTES = 4096;
/** The most targets that one frame names. */
export const MAX_TARGETS = 46;
/** Room for Colyseus's two bytes, the target count and the handles. */
export const OVERHEAD_BYTES = 96;
/** How long a room keeps the place and the messages of a peer whose socket broke. */
export const RESUME_WINDOW_MS = 10_000;
/** The `code` of the room that answers lobby requests. No match can have it. */
export const LOBBY_CODE = '';

/** WebSocket close codes. */
export const CloseCode = {
  tooLarge: 1009,
  /** Colyseus's own, for `leave` at either end. */
  consented: 4000,
  /** Colyseus's own, for a message that the room has no handler for. */
  withError: 4002,
  /** Colyseus's own, for a socket that is given up with the intent to reconnect. */
  mayReconnect: 4010,
  /** The room has sent a fault, or has moved. */
  dismissed: 4126,
} as const;

/** Baton's part of the join options, under the key `baton`. The room's id goes beside it, as `code`. */
export interface JoinRequest extends RoomSettings {
  token?: string;
  /** Asks for `room-not-found` in place of a new room. */
  mustExist?: boolean;
  /** The client has been in the room, and would redial if `authenticate` could not answer just now. */
  returning?: boolean;
  /** Only for the lobby. */
  ask?: 'list' | 'match';
}

/**
 * What a client should do about a fault: carry on, get its place back, join anew at once (the room is moving), join
 * anew later, or give up.
 */
export type NextStep = 'warn' | 'resume' | 'retry' | 'redial' | 'stop';

/** A refusal or a warning. */
export interface Fault {
  code: string;
  message: string;
  next: NextStep;
}

/** News from the room, in order with its data. */
export type Notice = Welcome | PeerChange | { type: 'answer'; value: RoomListing[] | string };

/** Each end opens a socket with `hello`, the client first. `received` counts the data and notices that it has had. */
export type Signal =
  | { type: 'hello'; version: number; received: number }
  | { type: 'ack' | 'ping' | 'pong'; received: number }
  // From a client: the match takes no new players, or does again, so the lobby should hide or show the room.
  | { type: 'lock'; locked: boolean; received: number }
  | ({ type: 'fault' } & Fault);

/** A notice or a signal, as a frame. */
export function jsonFrame(kind: typeof NOTICE, body: Notice): Uint8Array;
export function jsonFrame(kind: typeof SIGNAL, body: Signal): Uint8Array;
export function jsonFrame(kind: number, body: Notice | Signal): Uint8Array {
  const frame = new TextEncoder().encode(` ${JSON.stringify(body)}`);
  frame[0] = kind;
  return frame;
}

/** The body of a notice or a signal. Throws if it is not JSON. */
export function readJson(frame: Uint8Array): unknown {
  return JSON.parse(new TextDecoder().decode(frame.subarray(1)));
}

/** Data for the room to pass to these handles, or to everyone if there are none. */
export function upFrame(handles: readonly number[], payload: Uint8Array): Uint8Array {
  const start = 1 + 2 * handles.length;
  const frame = new Uint8Array(start + payload.length);
  frame[0] = handles.length;
  for (let index = 0; index < handles.length; index++) writeHandle(frame, 1 + 2 * index, handles[index]);
  frame.set(payload, start);
  return frame;
}

/** Where the payload of a client's data starts. */
export function payloadStart(frame: Uint8Array): number {
  return 1 + 2 * frame[0];
}

/** Data for a client, stamped with its sender. */
export function downFrame(sender: number, payload: Uint8Array): Uint8Array {
  const frame = new Uint8Array(2 + payload.length);
  writeHandle(frame, 0, sender);
  frame.set(payload, 2);
  return frame;
}

/** The handle at an offset. */
export function readHandle(frame: Uint8Array, offset: number): number {
  return (frame[offset] << 8) | frame[offset + 1];
}

function writeHandle(frame: Uint8Array, offset: number, handle: number): void {
  frame[offset] = handle >> 8;
  frame[offset + 1] = handle;
}

/** A fault as an error's message. A refused join has only that to travel in, since Colyseus's codes are numbers. */
export function faultToText({ code, message, next }: Fault): string {
  return `${message} [baton ${next} ${code}]`;
}

/** The fault in an error's message, if it holds one. */
export function faultFromText(text: string): Fault | undefined {
  const [, message, next, code] = /^(.*) \[baton (retry|redial|stop) (.+)\]$/s.exec(text) ?? [];
  return code ? { code, message, next: next as NextStep } : undefined;
}
