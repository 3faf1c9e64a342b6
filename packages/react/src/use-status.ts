import type { GameRuntime, RuntimeStatus } from '@batonkit/core';
import { useLiveValue } from './use-live-value.ts';

type StatusSource = Pick<GameRuntime<unknown>, 'getStatus' | 'onStatus'>;

const listen = (runtime: StatusSource, onChange: () => void) => [runtime.onStatus(onChange)];
const read = (runtime: StatusSource) => runtime.getStatus();

/** The runtime's status. Without a runtime it is `connecting`. */
export function useStatus(runtime: StatusSource | undefined): RuntimeStatus {
  return useLiveValue<StatusSource, RuntimeStatus>(runtime, listen, read, 'connecting');
}
