import { useGameState } from '@batonkit/react';
import { useMemo } from 'react';
import { Field } from '../field.tsx';
import type { ScreenProps } from '../game.ts';
import { Scoreboard, scoresOf } from '../scoreboard.tsx';
import type { Controls } from '../steering.ts';
import { drawSwarm } from './draw.ts';
import type { SwarmRuntime } from './rules.ts';
import { HEIGHT, WIDTH } from './rules.ts';

export function SwarmScreen({ runtime, isControlled }: ScreenProps<SwarmRuntime>) {
  const scores = useGameState(runtime, (state) => scoresOf(state.lanterns));
  const controls = useMemo<Controls | undefined>(
    () => (isControlled ? { steer: (direction) => runtime.setInput(direction) } : undefined),
    [runtime, isControlled],
  );
  return (
    <>
      <Field runtime={runtime} label="The swarm" width={WIDTH} height={HEIGHT} draw={drawSwarm} controls={controls} />
      <Scoreboard runtime={runtime} scores={scores} />
    </>
  );
}
