import type { ActionResult } from '@batonkit/core';
import { useGameState } from '@batonkit/react';
import { useState } from 'react';
import type { ScreenProps } from '../game.ts';
import { Lobby } from './lobby.tsx';
import type { CardsRuntime } from './rules.ts';
import { Table } from './table.tsx';

export interface PhaseProps extends ScreenProps<CardsRuntime> {
  /** Shows the host's reason if it refuses the action. */
  report(answer: Promise<ActionResult>): void;
}

export function CardsScreen(props: ScreenProps<CardsRuntime>) {
  const isDealt = useGameState(props.runtime, ({ status }) => status === 'playing');
  const [refusal, setRefusal] = useState('');
  const report: PhaseProps['report'] = (answer) => answer.then((result) => setRefusal(result.ok ? '' : result.reason));
  const Phase = isDealt ? Table : Lobby;
  return (
    <div className="baize">
      <Phase {...props} report={report} />
      <output className="refusal">{refusal}</output>
    </div>
  );
}
