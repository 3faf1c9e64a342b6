export type { BatonOptions } from './options.ts';
export { baton } from './plugin.ts';
