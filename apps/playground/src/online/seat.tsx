import { usePlayers } from '@batonkit/react';
import { useEffect } from 'react';
import type { AnyRuntime } from '../games/game.ts';
import { COLOURS, NAMES, readMetadata } from '../games/profile.ts';
import { NameField } from './name-field.tsx';
import { loadName } from './saved-name.ts';

/** This player's name, and a colour that no earlier player has. */
export function Seat({ runtime }: { runtime: AnyRuntime }) {
  const players = usePlayers(runtime);
  const index = players.findIndex((player) => player.id === runtime.getPlayerId());
  const colours = players.map((player) => readMetadata(player).colour);
  const colour = colours[index] ?? 0;
  // Of two players with one colour, only the later moves, so they cannot chase each other.
  const freeColour = colours.indexOf(colour) < index ? COLOURS.findIndex((_, each) => !colours.includes(each)) : -1;

  useEffect(() => {
    if (freeColour >= 0) runtime.setMetadata({ name: loadName(), colour: freeColour });
  }, [runtime, freeColour]);

  return <NameField placeholder={NAMES[colour]} onChange={(name) => runtime.setMetadata({ name, colour })} />;
}
