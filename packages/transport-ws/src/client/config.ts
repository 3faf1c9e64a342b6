import type { LobbyOptions, RoomSettings } from '@baton-internal/server-kit';
import { normalizeUrl, parseConfig } from '@batonkit/core/adapter';
import * as z from 'zod/mini';

/** The config of the `ws` transport. */
export interface WebSocketConfig extends RoomSettings {
  type?: 'ws';
  /** The server, as `ws://`, `wss://`, `http://` or `https://`, or a path on the page's own server. */
  url: string;
  /** Any text, of up to 256 characters. */
  roomId: string;
  /** For the server's `authenticate`. It travels inside the connection, never in the URL. */
  token?: string;
  /** How long one attempt to enter the room may take. Default 12,000. */
  connectTimeoutMs?: number;
  /** Silence from the server, despite a ping, after which the connection counts as dead. Default 6,000. */
  silenceTimeoutMs?: number;
}

// Schemas are built on use, so that importing does nothing and a bundler can drop the one that a game does not need.
function lobbyFields() {
  return {
    url: z.string(),
    token: z.optional(z.string()),
    metadata: z.optional(z.looseObject({})),
    maxPlayers: positiveInteger(),
  };
}

function positiveInteger() {
  // One refinement weighs less in a bundle than zod's own checks for the same.
  return z.optional(
    z.number().check(z.refine((value) => value > 0 && value % 1 === 0, 'expected a whole number over 0')),
  );
}

/** Checks a transport's config, and normalizes its URL. */
export function parseTransportConfig(config: unknown): WebSocketConfig {
  const schema = z.object({
    ...lobbyFields(),
    roomId: z.string().check(z.refine(Boolean, 'it is empty')),
    public: z.optional(z.boolean()),
    connectTimeoutMs: positiveInteger(),
    silenceTimeoutMs: positiveInteger(),
  });
  return withNormalUrl(parseConfig('ws', schema, config));
}

/** Checks what `listRooms` or `quickMatch` is given, and normalizes its URL. */
export function parseLobbyOptions(options: unknown): LobbyOptions {
  return withNormalUrl(parseConfig('ws', z.object(lobbyFields()), options));
}

function withNormalUrl<Config extends { url: string }>(config: Config): Config {
  return { ...config, url: normalizeUrl(config.url, 'ws') };
}
