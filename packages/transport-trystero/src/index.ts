export type { TrysteroConfig } from './config.ts';
export { TrysteroTransport, trystero } from './trystero-transport.ts';
