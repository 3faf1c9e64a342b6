import { useGameState } from '@batonkit/react';
import { Field } from '../field.tsx';
import type { ScreenProps } from '../game.ts';
import { Scoreboard, type Scores } from '../scoreboard.tsx';
import { drawFootball } from './draw.ts';
import { kick } from './moves.ts';
import type { FootballRuntime } from './rules.ts';

export function FootballScreen({ runtime, isControlled }: ScreenProps<FootballRuntime>) {
  const goals = useGameState(
    runtime,
    ({ players }): Scores => Object.entries(players).map(([id, each]) => [id, each.goals]),
  );
  const score = useGameState(runtime, (state) => state.score.join(' to '));
  return (
    <>
      <Field
        runtime={runtime}
        isControlled={isControlled}
        label={`The pitch: ${score}`}
        draw={drawFootball}
        fire={{ label: 'Kick', act: kick }}
      />
      <Scoreboard runtime={runtime} scores={goals} />
    </>
  );
}
