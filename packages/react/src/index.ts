export { useCountdown } from './use-countdown.ts';
export { useGameState } from './use-game-state.ts';
export { usePlayers } from './use-players.ts';
export { type RuntimeHandle, useRuntime } from './use-runtime.ts';
export { useStatus } from './use-status.ts';
