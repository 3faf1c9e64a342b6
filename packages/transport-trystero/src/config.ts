import { type WebRtcConfig, type WebRtcSettings, webRtcFields } from '@baton-internal/webrtc-kit';
import { normalizeUrl, parseConfig } from '@batonkit/core/adapter';
import * as z from 'zod/mini';

/** The config of a Trystero transport. */
export interface TrysteroConfig extends WebRtcConfig {
  type?: 'trystero';
  /** Keeps this game's rooms apart from other games'. Some strategies take their database's address here. */
  appId: string;
  /** Encrypts signalling. Peers with different passwords never connect. */
  password?: string;
  /** Replaces the strategy's public relays, brokers or trackers. A list, or text with commas between them. */
  relayUrls?: string[] | string;
  /** More of Trystero's `relayConfig`, such as `redundancy` or a strategy's own keys. Passed on as it is. */
  relayConfig?: Record<string, unknown>;
}

/** A checked config. */
export type TrysteroSettings = WebRtcSettings & Omit<TrysteroConfig, 'relayUrls'> & { relayUrls?: string[] };

/** An announcement that gets no reply is repeated after 2.1 s. This leaves the second time to be answered. */
const DEFAULT_DISCOVERY_MS = 3_000;

/** Checks a config, and throws `invalid-config` naming what is wrong. */
export function readConfig(config: unknown): TrysteroSettings {
  const schema = z.strictObject({
    ...webRtcFields('trystero', DEFAULT_DISCOVERY_MS),
    appId: z.string().check(z.minLength(1)),
    password: z.optional(z.string()),
    relayUrls: z.optional(
      z.pipe(
        z.transform((urls: unknown) => (typeof urls === 'string' ? urls.split(',') : urls)),
        z.array(z.string()).check(z.minLength(1)),
      ),
    ),
    relayConfig: z.optional(z.record(z.string(), z.unknown())),
  });
  const settings = parseConfig('trystero', schema, config);
  return { ...settings, relayUrls: settings.relayUrls?.map(normalizeRelayUrl) };
}

/** Trystero's `relayConfig`. */
export function relayConfigOf({ relayConfig, relayUrls }: TrysteroSettings): { urls?: string[] } {
  return { ...relayConfig, ...(relayUrls && { urls: relayUrls }) };
}

/** MQTT brokers take their login in the URL, so it is kept. */
function normalizeRelayUrl(text: string): string {
  const login = /\/\/([^/@]+@)/.exec(text)?.[1] ?? '';
  return normalizeUrl(text, 'ws').replace('//', () => `//${login}`);
}
