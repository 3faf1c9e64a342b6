/** Building blocks for writing a transport adapter. */
export { BaseTransport } from './transport/base-transport.ts';
