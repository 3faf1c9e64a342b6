/** For Baton's own packages, which are versioned together with core. Not public API: it changes without notice. */
export { systemClock } from './base/clock.ts';
export { toBatonError } from './base/errors.ts';
export { Handlers } from './base/handlers.ts';
export { TokenBucket } from './base/token-bucket.ts';
