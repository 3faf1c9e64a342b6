import { useGameState } from '@batonkit/react';
import { useMemo } from 'react';
import { Field } from '../field.tsx';
import type { ScreenProps } from '../game.ts';
import { Scoreboard, type Scores } from '../scoreboard.tsx';
import type { Controls } from '../steering.ts';
import { drawFootball, HEIGHT, WIDTH } from './draw.ts';
import { kick } from './moves.ts';
import type { FootballRuntime } from './rules.ts';

export function FootballScreen({ runtime, isControlled }: ScreenProps<FootballRuntime>) {
  const goals = useGameState(
    runtime,
    ({ players }): Scores => Object.entries(players).map(([id, each]) => [id, each.goals]),
  );
  const score = useGameState(runtime, (state) => state.score.join(' to '));
  const controls = useMemo<Controls | undefined>(
    () => (isControlled ? { steer: (direction) => runtime.setInput(direction), fire: () => kick(runtime) } : undefined),
    [runtime, isControlled],
  );
  return (
    <>
      <Field
        runtime={runtime}
        label={`The pitch: ${score}`}
        width={WIDTH}
        height={HEIGHT}
        draw={drawFootball}
        controls={controls}
      >
        {controls && (
          <button type="button" className="fire" onPointerDown={controls.fire} onClick={controls.fire}>
            Kick
          </button>
        )}
      </Field>
      <Scoreboard runtime={runtime} scores={goals} />
    </>
  );
}
