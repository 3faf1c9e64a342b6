import { useGameState, usePlayers } from '@batonkit/react';
import { PlayerName } from '../../ui/player-name.tsx';
import { findProfile } from '../profile.ts';
import type { PhaseProps } from './screen.tsx';

export function Lobby({ runtime, isControlled, report }: PhaseProps) {
  const players = usePlayers(runtime);
  const seats = useGameState(runtime, (view) => view.seats) ?? [];
  const winner = useGameState(runtime, (view) => view.winner);
  const playerAt = (id: string) => players.find((player) => player.id === id);
  const present = seats.filter((seat) => playerAt(seat.id)?.connected);
  const isReady = seats.some((seat) => seat.id === runtime.getPlayerId() && seat.ready);
  const canDeal = present.length >= 2 && present.every((seat) => seat.ready);

  let heading = canDeal ? 'Everyone is ready' : 'Ready up';
  if (present.length < 2) heading = 'Waiting for a second player';
  else if (winner && !isReady) heading = `${findProfile(players, winner).name} wins the round`;

  return (
    <div className="lobby">
      <h3>{heading}</h3>
      <ul aria-label="Lobby">
        {seats.map(({ id, ready, wins }) => (
          <li key={id}>
            <PlayerName player={playerAt(id)} />
            <small>{wins > 0 && `${wins} won`}</small>
            <span className={ready ? 'tag ready' : 'tag'}>{ready ? 'Ready' : 'Not ready'}</span>
          </li>
        ))}
      </ul>
      <fieldset className="row" disabled={!isControlled}>
        <button type="button" onClick={() => report(runtime.submitAction('ready', !isReady))}>
          {isReady ? 'Wait for me' : 'I am ready'}
        </button>
        <button type="button" disabled={!canDeal} onClick={() => report(runtime.submitAction('start'))}>
          Start the round
        </button>
      </fieldset>
    </div>
  );
}
