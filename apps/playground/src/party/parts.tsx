import type { Player, PlayerId } from '@batonkit/core';
import { useCountdown, useGameState, usePlayers } from '@batonkit/react';
import { COLOURS, profileOf } from '../games/profile.ts';
import { Name } from '../ui/player-name.tsx';
import type { PartyRuntime } from './join.ts';

/** The phones and bots, without the TV. */
export function useGuests(runtime: PartyRuntime): Player[] {
  return usePlayers(runtime).filter(({ spectator }) => !spectator);
}

export function GuestName({ guests, id }: { guests: Player[]; id: PlayerId }) {
  const index = guests.findIndex((guest) => guest.id === id);
  const guest = guests[index];
  const colour = COLOURS[Math.max(0, index) % COLOURS.length];
  return <Name name={profileOf(guest).name} colour={colour} isAway={guest?.connected === false} />;
}

export function Countdown({ runtime }: { runtime: PartyRuntime }) {
  const endsAt = useGameState(runtime, (table) => table.endsAt);
  return (
    <span className="countdown" role="timer">
      {useCountdown(runtime, endsAt)}
    </span>
  );
}

/** Who has won, in a sentence. */
export function verdict(guests: Player[], winners: readonly PlayerId[]): string {
  const names = winners.map((id) => profileOf(guests.find((guest) => guest.id === id)).name);
  if (names.length === 0) return 'No one found the flock';
  return `${new Intl.ListFormat('en').format(names)} ${names.length === 1 ? 'wins' : 'win'}`;
}
