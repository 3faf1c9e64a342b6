import type { Server as HttpServer } from 'node:http';
import type { Server as HttpsServer } from 'node:https';
import { type AdmissionOptions, checkServerOptions, type HostingOptions } from '@baton-internal/server-kit';
import { BatonError } from '@batonkit/core';
import { parseConfig } from '@batonkit/core/adapter';
import * as z from 'zod/mini';

/** With a `game`, the server hosts every room itself. Without one, it is a relay and a player hosts. */
export interface ServerOptions extends AdmissionOptions, Partial<HostingOptions> {
  /** Text will do, so `process.env.PORT` can be passed as it is. Default 0: any free port. */
  port?: number | string;
  /** The address to listen on. Default 127.0.0.1; `0.0.0.0` lets other machines in. */
  host?: string;
  /** Shares this server's port in place of listening. Its requests are left alone, and closing does not close it. */
  server?: HttpServer | HttpsServer;
  /** Takes only the WebSockets on this path, such as `/baton`, and leaves others to other listeners. Default: all. */
  path?: string;
  /** Silence, despite pings, after which a socket is dropped and its room is told. Default 15,000. */
  silenceTimeoutMs?: number;
}

const optionsShape = {
  port: z._default(z.int().check(z.gte(0), z.lte(65_535)), 0),
  host: z._default(z.string().check(z.trim(), z.minLength(1)), '127.0.0.1'),
  server: z.optional(
    z.custom<HttpServer | HttpsServer>(
      (server) => typeof Object(server).address === 'function',
      'expected a node:http or node:https server, such as the result of app.listen()',
    ),
  ),
  path: z.optional(z.string()),
  silenceTimeoutMs: z._default(z.number().check(z.positive(), z.lte(3_600_000)), 15_000),
};

/** The options that admission does not check itself. */
export interface CheckedOptions extends Pick<ServerOptions, 'server' | 'path'> {
  port: number;
  host: string;
  silenceTimeoutMs: number;
  hosting: HostingOptions | undefined;
}

/** Checks a server's options, and fills in the defaults. Throws `invalid-config`. */
export function parseServerOptions(options: ServerOptions): CheckedOptions {
  const checked = parseConfig('server', z.object(optionsShape), options);
  if (options.server && (options.port ?? options.host) !== undefined) {
    throw new BatonError('invalid-config', 'Invalid server config: give either "server", or "port" and "host".');
  }
  const hosting = checkServerOptions(options, Object.keys(optionsShape));
  if (hosting?.seatKey && !options.authenticate) {
    throw new BatonError(
      'invalid-config',
      'Invalid server config: "seatKey" needs "authenticate", to say who connects.',
    );
  }
  return { ...checked, hosting };
}
