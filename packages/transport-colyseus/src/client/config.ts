import type { RoomSettings, LobbyOptions as SharedLobbyOptions } from '@baton-internal/server-kit';
import { normalizeUrl, parseConfig } from '@batonkit/core/adapter';
import * as z from 'zod/mini';

/** Which room type to ask for, and how. */
interface ServerAccess {
  /** The name given to the server's `define`. Default `baton`. */
  roomName?: string;
  /** More options for the room's `onAuth` and `onJoin`. */
  joinOptions?: Record<string, unknown>;
  /** How long one attempt to enter the room may take. Default 12,000. */
  connectTimeoutMs?: number;
}

/** The config of the `colyseus` transport. */
export interface ColyseusConfig extends ServerAccess, RoomSettings {
  type?: 'colyseus';
  /** The server, as `ws://`, `wss://`, `http://` or `https://`, or a path on the page's own server. */
  url: string;
  /** Any text, of up to 256 characters. It is the room's `code` option, and not Colyseus's own `roomId`. */
  roomId: string;
  /** For the room's `authenticate` or `onAuth`. */
  token?: string;
  /** Silence from the server, despite pings, after which the socket counts as dead. Default 6,000. */
  silenceTimeoutMs?: number;
}

/** Which server's lobby to ask, and for what. */
export interface LobbyOptions extends SharedLobbyOptions, ServerAccess {}

/** If no room suits, quick-match opens a public one with this `metadata` and `maxPlayers`. */
export interface QuickMatchOptions extends LobbyOptions {
  maxPlayers?: number;
}

/** Checks a transport's config, and normalizes its URL. */
export function parseTransportConfig(config: unknown): ColyseusConfig {
  const schema = z.object({
    ...accessFields(),
    roomId: z.string().check(z.minLength(1)),
    public: z.optional(z.boolean()),
    silenceTimeoutMs: duration(),
  });
  const parsed = parseConfig('colyseus', schema, config);
  return { ...parsed, url: normalizeUrl(parsed.url, 'ws') };
}

/** Checks what `listRooms` or `quickMatch` is given, and normalizes its URL. */
export function parseLobbyOptions(options: unknown): QuickMatchOptions {
  const parsed = parseConfig('colyseus', z.object(accessFields()), options);
  return { ...parsed, url: normalizeUrl(parsed.url, 'ws') };
}

// Built on use, so that importing does nothing.
function accessFields() {
  return {
    url: z.string(),
    roomName: z.optional(z.string().check(z.trim(), z.regex(/^[\w-]+$/, 'use only letters, digits, "-" and "_"'))),
    token: z.optional(z.string()),
    joinOptions: z.optional(z.looseObject({})),
    metadata: z.optional(z.looseObject({})),
    maxPlayers: z.optional(z.int().check(z.positive())),
    connectTimeoutMs: duration(),
  };
}

function duration() {
  return z.optional(z.number().check(z.positive(), z.lte(3_600_000)));
}
