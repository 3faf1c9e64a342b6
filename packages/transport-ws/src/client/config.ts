import { checkOptionNames, type QuickMatchOptions, type RoomConfig } from '@baton-internal/client-kit';
import { BatonError } from '@batonkit/core';
import { normalizeUrl } from '@batonkit/core/adapter';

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

/** Its messages are those of core's `parseConfig`, and so leave out values, some of which are secrets. */
function parse<Config extends { url: string }>(config: Config, types: Types): Checked<Config> {
  const checked: Record<string, unknown> = {};
  const shapeFault = faultOf(config, 'object');
  const faults = shapeFault ? [`it${shapeFault}`] : [];
  for (const [name, type] of shapeFault ? [] : Object.entries(types)) {
    const value = convert(config[name as keyof Config], type);
    const isOptional = name !== 'url' && name !== 'roomId';
    let fault = faultOf(value, type);
    if ((isOptional && value === undefined) || (name === 'token' && typeof value === 'function')) fault = '';
    if (name === 'roomId' && value === '') fault = ': it is empty';
    if (fault) faults.push(`"${name}"${fault}`);
    checked[name] = value;
  }
  if (faults.length) throw new BatonError('invalid-config', `Invalid ws config: ${faults.join('; ')}.`);
  checkOptionNames('ws', config, Object.keys(types));
  const url = normalizeUrl(config.url, 'ws');
  return { ...(checked as Config), url, urls: spellingsOf(url, config.url) };
}

/** Configs come from environment variables and URLs, so the text of a number or a boolean will do. Objects are copied. */
function convert(value: unknown, type: string): unknown {
  const text = typeof value === 'string' && value.trim().toLowerCase();
  if (text && type === 'number') return +text;
  if (type === 'boolean' && (text === 'true' || text === 'false')) return text === 'true';
  return faultOf(value, 'object') ? value : { ...(value as object) };
}

function faultOf(value: unknown, type: string): string {
  if (value === undefined) return ' is missing';
  const isNumber = type === 'number';
  if (typeof value !== type || value === null || Array.isArray(value) || (isNumber && !Number.isFinite(value))) {
    return ` must be of type ${type}`;
  }
  return isNumber && ((value as number) <= 0 || (value as number) % 1) ? ': expected a whole number over 0' : '';
}

/** nginx's `location /game/` needs a trailing slash, and its `location = /game` refuses one. */
function spellingsOf(bare: string, text: string): string[] {
  const hasSlash = /^[^?#]*\/["'\s]*([?#]|$)/.test(text) && new URL(bare).pathname !== '/';
  return hasSlash ? [bare.replace(/\?|$/, '/$&'), bare] : [bare];
}
