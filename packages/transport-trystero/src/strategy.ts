/** Trystero with a signalling strategy of your choice. This entry point bundles no strategy of its own. */
import type { TransportConfig, TransportProvider } from '@batonkit/core';
import type { TrysteroConfig } from './config.ts';
import { StrategyTransport } from './strategy-transport.ts';
import type { StrategySource } from './strategy-types.ts';

export type { TrysteroConfig } from './config.ts';
export type { TrysteroStrategy } from './strategy-types.ts';

/** A `trystero` provider that signals through `strategy`: `trysteroWith(() => import('@trystero-p2p/mqtt'))`. */
export function trysteroWith(
  strategy: StrategySource,
): { create(config: TransportConfig | TrysteroConfig): StrategyTransport } & TransportProvider {
  return { type: 'trystero', create: (config: unknown) => new StrategyTransport(config as TrysteroConfig, strategy) };
}
