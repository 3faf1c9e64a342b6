import { useGameState } from '@batonkit/react';
import { useMemo } from 'react';
import { Field } from '../field.tsx';
import type { ScreenProps } from '../game.ts';
import { Scoreboard, scoresOf } from '../scoreboard.tsx';
import type { Controls } from '../steering.ts';
import { drawArena } from './draw.ts';
import { zap } from './moves.ts';
import type { ArenaRuntime } from './rules.ts';
import { HEIGHT, WIDTH } from './rules.ts';

export function ArenaScreen({ runtime, isControlled }: ScreenProps<ArenaRuntime>) {
  const scores = useGameState(runtime, (state) => scoresOf(state.ships));
  const controls = useMemo<Controls | undefined>(
    () => (isControlled ? { steer: (direction) => runtime.setInput(direction), fire: () => zap(runtime) } : undefined),
    [runtime, isControlled],
  );
  return (
    <>
      <Field runtime={runtime} label="The arena" width={WIDTH} height={HEIGHT} draw={drawArena} controls={controls}>
        {controls && (
          // A second finger makes no click while the first is steering.
          <button type="button" className="fire" onPointerDown={controls.fire} onClick={controls.fire}>
            Zap
          </button>
        )}
      </Field>
      <Scoreboard runtime={runtime} scores={scores} />
    </>
  );
}
