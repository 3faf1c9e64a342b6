import type { GameRuntime, Player } from '@batonkit/core';
import { useLiveValue } from './use-live-value.ts';

type RosterSource = Pick<GameRuntime<unknown>, 'getPlayers' | 'onPlayersChange' | 'onHostChange' | 'onStatus'>;

const NO_PLAYERS: readonly Player[] = [];

const listen = (runtime: RosterSource, onChange: () => void) => [
  runtime.onPlayersChange(onChange),
  runtime.onHostChange(onChange),
  runtime.onStatus(onChange),
];
const read = (runtime: RosterSource) => runtime.getPlayers();

/** The roster: who has a seat, who is connected, who is host. Empty until the runtime is ready. */
export function usePlayers(runtime: RosterSource | undefined): readonly Player[] {
  return useLiveValue(runtime, listen, read, NO_PLAYERS);
}
