import { BatonError } from '@batonkit/core';
import { parseRoomSettings } from '../lobby/settings.ts';
import type { RoomSettings } from '../lobby/types.ts';

/** What a store holds for one room. */
export interface RoomRecord {
  /** True if the match stopped at this record, so that nothing came after it. False for a checkpoint. */
  readonly isFinal: boolean;
  readonly settings: RoomSettings;
  /** Core's save, which has its own version and checksum. */
  readonly match: Uint8Array;
}

// "BTNR", the format's version, 1 if final, the settings' length (16 bits, big-endian), the settings as JSON, the match.
const MAGIC = 'BTNR';
const VERSION = 1;
const HEADER_BYTES = 8;

/** The bytes to store. */
export function encodeRecord({ isFinal, settings, match }: RoomRecord): Uint8Array {
  const json = Buffer.from(JSON.stringify(settings));
  const header = Buffer.alloc(HEADER_BYTES);
  header.write(MAGIC);
  header[4] = VERSION;
  header[5] = Number(isFinal);
  header.writeUInt16BE(json.length, 6);
  return Buffer.concat([header, json, match]);
}

/** Reads stored bytes. Throws `bad-save`. */
export function decodeRecord(stored: Uint8Array): RoomRecord {
  const bytes = Buffer.from(stored.buffer, stored.byteOffset, stored.byteLength);
  if (bytes.length < HEADER_BYTES || bytes.toString('latin1', 0, 4) !== MAGIC) throw badRecord('is not a stored room');
  if (bytes[4] !== VERSION) throw badRecord(`has format ${bytes[4]}, and this server reads format ${VERSION}`);
  const matchStart = HEADER_BYTES + bytes.readUInt16BE(6);
  try {
    const settings = parseRoomSettings(JSON.parse(bytes.toString('utf8', HEADER_BYTES, matchStart)));
    return { isFinal: bytes[5] === 1, settings, match: new Uint8Array(bytes.subarray(matchStart)) };
  } catch {
    throw badRecord('is damaged');
  }
}

function badRecord(fault: string): BatonError {
  return new BatonError('bad-save', `The server's record of this room ${fault}. Use another room.`);
}
