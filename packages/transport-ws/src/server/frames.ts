/**
 * Whole WebSocket frames (RFC 6455, section 5.2), built here and not by `ws`, which would frame a message again for each
 * recipient. A server's frames are unmasked, so the same bytes suit every socket.
 */
import { handleLength, writeHandle } from '../protocol.ts';
import type { Framing } from '../service/socket.ts';

const FINAL_TEXT = 0x81;
const FINAL_BINARY = 0x82;
const FINAL_PONG = 0x8a;

/** Frames for sockets that are written to directly. */
export const nodeFraming: Framing = {
  data: dataFrame,
  notice: (notice) => wholeFrame(FINAL_TEXT, Buffer.from(JSON.stringify(notice))),
  pingReply: Uint8Array.of(FINAL_BINARY, 0),
};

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

/** The reply to a WebSocket ping, which proxies and monitors send. */
export function pongFrame(body: Uint8Array): Buffer {
  return wholeFrame(FINAL_PONG, body);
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
