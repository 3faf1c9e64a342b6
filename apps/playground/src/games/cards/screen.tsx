import { useGameState } from '@batonkit/react';
import { useRefusal } from '../../ui/use-refusal.ts';
import type { ScreenProps } from '../game.ts';
import { Lobby } from './lobby.tsx';
import type { CardsRuntime } from './rules.ts';
import { Table } from './table.tsx';

export function CardsScreen(props: ScreenProps<CardsRuntime>) {
  const isDealt = useGameState(props.runtime, ({ status }) => status === 'playing');
  const [refusal, report] = useRefusal();
  const Phase = isDealt ? Table : Lobby;
  return (
    <div className="card-game">
      <Phase {...props} report={report} />
      <output className="refusal">{refusal}</output>
    </div>
  );
}
