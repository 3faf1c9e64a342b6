export { mountDevtools } from './mount.ts';
export type { DevtoolsOptions } from './types.ts';
