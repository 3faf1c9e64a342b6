import type { PlayerId } from '@batonkit/core';
import { usePlayers } from '@batonkit/react';
import { PlayerName } from '../ui/player-name.tsx';
import type { AnyRuntime } from './game.ts';

export type Scores = [PlayerId, number][];

export function scoresOf(pieces: Record<PlayerId, { score: number }>): Scores {
  return Object.entries(pieces).map(([id, { score }]) => [id, score]);
}

export function Scoreboard({ runtime, scores = [] }: { runtime: AnyRuntime; scores: Scores | undefined }) {
  const players = usePlayers(runtime);
  return (
    <ul className="scoreboard" aria-label="Scores">
      {scores.map(([id, score]) => (
        <li key={id}>
          <PlayerName player={players.find((player) => player.id === id)} /> <b>{score}</b>
        </li>
      ))}
    </ul>
  );
}
