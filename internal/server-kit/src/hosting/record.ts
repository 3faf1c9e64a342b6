import { BatonError, type PlayerId } from '@batonkit/core';
import * as z from 'zod/mini';
import { parseRoomSettings } from '../lobby/settings.ts';
import type { RoomSettings } from '../lobby/types.ts';

/** What a store holds for one room. Times are in milliseconds since 1970. */
export interface RoomRecord {
  /** True if the match stopped at this record, so that nothing came after it. False for a checkpoint. */
  readonly isFinal: boolean;
  readonly settings: RoomSettings;
  /** Core's save, which has its own version and checksum. Empty if the room was set aside before it had one. */
  readonly match: Uint8Array;
  /** When the match's time was that of the save. Format 1 did not say. */
  readonly savedAt?: number;
  /** For each seat that was away, how long it had been by then. */
  readonly awayMs?: Readonly<Record<PlayerId, number>>;
  /** When the room must be opened, for a deadline or an effect, though nobody asks for it. */
  readonly wakeAt?: number;
  /** Made by server code, and kept with no seats until it has had a player. */
  readonly awaitsPlayers?: boolean;
  /** The game `version` whose code hung or crashed in this room. */
  readonly setAsideIn?: string;
}

// "BTNR", the format's version, 1 if final, the length of the JSON (big-endian), the JSON, the match.
// Format 2 has 32 bits of length, and the record's other fields as its JSON. Format 1 had 16, and only the settings.
const MAGIC = 'BTNR';
const VERSION = 2;
const LENGTH_OFFSET = 6;

const fieldsSchema = z.object({
  settings: z.unknown(),
  savedAt: z.optional(z.number()),
  awayMs: z.optional(z.record(z.string(), z.number())),
  wakeAt: z.optional(z.number()),
  awaitsPlayers: z.optional(z.boolean()),
  setAsideIn: z.optional(z.string()),
});

/** The bytes to store. */
export function encodeRecord({ isFinal, match, ...fields }: RoomRecord): Uint8Array {
  const json = Buffer.from(JSON.stringify(fields));
  const header = Buffer.alloc(LENGTH_OFFSET + 4);
  header.write(MAGIC);
  header[4] = VERSION;
  header[5] = Number(isFinal);
  header.writeUInt32BE(json.length, LENGTH_OFFSET);
  return Buffer.concat([header, json, match]);
}

/** Reads stored bytes of either format. Throws `bad-save`. */
export function decodeRecord(stored: Uint8Array): RoomRecord {
  const bytes = Buffer.from(stored.buffer, stored.byteOffset, stored.byteLength);
  if (bytes.length < LENGTH_OFFSET || bytes.toString('latin1', 0, 4) !== MAGIC) throw badRecord('is not a stored room');
  const version = bytes[4];
  if (version < 1 || version > VERSION)
    throw badRecord(`has format ${version}, and this server reads up to ${VERSION}`);
  try {
    const lengthBytes = version === 1 ? 2 : 4;
    const jsonStart = LENGTH_OFFSET + lengthBytes;
    const matchStart = jsonStart + bytes.readUIntBE(LENGTH_OFFSET, lengthBytes);
    const json = JSON.parse(bytes.toString('utf8', jsonStart, matchStart));
    const fields = fieldsSchema.parse(version === 1 ? { settings: json } : json);
    const match = new Uint8Array(bytes.subarray(matchStart));
    return { ...fields, isFinal: bytes[5] === 1, settings: parseRoomSettings(fields.settings), match };
  } catch {
    throw badRecord('is damaged');
  }
}

function badRecord(fault: string): BatonError {
  return new BatonError('bad-save', `The server's record of this room ${fault}. Use another room.`);
}
