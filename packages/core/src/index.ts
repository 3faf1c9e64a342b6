export type { Clock } from './base/clock.ts';
export { BatonError } from './base/errors.ts';
export type { Unsubscribe } from './base/handlers.ts';
export type {
  PeerId,
  Route,
  Transport,
  TransportConfig,
  TransportDiagnostics,
  TransportProvider,
  TransportStatus,
} from './transport/transport.ts';
