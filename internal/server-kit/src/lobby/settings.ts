import { isDeepStrictEqual } from 'node:util';
import * as z from 'zod/mini';
import { refusal } from '../admission/refusal.ts';
import type { RoomMetadata, RoomSettings } from './types.ts';

const MAX_METADATA_BYTES = 2048;
const MAX_METADATA_DEPTH = 16;
const MAX_ROOM_ID_LENGTH = 256;

/** A listing holds at most this many rooms, so that one request cannot cost the server much. */
export const MAX_LISTED_ROOMS = 200;
/** How long quick-match keeps a place for the player that it sent there. */
export const RESERVATION_MS = 10_000;

const settingsSchema = z.object({
  public: z.optional(z.boolean()),
  metadata: z.optional(z.record(z.string(), z.unknown())),
  maxPlayers: z.optional(z.int().check(z.positive())),
});

/** Picks the room settings out of what a client sent. Throws `bad-message` or `too-large`. */
export function parseRoomSettings(request: unknown): RoomSettings {
  const parsed = settingsSchema.safeParse(request);
  if (!parsed.success) throw refusal('bad-message');
  const { metadata = {} } = parsed.data;
  if (isDeeperThan(metadata, MAX_METADATA_DEPTH) || Buffer.byteLength(JSON.stringify(metadata)) > MAX_METADATA_BYTES) {
    const bounds = `${MAX_METADATA_BYTES} bytes of JSON, ${MAX_METADATA_DEPTH} levels deep`;
    throw refusal('too-large', `A room's "metadata" may be at most ${bounds}.`);
  }
  return parsed.data;
}

/** Checks a room id that a client sent. Throws `bad-message` or `too-large`. */
export function parseRoomId(roomId: unknown): string {
  if (typeof roomId !== 'string' || !roomId) throw refusal('bad-message');
  if (roomId.length > MAX_ROOM_ID_LENGTH) {
    throw refusal('too-large', `A "roomId" may be at most ${MAX_ROOM_ID_LENGTH} characters.`);
  }
  return roomId;
}

/** Whether a room's metadata has every field of the filter, with an equal value. */
export function matchesFilter(metadata: RoomMetadata = {}, filter: RoomMetadata = {}): boolean {
  return Object.keys(filter).every((key) => isDeepStrictEqual(metadata[key], filter[key]));
}

function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isDeeperThan(inner, levels - 1));
}
