import { useGameState } from '@batonkit/react';
import { Field } from '../field.tsx';
import type { ScreenProps } from '../game.ts';
import { Scoreboard, scoresOf } from '../scoreboard.tsx';
import { drawSwarm } from './draw.ts';
import type { SwarmRuntime } from './rules.ts';

export function SwarmScreen({ runtime, isControlled }: ScreenProps<SwarmRuntime>) {
  const scores = useGameState(runtime, (state) => scoresOf(state.lanterns));
  return (
    <>
      <Field runtime={runtime} isControlled={isControlled} label="The swarm" draw={drawSwarm} />
      <Scoreboard runtime={runtime} scores={scores} />
    </>
  );
}
