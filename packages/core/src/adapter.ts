/** Building blocks for writing a transport adapter. */
export { backoffMs } from './transport/backoff.ts';
export { BaseTransport } from './transport/base-transport.ts';
export { normalizeUrl } from './transport/normalize-url.ts';
export { parseConfig } from './transport/parse-config.ts';
