import { type WebRtcConfig, type WebRtcSettings, webRtcFields } from '@baton-internal/webrtc-kit';
import { normalizeUrl, parseConfig } from '@batonkit/core/adapter';
import * as z from 'zod/mini';

/** The config of a PeerJS transport. With no `url` or `host`, it signals through PeerJS's public server. */
export interface PeerJSConfig extends WebRtcConfig {
  type?: 'peerjs';
  /** Keeps this game's rooms apart from other games' on a shared PeerServer. */
  appId?: string;
  /** The PeerServer's address, with its path: `https://example.com/signal`. */
  url?: string;
  /** In place of `url`, as PeerJS itself takes it, with `port`, `path` and `secure`. */
  host?: string;
  port?: number;
  path?: string;
  secure?: boolean;
  /** The PeerServer's API key. Default `peerjs`. */
  key?: string;
}

/** A checked config. */
export interface PeerJSSettings extends WebRtcSettings {
  appId: string;
  key: string;
  server: { host: string; port: number; path: string; secure: boolean };
}

const PUBLIC_SERVER = 'https://0.peerjs.com';
/** An answer takes two trips through the PeerServer, and the time to make a peer connection. */
const DEFAULT_DISCOVERY_MS = 1_500;

/** Checks a config, and throws `invalid-config` naming what is wrong. */
export function readConfig(config: unknown): PeerJSSettings {
  const schema = z
    .strictObject({
      ...webRtcFields('peerjs', DEFAULT_DISCOVERY_MS),
      appId: z._default(z.string(), ''),
      key: z._default(z.string().check(z.trim(), z.minLength(1)), 'peerjs'),
      url: z.optional(z.string()),
      host: z.optional(z.string().check(z.trim())),
      port: z.optional(z.int().check(z.gte(1), z.lte(65_535))),
      path: z.optional(z.string().check(z.trim())),
      secure: z.optional(z.boolean()),
    })
    .check(
      z.refine(({ url, host }) => url === undefined || host === undefined, 'give "url" or "host", not both'),
      z.refine(
        ({ host, port, path, secure }) => host !== undefined || (port ?? path ?? secure) === undefined,
        '"port", "path" and "secure" go with "host"',
      ),
    );
  const { url = PUBLIC_SERVER, host, port, path = '', secure, ...settings } = parseConfig('peerjs', schema, config);
  const scheme = secure === undefined || host?.includes('://') ? '' : `http${secure ? 's' : ''}://`;
  const fromParts = `${scheme}${host?.replace(/\/+$/, '')}${port ? `:${port}` : ''}/${path.replace(/^\/+/, '')}`;
  return { ...settings, server: splitUrl(host === undefined ? url : fromParts) };
}

function splitUrl(text: string): PeerJSSettings['server'] {
  const { protocol, hostname, port, pathname } = new URL(normalizeUrl(text, 'http'));
  const secure = protocol === 'https:';
  return { host: hostname, port: Number(port) || (secure ? 443 : 80), path: pathname, secure };
}
