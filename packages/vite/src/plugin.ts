import { extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  normalizePath,
  type Plugin,
  type ResolvedConfig,
  type RunnableDevEnvironment,
  runnerImport,
  type ViteDevServer,
} from 'vite';
import { GameServer, type GameSource } from './game-server.ts';
import { type BatonOptions, checkOptions } from './options.ts';
import { addRuleSwapping } from './transform.ts';

/** The Vite environment that runs a dedicated host's game, apart from any server-side rendering. */
const HOST_ENVIRONMENT = 'baton';

/**
 * Serves a Baton relay, or with `game` a dedicated host, on the port of `vite` and of `vite preview`. Pages reach it
 * with `url: '/baton'`. Under `vite`, saving a game's rules swaps them into its running matches. A build is not changed.
 */
export function baton(options: BatonOptions = {}): Plugin[] {
  checkOptions(options);
  // Vitest runs the project's Vite config too, and needs neither a server nor swapping.
  const apply: Plugin['apply'] = (_, { command, mode }) => command === 'serve' && mode !== 'test';
  return [serving({ ...options, path: options.path ?? '/baton' }), swapping()].map((plugin) => ({ ...plugin, apply }));
}

function serving(options: BatonOptions): Plugin {
  // During a restart, the old Vite server and the new one exist together.
  const servers = new WeakMap<ResolvedConfig, GameServer>();
  const sourceOf = (root: string, load: (file: string) => ReturnType<GameSource['load']>): GameSource | undefined => {
    const file = options.game && normalizePath(resolve(root, options.game));
    return file ? { file, load: () => load(file) } : undefined;
  };

  return {
    name: 'baton:server',
    config: () => (options.game ? { environments: { [HOST_ENVIRONMENT]: { consumer: 'server' } } } : undefined),

    async configureServer(vite) {
      if (!vite.httpServer) {
        const advice = "Call createServer({ server, path: '/baton' }) on your own HTTP server.";
        return vite.config.logger.warn(`[baton] In middleware mode Vite has no port to share. ${advice}`);
      }
      const source = sourceOf(vite.config.root, (file) => importAfresh(vite, file));
      const server = new GameServer(vite.httpServer, options, source);
      servers.set(vite.environments.client.getTopLevelConfig(), server);
      await server.start();
    },

    async configurePreviewServer({ httpServer, config }) {
      const { root, resolve } = config;
      const source = sourceOf(root, async (file) => {
        const inline = { root, resolve: { alias: resolve.alias } };
        return (await runnerImport<Record<string, unknown>>(file, inline)).module;
      });
      const server = new GameServer(httpServer, options, source);
      httpServer.once('close', () => server.close().catch((error) => config.logger.error(`[baton] ${error.message}`)));
      await server.start();
    },

    // Vite waits for this before it tells the pages, so a page that reloads finds the server ready for it.
    async hotUpdate({ modules, read }) {
      const { name, logger } = this.environment;
      if (modules.length === 0) return;
      // Many editors empty a file and then write it, and the watcher may report only the first. `read` waits for the
      // text, so that Vite does not cache an empty module. It rejects if the file has been deleted.
      await Promise.resolve(read()).catch(() => {});
      if (name !== HOST_ENVIRONMENT) return;
      try {
        const fixed = (await servers.get(this.environment.getTopLevelConfig())?.reload()) ?? [];
        const news = fixed.length > 0 ? `restarted the matches, to change ${fixed.join(' and ')}` : 'swapped the rules';
        logger.info(news, { timestamp: true });
      } catch (error) {
        logger.error(`${Object(error).message} The old rules still run.`, { timestamp: true });
      }
      return [];
    },

    closeBundle() {
      return servers.get(this.environment.getTopLevelConfig())?.close();
    },

    // An invite link to localhost is no use to a phone.
    transformIndexHtml(_, { server }) {
      const content = server?.resolvedUrls?.network[0];
      return content ? [{ tag: 'meta', attrs: { name: 'baton-network-url', content }, injectTo: 'head' }] : [];
    },
  };
}

function importAfresh(vite: ViteDevServer, file: string): Promise<Record<string, unknown>> {
  const { runner } = vite.environments[HOST_ENVIRONMENT] as RunnableDevEnvironment;
  runner.clearCache();
  return runner.import(file);
}

function swapping(): Plugin {
  const here = fileURLToPath(import.meta.url);
  const pageModule = normalizePath(resolve(here, `../page${extname(here)}`));
  return {
    name: 'baton:rules',
    // By now TypeScript and JSX have become JavaScript.
    enforce: 'post',
    applyToEnvironment: ({ config }) => config.consumer === 'client' && config.server.hmr !== false,
    transform(source, id) {
      if (id.includes('/node_modules/') || !/\.[cm]?[jt]sx?$/.test(id)) return;
      const code = addRuleSwapping(source, id, pageModule);
      return code && { code, map: null };
    },
  };
}
