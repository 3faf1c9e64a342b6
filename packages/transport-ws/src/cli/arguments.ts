import { parseArgs } from 'node:util';
import { BatonError } from '@batonkit/core';

/** What `--help` prints. */
export const HELP = `Usage: baton-server [options]

A WebSocket relay for Baton games or, with --game, their dedicated host.

  --port <number>        Port to listen on, 0 for any. Also PORT. Default 8080.
  --host <address>       Address to listen on. Also HOST. Default 127.0.0.1; 0.0.0.0 lets other machines in.
  --game <file>          Host this game: a JavaScript or TypeScript module that exports it as "game" or as its default.
  --store <where>        Keep matches across restarts, in a folder or at a redis:// URL. Also BATON_STORE.
  --checkpoint-ms <ms>   How often a changing match is stored. Default 2000.
  --confirm-when-stored  Answer an action only once it is in the store.
  --drain-ms <ms>        On SIGTERM, how long to let matches end before storing the rest. Default 0.
  --origin <origin>      Serve only pages from here. Repeat it, or use commas, for several.
  --trust-proxy <count>  How many proxies stand in front, each appending to X-Forwarded-For. Default 0.
  --limit <name=value>   Change a limit, such as maxRooms=500. Repeat it for several.
  --config <file>        A module whose default export has more createServer options, such as authenticate.
  --log-level <level>    info, warn, error or silent. Also LOG_LEVEL. Default info.
  -h, --help             Print this.

It answers GET /healthz, /readyz and /metrics (Prometheus), and logs a JSON object a line to standard output.
On SIGTERM or Ctrl-C it stores every match and exits.
`;

const FLAGS = {
  port: { type: 'string' },
  host: { type: 'string' },
  game: { type: 'string' },
  store: { type: 'string' },
  'checkpoint-ms': { type: 'string' },
  'confirm-when-stored': { type: 'boolean' },
  'drain-ms': { type: 'string' },
  origin: { type: 'string', multiple: true },
  'trust-proxy': { type: 'string' },
  limit: { type: 'string', multiple: true },
  config: { type: 'string' },
  'log-level': { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'];

/** The command line and the environment, read but not yet acted on. */
export interface Arguments {
  wantsHelp: boolean;
  gameFile: string | undefined;
  configFile: string | undefined;
  store: string | undefined;
  logLevel: string;
  drainMs: number;
  /** Numbers are still text here: `createServer` converts and checks them. */
  limits: Record<string, string>;
  /** The `createServer` options that were given, likewise. */
  options: Record<string, unknown>;
}

/** A flag wins over its environment variable, and an empty variable counts as unset. Throws `invalid-config`. */
export function parseArguments(args: string[], env: NodeJS.ProcessEnv): Arguments {
  const flags = readFlags(args);
  const variable = (name: string): string | undefined => env[name]?.trim() || undefined;
  const logLevel = (flags['log-level'] ?? variable('LOG_LEVEL') ?? 'info').toLowerCase();
  if (!LOG_LEVELS.includes(logLevel)) throw usageError(`"${logLevel}" is not a log level`);
  const drainMs = Number(flags['drain-ms'] ?? 0);
  if (!(drainMs >= 0)) throw usageError('Write --drain-ms as a number of milliseconds');
  const options = {
    port: flags.port ?? variable('PORT'),
    host: flags.host ?? variable('HOST'),
    checkpointMs: flags['checkpoint-ms'],
    confirmWhenStored: flags['confirm-when-stored'],
    allowedOrigins: flags.origin?.flatMap((origins) => origins.split(',')).filter((origin) => origin.trim()),
    trustProxy: flags['trust-proxy'],
  };
  return {
    wantsHelp: flags.help ?? false,
    gameFile: flags.game,
    configFile: flags.config,
    store: flags.store ?? variable('BATON_STORE'),
    logLevel,
    drainMs,
    limits: Object.fromEntries(flags.limit?.map(splitLimit) ?? []),
    options: Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
  };
}

function readFlags(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS }).values;
  } catch (error) {
    throw usageError((error as Error).message.split(/\.\s/)[0]);
  }
}

function splitLimit(text: string): [string, string] {
  const parts = text.split('=');
  if (parts.length !== 2) throw usageError(`Write --limit like maxRooms=500, not "${text}"`);
  return [parts[0].trim(), parts[1]];
}

function usageError(fault: string): BatonError {
  return new BatonError('invalid-config', `${fault}. See baton-server --help.`);
}
