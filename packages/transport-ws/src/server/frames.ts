/**
 * Whole WebSocket frames (RFC 6455, section 5.2), built here and not by `ws`, which would frame a message again for each
 * recipient. A server's frames are unmasked, so the same bytes suit every socket.
 */
import { handleLength, MAX_HANDLE_BYTES, MAX_TARGETS, type Notice, readHandle, writeHandle } from '../protocol.ts';

const FINAL_TEXT = 0x81;
const FINAL_BINARY = 0x82;
const FINAL_PONG = 0x8a;

/** The most that a client's message can have before its payload. */
export const MAX_TARGETS_BYTES: number = 1 + MAX_TARGETS * MAX_HANDLE_BYTES;

/** The reply to a client's empty binary message. */
export const PING_REPLY: Uint8Array = Uint8Array.of(FINAL_BINARY, 0);

/** A peer's message, from `start` on, stamped with who sent it. */
export function dataFrame(sender: number, message: Uint8Array, start: number): Buffer {
  const payloadLength = message.length - start;
  const length = handleLength(sender) + payloadLength;
  const frame = allocateFrame(FINAL_BINARY, length);
  const offset = writeHandle(frame, frame.length - length, sender);
  if (start === 0) frame.set(message, offset);
  else Buffer.prototype.copy.call(message, frame, offset, start);
  return frame;
}

/** One of the server's own messages. */
export function noticeFrame(notice: Notice): Buffer {
  return wholeFrame(FINAL_TEXT, Buffer.from(JSON.stringify(notice)));
}

/** The reply to a WebSocket ping, which proxies and monitors send. */
export function pongFrame(body: Uint8Array): Buffer {
  return wholeFrame(FINAL_PONG, body);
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

function wholeFrame(firstByte: number, body: Uint8Array): Buffer {
  const frame = allocateFrame(firstByte, body.length);
  frame.set(body, frame.length - body.length);
  return frame;
}

/** A frame with its header written. The caller must fill all `length` bytes at its end. */
function allocateFrame(firstByte: number, length: number): Buffer {
  const lengthBytes = length < 126 ? 0 : length < 65_536 ? 2 : 8;
  const frame = Buffer.allocUnsafe(2 + lengthBytes + length);
  frame[0] = firstByte;
  frame[1] = lengthBytes === 0 ? length : lengthBytes === 2 ? 126 : 127;
  if (lengthBytes === 2) frame.writeUInt16BE(length, 2);
  if (lengthBytes === 8) frame.writeBigUInt64BE(BigInt(length), 2);
  return frame;
}
