import { parseRoomId, parseRoomSettings, type RoomSettings, refusal } from '@baton-internal/server-kit';
import * as z from 'zod/mini';
import { PROTOCOL_VERSION } from '../protocol.ts';

/** Room for a large token, a room id and metadata. */
export const MAX_REQUEST_BYTES = 16_384;

/** A client's first message, checked. */
export type ParsedRequest = { token?: string; settings: RoomSettings } & (
  | { type: 'join'; roomId: string; replaces?: string; mustExist?: boolean; returning?: boolean }
  | { type: 'list' | 'match'; roomId?: undefined; returning?: undefined }
);

const requestSchema = z.object({
  type: z.enum(['join', 'list', 'match']),
  token: z.optional(z.string()),
  replaces: z.optional(z.string()),
  mustExist: z.optional(z.boolean()),
  returning: z.optional(z.boolean()),
});

/** Reads a client's first message. Throws `too-large`, `bad-message` or `version-mismatch`. */
export function parseRequest(text: Uint8Array): ParsedRequest {
  if (text.length > MAX_REQUEST_BYTES) {
    throw refusal('too-large', `The "token", "roomId" and "metadata" together are over ${MAX_REQUEST_BYTES} bytes.`);
  }
  const fields = parseJson(text);
  if (typeof fields.protocol !== 'number') throw refusal('bad-message');
  if (fields.protocol !== PROTOCOL_VERSION) {
    const versions = `The client speaks ws protocol ${fields.protocol}, and the server ${PROTOCOL_VERSION}.`;
    throw refusal('version-mismatch', `${versions} Update @batonkit/transport-ws on the older one.`);
  }
  const parsed = requestSchema.safeParse(fields);
  if (!parsed.success) throw refusal('bad-message');
  const { type, token, ...join } = parsed.data;
  const settings = parseRoomSettings(fields);
  if (type !== 'join') return { type, token, settings };
  return { type, token, settings, ...join, roomId: parseRoomId(fields.roomId) };
}

/** Reads the one text message that a relay takes from a member. Undefined for any other. */
export function parseLock(text: Uint8Array): boolean | undefined {
  try {
    const { type, locked } = text.length <= MAX_REQUEST_BYTES ? parseJson(text) : ({} as Record<string, unknown>);
    return type === 'lock' && typeof locked === 'boolean' ? locked : undefined;
  } catch {
    return undefined;
  }
}

function parseJson(text: Uint8Array): Record<string, unknown> {
  try {
    return Object(JSON.parse(new TextDecoder().decode(text)));
  } catch {
    throw refusal('bad-message');
  }
}
