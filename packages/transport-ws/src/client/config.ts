import { checkOptionNames, type QuickMatchOptions, type RoomConfig } from '@baton-internal/client-kit';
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

const LOBBY_TYPES: Types = { url: 'string', token: 'string', metadata: 'object', maxPlayers: 'number' };

/** Checks a transport's config. Throws `invalid-config` or `mixed-content`. */
export function parseTransportConfig(config: WebSocketConfig): Checked<WebSocketConfig> {
  return parse(config, {
    ...LOBBY_TYPES,
    roomId: 'string',
    public: 'boolean',
    mustExist: 'boolean',
    connectTimeoutMs: 'number',
    silenceTimeoutMs: 'number',
  });
}

/** Checks what `listRooms` or `quickMatch` is given. Throws `invalid-config` or `mixed-content`. */
export function parseLobbyOptions(options: QuickMatchOptions): Checked<QuickMatchOptions> {
  return parse(options, LOBBY_TYPES);
}

function parse<Config extends { url: string }>(config: Config, types: Types): Checked<Config> {
  const checked: Record<string, unknown> = {};
  const names = Object.keys(types);
  for (const name of names) checked[name] = convert(config?.[name as keyof Config], types[name]);
  const bad = names.filter((name) => !isSound(name, checked[name], types[name]));
  if (bad.length) {
    throw new BatonError(
      'invalid-config',
      `Invalid ws config: ${DEV ? describeFaults(config, bad, checked, types) : bad}.`,
    );
  }
  checkOptionNames('ws', config, names);
  const url = normalizeUrl(config.url, 'ws');
  return { ...(checked as Config), url, urls: spellingsOf(url, config.url) };
}

/** Configs come from environment variables and URLs, so the text of a number or a boolean will do. Objects are copied. */
function convert(value: unknown, type: string): unknown {
  const text = typeof value === 'string' && value.trim().toLowerCase();
  if (text && type === 'number') return +text;
  if (type === 'boolean' && (text === 'true' || text === 'false')) return text === 'true';
  return isRecord(value) ? { ...value } : value;
}

function isSound(name: string, value: unknown, type: string): boolean {
  if (value === undefined) return name !== 'url' && name !== 'roomId';
  if (type === 'object') return isRecord(value);
  if (typeof value !== type) return name === 'token' && typeof value === 'function';
  return typeof value === 'number' ? value > 0 && value % 1 === 0 : name !== 'roomId' || value !== '';
}

function isRecord(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** In the words of core's `parseConfig`, which leave out values, since some are secrets. */
function describeFaults(config: unknown, bad: string[], checked: Record<string, unknown>, types: Types): string {
  if (!isRecord(config)) return config === undefined ? 'it is missing' : 'it must be of type object';
  const describe = (name: string): string => {
    const value = checked[name];
    if (value === undefined) return `"${name}" is missing`;
    if (name === 'roomId' && value === '') return '"roomId": it is empty';
    if (types[name] === 'number' && Number.isFinite(value)) return `"${name}": expected a whole number over 0`;
    return `"${name}" must be of type ${types[name]}`;
  };
  return bad.map(describe).join('; ');
}

/** nginx's `location /game/` needs a trailing slash, and its `location = /game` refuses one. */
function spellingsOf(bare: string, text: string): string[] {
  const hasSlash = /^[^?#]*\/["'\s]*([?#]|$)/.test(text) && new URL(bare).pathname !== '/';
  return hasSlash ? [bare.replace(/\?|$/, '/$&'), bare] : [bare];
}
