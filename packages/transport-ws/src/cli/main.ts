import { fileStore, type MatchStore, redisStore } from '@baton-internal/server-kit';
import { BatonError } from '@batonkit/core';
import { destination, type Logger, pino } from 'pino';
import { type Server, startServer } from '../server/create-server.ts';
import type { ServerOptions } from '../server/options.ts';
import { type Arguments, HELP, parseArguments } from './arguments.ts';
import { loadConfig, loadGame } from './modules.ts';
import { monitoringRoutes } from './monitoring.ts';
import { parseStoreAddress } from './store-address.ts';

const DEFAULT_PORT = 8080;
/** One Ctrl-C can arrive twice: from the terminal, and again from npm or npx. */
const ECHO_MS = 1000;

/** Runs `baton-server`. A mistake of the user's ends the process with one plain line and status 1. */
export async function main(args: string[], env: NodeJS.ProcessEnv): Promise<void> {
  try {
    const parsed = parseArguments(args, env);
    if (parsed.wantsHelp) process.stdout.write(HELP);
    else {
      // Written synchronously, or a line still on its way at exit comes out after the last one, or not at all.
      const logger = pino({ level: parsed.logLevel }, destination({ sync: true }));
      await serve(await resolveOptions(parsed), parsed.drainMs, logger);
    }
  } catch (error) {
    if (!(error instanceof BatonError)) throw error;
    // The game's module or a store may be keeping the process alive.
    process.stderr.write(`baton-server: ${error.message}\n`, () => process.exit(1));
  }
}

async function resolveOptions({ configFile, gameFile, store, limits, options }: Arguments): Promise<ServerOptions> {
  const config = configFile === undefined ? {} : await loadConfig(configFile);
  return {
    port: DEFAULT_PORT,
    ...config,
    ...options,
    limits: { ...config.limits, ...limits },
    game: gameFile === undefined ? config.game : await loadGame(gameFile),
    store: store === undefined ? config.store : openStore(store),
  };
}

function openStore(where: string): MatchStore {
  const address = parseStoreAddress(where);
  return 'url' in address ? redisStore(address) : fileStore(address);
}

async function serve(options: ServerOptions, drainMs: number, logger: Logger): Promise<void> {
  if (options.game && options.store) await checkStore(options.store);
  let stage: 'serving' | 'draining' | 'closing' = 'serving';
  let signalledAt = 0;
  const routes = monitoringRoutes({
    isDraining: () => stage !== 'serving',
    isClosing: () => stage === 'closing',
    isReady: () => server.isReady(),
    getMetrics: () => server.getMetrics(),
  });
  const server: Server = await startServer({ logger, ...options }, routes);

  function onSignal(signal: string): void {
    if (stage !== 'serving' && performance.now() - signalledAt <= ECHO_MS) return;
    if (stage === 'closing') process.exit(1);
    signalledAt = performance.now();
    logger.info({ signal, rooms: server.getStats().rooms }, 'draining');
    // A second signal ends the wait, and still stores the matches.
    stage = stage === 'serving' && drainMs > 0 ? 'draining' : 'closing';
    void exitAfter(stage === 'draining' ? server.drain({ timeoutMs: drainMs }) : server.close(), logger);
  }

  // Code that drops a promise must not take every room down with it.
  process.on('unhandledRejection', (error) => logger.error({ err: error }, 'unhandled rejection'));
  // One from a room's own code never gets here. After any other, the process is not to be trusted for long.
  process.on('uncaughtException', (error) => {
    logger.error({ err: error }, 'uncaught exception');
    process.exitCode = 1;
    stage = 'closing';
    void exitAfter(server.close(), logger);
  });
  for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => onSignal(signal));
  logger.info({ url: server.url, mode: options.game ? 'dedicated' : 'relay' }, 'listening');
}

/** A wrong folder or URL should stop the server now, and not surprise its first player. No room has an empty id. */
async function checkStore(store: MatchStore): Promise<void> {
  try {
    await store.save('', new Uint8Array());
    await store.delete('');
  } catch (cause) {
    throw new BatonError('store-failed', `Could not write to the store: ${Object(cause).message}`, { cause });
  }
}

async function exitAfter(closing: Promise<void>, logger: Logger): Promise<void> {
  try {
    await closing;
    logger.info({}, 'stopped');
    process.exit();
  } catch (error) {
    logger.error({ err: error }, 'stopped with matches unsaved');
    process.exit(1);
  }
}
