import type { TransportProvider } from '@batonkit/core';
import type { LoopbackConfig } from './config.ts';
import { LoopbackTransport } from './loopback-transport.ts';

export type { LoopbackConfig, NetworkConditions } from './config.ts';
export { LoopbackTransport };

/** Lets `createTransport` take `{ type: 'loopback', roomId }`. */
export const loopback: TransportProvider = {
  type: 'loopback',
  create: (config) => new LoopbackTransport(config as LoopbackConfig),
};
