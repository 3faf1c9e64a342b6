import { useGameState, usePlayers } from '@batonkit/react';
import { PlayerName } from '../../ui/player-name.tsx';
import { findProfile, newBotMetadata } from '../profile.ts';
import type { PhaseProps } from './phase.ts';
import { cards } from './rules.ts';

export function Lobby({ runtime, isControlled, report }: PhaseProps) {
  const everyone = usePlayers(runtime);
  const table = useGameState(runtime, ({ ready, wins, outcome }) => ({ ready, wins, winner: outcome?.winners[0] }));
  if (!table) return null;
  const { ready, wins, winner } = table;
  const players = everyone.filter(({ spectator }) => !spectator);
  const me = runtime.getPlayerId();
  const isReady = ready.includes(me);
  const mayAddBot = runtime.getOwnerId() === me && players.length < (cards.maxPlayers ?? Infinity);

  let heading = isReady ? 'Waiting for the others' : 'Ready up';
  if (players.filter(({ connected }) => connected).length < 2) heading = 'Waiting for a second player';
  else if (winner && !isReady) heading = `${findProfile(players, winner).name} wins the round`;

  return (
    <fieldset className="lobby" disabled={!isControlled}>
      <h3>{heading}</h3>
      <ul aria-label="Lobby">
        {players.map((player) => (
          <li key={player.id}>
            <PlayerName player={player} />
            <small>{wins[player.id] > 0 && `${wins[player.id]} won`}</small>
            {player.bot && runtime.getOwnerId() === me && (
              <button
                type="button"
                className="link"
                onClick={() => report(runtime.submitAction('removeBot', player.id))}
              >
                Remove
              </button>
            )}
            <span className={player.bot || ready.includes(player.id) ? 'tag ready' : 'tag'}>
              {player.bot ? 'Bot' : ready.includes(player.id) ? 'Ready' : 'Not ready'}
            </span>
          </li>
        ))}
      </ul>
      <div className="row">
        <button type="button" onClick={() => report(runtime.submitAction('ready', !isReady))}>
          {isReady ? 'Wait for me' : 'I am ready'}
        </button>
        {mayAddBot && (
          <button type="button" onClick={() => report(runtime.submitAction('addBot', newBotMetadata(everyone)))}>
            Add a bot
          </button>
        )}
      </div>
    </fieldset>
  );
}
