import type { GameRuntime, Player } from '@batonkit/core';
import { useLiveValue } from './use-live-value.ts';

type RosterSource<Metadata = unknown> = Pick<GameRuntime<unknown>, 'onPlayersChange' | 'onHostChange' | 'onStatus'> & {
  getPlayers(): readonly Player<Metadata>[];
};

const NO_PLAYERS: readonly Player[] = [];

const listen = (runtime: RosterSource, onChange: () => void) => [
  runtime.onPlayersChange(onChange),
  runtime.onHostChange(onChange),
  runtime.onStatus(onChange),
];
const read = (runtime: RosterSource) => runtime.getPlayers();

/** The roster: who has a seat, who is connected, who is host. Empty until the runtime is ready. */
export function usePlayers<Metadata = unknown>(
  runtime: RosterSource<Metadata> | undefined,
): readonly Player<Metadata>[] {
  return useLiveValue<RosterSource, readonly Player[]>(
    runtime,
    listen,
    read,
    NO_PLAYERS,
  ) as readonly Player<Metadata>[];
}
