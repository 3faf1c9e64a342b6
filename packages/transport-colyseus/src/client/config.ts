import { checkOptionNames, type RoomConfig, type LobbyOptions as SharedLobbyOptions } from '@baton-internal/client-kit';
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

/** The config of the `colyseus` transport. Its token also reaches the room's `onAuth`. */
export interface ColyseusConfig extends ServerAccess, RoomConfig {
  type?: 'colyseus';
  /** Any text, of up to 256 characters. It is the room's `code` option, and not Colyseus's own `roomId`. */
  roomId: string;
}

/** Which server's lobby to ask, and for what. */
export interface LobbyOptions extends SharedLobbyOptions, ServerAccess {}

/** If no room suits, quick-match opens a public one with this `metadata` and `maxPlayers`. */
export interface QuickMatchOptions extends LobbyOptions {
  maxPlayers?: number;
}

/** Checks a transport's config, and normalizes its URL. */
export function parseTransportConfig(config: ColyseusConfig): ColyseusConfig {
  return parse(config, {
    ...accessFields(config),
    roomId: z.string().check(z.minLength(1)),
    public: z.optional(z.boolean()),
    mustExist: z.optional(z.boolean()),
    silenceTimeoutMs: duration(),
  });
}

/** Checks what `listRooms` or `quickMatch` is given, and normalizes its URL. */
export function parseLobbyOptions(options: QuickMatchOptions): QuickMatchOptions {
  return parse(options, accessFields(options));
}

function parse<Config extends LobbyOptions>(config: Config, fields: Record<string, z.ZodMiniType>): Config {
  const parsed = parseConfig('colyseus', z.object(fields), config) as Config;
  checkOptionNames('colyseus', config, Object.keys(fields));
  // The SDKs add their own routes to the path, so a trailing slash makes no difference here.
  return { ...parsed, url: normalizeUrl(parsed.url, 'ws') };
}

// Built on use, so that importing does nothing.
function accessFields(config: LobbyOptions | undefined) {
  return {
    url: z.string(),
    roomName: z.optional(z.string().check(z.trim(), z.regex(/^[\w-]+$/, 'use only letters, digits, "-" and "_"'))),
    token: typeof config?.token === 'function' ? z.unknown() : z.optional(z.string()),
    joinOptions: z.optional(z.looseObject({})),
    metadata: z.optional(z.looseObject({})),
    maxPlayers: z.optional(z.int().check(z.positive())),
    connectTimeoutMs: duration(),
  };
}

function duration() {
  return z.optional(z.number().check(z.positive(), z.lte(3_600_000)));
}
