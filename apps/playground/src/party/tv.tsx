import { useGameState, useRuntime } from '@batonkit/react';
import { STATUS_WORDS } from '../ui/wording.ts';
import { joinParty, type PartyRuntime, phoneUrl } from './join.ts';
import { Countdown, GuestName, useGuests, verdict } from './parts.tsx';
import { QrCode } from './qr-code.tsx';
import { MIN_PLAYERS, mostPopular } from './rules.ts';

/** The shared screen. It hosts the match, and sees only what a spectator may. */
export function Tv({ room, questions }: { room: string; questions: number | undefined }) {
  const { runtime, status, error } = useRuntime(
    () => joinParty(room, 'tv', { params: { questions } }),
    [room, questions],
  );
  const isPlaying = useGameState(runtime, (table) => table.status === 'playing');
  return (
    <section className="party tv" aria-label="TV">
      {runtime && status !== 'closed' && (
        <>
          {isPlaying ? <Question runtime={runtime} /> : <Invitation runtime={runtime} room={room} />}
          <Guests runtime={runtime} />
        </>
      )}
      {status !== 'playing' && <output>{(status === 'closed' && error?.message) || STATUS_WORDS[status]}</output>}
    </section>
  );
}

function Invitation({ runtime, room }: { runtime: PartyRuntime; room: string }) {
  const guests = useGuests(runtime);
  const outcome = useGameState(runtime, (table) => table.outcome);
  const ownerId = runtime.getOwnerId();
  return (
    <div className="invitation">
      <div>
        <h1>{outcome ? verdict(guests, outcome.winners) : 'Flock'}</h1>
        <p>There are no right answers. Pick the one that most of the room will pick.</p>
        {ownerId && guests.length >= MIN_PLAYERS ? (
          <p>
            <GuestName guests={guests} id={ownerId} /> can start the game.
          </p>
        ) : (
          <p>Scan the code to join. It takes {MIN_PLAYERS} players, and bots count.</p>
        )}
      </div>
      <figure>
        <QrCode text={phoneUrl(room)} />
        <figcaption>
          Room <b>{room}</b> ·{' '}
          <a href={phoneUrl(room)} target="_blank" rel="noopener">
            Open a phone in a new tab
          </a>
        </figcaption>
      </figure>
    </div>
  );
}

function Question({ runtime }: { runtime: PartyRuntime }) {
  const guests = useGuests(runtime);
  const game = useGameState(runtime, (table) => table.game);
  if (!game) return null;
  const { question, number, total, picks } = game;
  const popular = mostPopular(picks);
  return (
    <div className="question">
      <header>
        <p>
          Question {number} of {total}
        </p>
        <Countdown runtime={runtime} />
      </header>
      <h1>{question.text}</h1>
      <ul className="answers" aria-label="Answers">
        {question.answers.map((answer, index) => (
          <li key={answer} className={popular.includes(index) ? 'popular' : undefined}>
            <b>{answer}</b>
            <span className="row">
              {Object.keys(picks).map((id) => picks[id] === index && <GuestName key={id} guests={guests} id={id} />)}
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}

function Guests({ runtime }: { runtime: PartyRuntime }) {
  const guests = useGuests(runtime);
  const table = useGameState(runtime, ({ active, game }) => ({ active, scores: game?.scores }));
  return (
    <ul className="guests" aria-label="Players">
      {guests.map(({ id }) => (
        <li key={id}>
          <GuestName guests={guests} id={id} />
          {table?.scores && <b>{table.scores[id]}</b>}
          {table?.active.includes(id) && <span className="tag">thinking</span>}
        </li>
      ))}
    </ul>
  );
}
