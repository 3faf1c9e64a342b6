import { useCountdown, useGameState, usePlayers } from '@batonkit/react';
import { PlayerName } from '../../ui/player-name.tsx';
import { findProfile } from '../profile.ts';
import type { PhaseProps } from './phase.ts';
import { type Card, type CardsRuntime, canFollow, splitCard, TURN_SECONDS } from './rules.ts';

const SUIT_NAMES: Record<string, string> = { '♠': 'spades', '♥': 'hearts', '♦': 'diamonds', '♣': 'clubs' };

export function Table({ runtime, isControlled, report }: PhaseProps) {
  const players = usePlayers(runtime);
  const table = useGameState(
    runtime,
    ({ game, active, players: order }) => game && { ...game, order, playing: active[0] },
  );
  if (!table) return null;
  const { order, held, hand, top, deckSize, playing } = table;
  const me = runtime.getPlayerId();
  const canAct = isControlled && playing === me;

  return (
    <div className="card-table">
      <ul className="rivals" aria-label="Other hands">
        {order
          .filter((id) => id !== me)
          .map((id) => (
            <li key={id} className={id === playing ? 'playing' : undefined}>
              <PlayerName player={players.find((player) => player.id === id)} />
              <span
                className="backs"
                role="img"
                aria-label={`${held[id]} hidden`}
                style={{ width: 7 * Math.min(held[id], 9) }}
              />
              {held[id]}
            </li>
          ))}
      </ul>
      <div className="piles">
        <button
          type="button"
          className="card back"
          disabled={!canAct}
          onClick={() => report(runtime.submitAction('draw'))}
        >
          Draw <small>{deckSize}</small>
        </button>
        <span key={top} className="card top" role="img" aria-label={`On the pile: ${describe(top)}`}>
          <Face card={top} />
        </span>
        <div className="turn">
          <b>{playing === me ? 'Your turn' : `${findProfile(players, playing).name} to play`}</b>
          <TurnClock runtime={runtime} />
        </div>
      </div>
      <fieldset className="hand" aria-label="Your hand" disabled={!canAct}>
        {hand.map((card) => (
          <button
            key={card}
            type="button"
            className={playing === me && canFollow(card, top) ? 'card playable' : 'card'}
            aria-label={describe(card)}
            onClick={() => report(runtime.submitAction('play', card))}
          >
            <Face card={card} />
          </button>
        ))}
        {hand.length === 0 && <p>Watching until the next round.</p>}
      </fieldset>
    </div>
  );
}

function TurnClock({ runtime }: { runtime: CardsRuntime }) {
  const endsAt = useGameState(runtime, (table) => table.endsAt);
  const seconds = useCountdown(runtime, endsAt) ?? 0;
  return (
    <span role="timer">
      <progress max={TURN_SECONDS} value={seconds} /> {seconds} s
    </span>
  );
}

function Face({ card }: { card: Card }) {
  const { rank, suit } = splitCard(card);
  return (
    <span className={`face ${SUIT_NAMES[suit]}`}>
      <b>{rank}</b>
      {/* The variation selector keeps phones from drawing the suit as an emoji. */}
      <span>{`${suit}\ufe0e`}</span>
    </span>
  );
}

function describe(card: Card): string {
  const { rank, suit } = splitCard(card);
  return `${rank} of ${SUIT_NAMES[suit]}`;
}
