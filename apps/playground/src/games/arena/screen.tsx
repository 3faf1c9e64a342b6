import { useGameState } from '@batonkit/react';
import { Field } from '../field.tsx';
import type { ScreenProps } from '../game.ts';
import { Scoreboard, scoresOf } from '../scoreboard.tsx';
import { drawArena } from './draw.ts';
import { zap } from './moves.ts';
import type { ArenaRuntime } from './rules.ts';

export function ArenaScreen({ runtime, isControlled }: ScreenProps<ArenaRuntime>) {
  const scores = useGameState(runtime, (state) => scoresOf(state.ships));
  return (
    <>
      <Field
        runtime={runtime}
        isControlled={isControlled}
        label="The arena"
        draw={drawArena}
        fire={{ label: 'Zap', act: zap }}
      />
      <Scoreboard runtime={runtime} scores={scores} />
    </>
  );
}
