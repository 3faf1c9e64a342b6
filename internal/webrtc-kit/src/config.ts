import * as z from 'zod/mini';

/** A STUN or TURN server, as `RTCPeerConnection` takes it. */
export interface IceServer {
  urls: string | string[];
  username?: string;
  credential?: string;
}

/** The options that both WebRTC adapters take. */
export interface WebRtcConfig {
  /** Any text. */
  roomId: string;
  /** Replaces the library's public STUN and TURN servers. `[]` uses none, which is enough on one network. */
  iceServers?: IceServer[];
  /** Added to `iceServers`, or to the library's defaults. */
  turnServers?: IceServer[];
  /** `relay` sends everything through TURN, which hides players' addresses from each other. Default `all`. */
  iceTransportPolicy?: 'all' | 'relay';
  /** How many peers the room takes, this one included. Give every peer the same number. Default 16. */
  maxPeers?: number;
  /** How long `connect` listens, beyond the round trips that an answer needs, before it takes the room to be empty. */
  discoveryMs?: number;
  /** How long `connect` may take in all. By default, each of its three phases may take 12,000. */
  connectTimeoutMs?: number;
  /** How long one attempt to link with a peer may take, beyond its signalling, before it is made afresh. Default 8,000. */
  dialTimeoutMs?: number;
}

/** A checked config, with its defaults filled in. */
export type WebRtcSettings = WebRtcConfig & Required<Pick<WebRtcConfig, 'maxPeers' | 'discoveryMs' | 'dialTimeoutMs'>>;

/** A schema for each setting. The output's optional keys follow from `ZodMiniOptional`. */
type Fields<Type extends string> = { type: z.ZodMiniOptional<z.ZodMiniLiteral<Type>> } & {
  [Key in keyof WebRtcSettings]-?: undefined extends WebRtcSettings[Key]
    ? z.ZodMiniOptional<z.ZodMiniType<WebRtcSettings[Key]>>
    : z.ZodMiniType<WebRtcSettings[Key]>;
};

/** The schema of a `WebRtcConfig`, as fields to spread into an adapter's own. */
export function webRtcFields<Type extends string>(type: Type, defaultDiscoveryMs: number): Fields<Type> {
  const iceUrl = z.string().check(z.trim(), z.regex(/^(stun|turn)s?:[^/]/, 'write it like turn:example.com:3478'));
  const iceServer = z
    .object({
      urls: z.pipe(
        z.transform((urls: unknown) => (typeof urls === 'string' ? [urls] : urls)),
        z.array(iceUrl).check(z.minLength(1)),
      ),
      username: z.optional(z.string()),
      credential: z.optional(z.string()),
    })
    .check(
      z.refine(
        ({ urls, username, credential }) => (username && credential) || !urls.some((url) => url.startsWith('turn')),
        'a TURN server needs a username and a credential',
      ),
    );
  // Timers overflow beyond 2^31.
  const duration = (least: number) => z.number().check(z.gte(least), z.lt(2 ** 31));
  return {
    type: z.optional(z.literal(type)),
    roomId: z.string().check(z.minLength(1)),
    iceServers: z.optional(z.array(iceServer)),
    turnServers: z.optional(z.array(iceServer)),
    iceTransportPolicy: z.optional(z.enum(['all', 'relay'])),
    maxPeers: z._default(z.int().check(z.gte(2), z.lte(128)), 16),
    discoveryMs: z._default(duration(0), defaultDiscoveryMs),
    connectTimeoutMs: z.optional(duration(1)),
    // Browsers repeat their ICE checks and STUN requests often enough for this long; then they slow down or stop.
    dialTimeoutMs: z._default(duration(1), 8_000),
  };
}

/** The config for each `RTCPeerConnection`. It has no `iceServers` if neither the user nor `defaults` gives them. */
export function rtcConfiguration(config: WebRtcConfig, defaults?: RTCIceServer[]): RTCConfiguration {
  const { iceServers = defaults, turnServers = [], iceTransportPolicy = 'all' } = config;
  return { iceTransportPolicy, ...(iceServers && { iceServers: [...iceServers, ...turnServers] }) };
}
