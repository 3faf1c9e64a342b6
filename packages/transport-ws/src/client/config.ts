import { checkOptionNames, type RoomConfig } from '@baton-internal/client-kit';
import { BatonError } from '@batonkit/core';
import { normalizeUrl } from '@batonkit/core/adapter';
import { DEV } from '@batonkit/core/internal';

/** The config of the `ws` transport. Its token travels inside the connection, never in the URL. */
export interface WebSocketConfig extends RoomConfig {
  type?: 'ws';
}

/** A checked config. */
export type Checked<Config> = Config & {
  /** The spellings of `url` to dial, in turn, until a server answers. */
  urls: string[];
};

/** Each option's type. Every number is a whole one over 0. A schema library would outweigh the rest of the client. */
type Types = Readonly<Record<string, 'string' | 'number' | 'boolean' | 'object'>>;

const TYPES: Types = {
  url: 'string',
  token: 'string',
  metadata: 'object',
  maxPlayers: 'number',
  roomId: 'string',
  public: 'boolean',
  mustExist: 'boolean',
  connectTimeoutMs: 'number',
  silenceTimeoutMs: 'number',
};

/** The options of `listRooms` and `quickMatch`. */
export const LOBBY_OPTIONS: readonly string[] = ['url', 'token', 'metadata', 'maxPlayers'];

/** Checks the options of these names, by default a transport's. Throws `invalid-config` or `mixed-content`. */
export function checkConfig<Config extends { url: string }>(
  config: Config,
  names: readonly string[] = Object.keys(TYPES),
): Checked<Config> {
  const checked: Record<string, unknown> = {};
  const bad = names.filter((name) => {
    const type = TYPES[name];
    const value = convert(config?.[name as keyof Config], type);
    checked[name] = value;
    if (value === undefined) return name === 'url' || name === 'roomId';
    if (typeof value !== type) return name !== 'token' || typeof value !== 'function';
    if (typeof value === 'number') return value < 1 || value % 1 !== 0;
    return value === null || Array.isArray(value) || (name === 'roomId' && !value);
  });
  if (bad.length)
    throw new BatonError('invalid-config', `Invalid ws config: ${DEV ? describeFaults(config, bad, checked) : bad}.`);
  checkOptionNames('ws', config, names);
  const url = normalizeUrl(config.url, 'ws');
  // nginx's `location /game/` needs the trailing slash that `url` has lost, and its `location = /game` refuses one.
  const hadSlash = /^[^?#]*\/["'\s]*([?#]|$)/.test(config.url) && new URL(url).pathname !== '/';
  const urls = hadSlash ? [url.replace(/\?|$/, '/$&'), url] : [url];
  return { ...(checked as Config), url, urls, metadata: checked.metadata && { ...checked.metadata } };
}

/** Configs come from environment variables and URLs, so the text of a number or a boolean will do. */
function convert(value: unknown, type: string): unknown {
  const text = typeof value === 'string' && value.trim().toLowerCase();
  if (text && type === 'number') return +text;
  return type === 'boolean' && (text === 'true' || text === 'false') ? text === 'true' : value;
}

/** In the words of core's `parseConfig`, which leave out values, since some are secrets. */
function describeFaults(config: unknown, bad: string[], checked: Record<string, unknown>): string {
  if (config === undefined) return 'it is missing';
  if (typeof config !== 'object' || config === null || Array.isArray(config)) return 'it must be of type object';
  const describe = (name: string): string => {
    const value = checked[name];
    if (value === undefined) return `"${name}" is missing`;
    if (name === 'roomId' && value === '') return '"roomId": it is empty';
    if (TYPES[name] === 'number' && Number.isFinite(value)) return `"${name}": expected a whole number over 0`;
    return `"${name}" must be of type ${TYPES[name]}`;
  };
  return bad.map(describe).join('; ');
}
