import { mountDevtools } from '@batonkit/devtools';
import { useGameState, usePlayers, useRuntime } from '@batonkit/react';
import { useEffect } from 'react';
import { Board } from './board.tsx';
import { inviteUrl, joinRoom, type Runtime } from './room.ts';

export function App() {
  // An error in a render unmounts the app. With keepSeat, that does not forfeit the game.
  const { runtime, status, error } = useRuntime(joinRoom, [], { keepSeat: true });
  const players = usePlayers(runtime);
  useEffect(() => (import.meta.env.DEV && runtime ? mountDevtools(runtime) : undefined), [runtime]);

  return (
    <>
      <header>
        <label>
          Invite <input readOnly value={inviteUrl} onFocus={({ target }) => target.select()} />
        </label>
        <output aria-label="Status">
          {status}, {players.filter((player) => player.connected).length} here
        </output>
      </header>
      <main>
        {error && <p role="alert">{error.message}</p>}
        {runtime && <Table runtime={runtime} />}
      </main>
    </>
  );
}

/** What every game in turns has: a lobby, whose turn it is, and a rematch. */
function Table({ runtime }: { runtime: Runtime }) {
  const table = useGameState(runtime, (state) => state);
  const me = runtime.getPlayerId();
  if (!table) return null;

  if (table.status === 'lobby') {
    return (
      <>
        <h1>Send the invite link to a friend</h1>
        {runtime.getOwnerId() === me && (
          <button type="button" onClick={() => runtime.submitAction('addBot')}>
            Or play a bot
          </button>
        )}
      </>
    );
  }

  const isMyTurn = table.active.includes(me);
  const winners = table.status === 'over' ? table.outcome.winners : undefined;
  return (
    <>
      {!winners && <h1>{isMyTurn ? 'Your turn' : 'Waiting for their move'}</h1>}
      {winners && <h1>{winners.length === 0 ? 'A draw' : winners.includes(me) ? 'You win' : 'You lose'}</h1>}
      <Board runtime={runtime} state={table.game} isMyTurn={isMyTurn} />
      {winners && (
        <button type="button" disabled={table.ready.includes(me)} onClick={() => runtime.submitAction('playAgain')}>
          Play again
        </button>
      )}
    </>
  );
}
