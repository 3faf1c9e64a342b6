import type { Player } from '@batonkit/core';
import { profileOf } from '../games/profile.ts';

export function PlayerName({ player }: { player: Player | undefined }) {
  return <Name {...profileOf(player)} isAway={player?.connected === false} />;
}

export function Name({ name, colour, isAway }: { name: string; colour: string; isAway?: boolean }) {
  return (
    <span className={isAway ? 'name away' : 'name'}>
      <i style={{ background: colour }} />
      <bdi>{name}</bdi>
    </span>
  );
}
