import { BatonError } from '@batonkit/core';
import type { ServerOptions } from '@batonkit/transport-ws/server';

/** The options of `createServer`, apart from where to listen: that is Vite's own port. */
export interface BatonOptions extends Omit<ServerOptions, 'game' | 'host' | 'path' | 'port' | 'server'> {
  /** A module that exports the game, such as `rules/game.ts`. With it the server hosts every room; without, it relays. */
  game?: string;
  /** The `url` that pages give the ws transport. Default `/baton`. */
  path?: string;
}

/** Checks what `createServer` will not see. Throws `invalid-config`. */
export function checkOptions(options: BatonOptions): void {
  if (options.game !== undefined && typeof options.game !== 'string') {
    throw invalidConfig(`"game" is the path of the game's module, such as 'rules/game.ts', so that it can be reloaded`);
  }
  const address = ['port', 'host', 'server'].find((name) => name in options);
  if (address) throw invalidConfig(`there is no "${address}". It listens where Vite does: set Vite's "server" options`);
  if (typeof options.path === 'string' && !/[^\s/]/.test(options.path)) {
    throw invalidConfig(`"path" cannot be the root, which Vite's own WebSocket uses. Try '/baton'`);
  }
}

/** An error in the plugin's options. */
export function invalidConfig(fault: string, cause?: unknown): BatonError {
  return new BatonError('invalid-config', `Invalid baton() config: ${fault}.`, { cause });
}
