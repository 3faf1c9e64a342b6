import { useGameState, useRuntime } from '@batonkit/react';
import { type SubmitEvent, useState } from 'react';
import { newBotMetadata } from '../games/profile.ts';
import { NameField } from '../online/name-field.tsx';
import { loadName } from '../online/saved-name.ts';
import { type Report, useRefusal } from '../ui/use-refusal.ts';
import { STATUS_WORDS } from '../ui/wording.ts';
import { joinParty, type PartyRuntime } from './join.ts';
import { Countdown, GuestName, useGuests, verdict } from './parts.tsx';
import { flock, MIN_PLAYERS, mostPopular } from './rules.ts';

const REFUSALS: Record<string, string> = {
  'room-locked': 'A game is under way. Try again when it is over.',
  'room-not-found': 'No TV is showing this room.',
  'room-full': 'The room is full.',
};

interface ControlProps {
  runtime: PartyRuntime;
  report: Report;
}

/** One player's controller. A reload finds the name that was saved, and goes straight back to the seat. */
export function Phone({ room }: { room: string }) {
  const [attempt, setAttempt] = useState(() => (loadName() ? { name: loadName(), count: 0 } : undefined));
  const join = (name: string) => setAttempt({ name, count: (attempt?.count ?? 0) + 1 });
  return (
    <section className="party phone" aria-label="Phone">
      {attempt ? (
        <Seat key={attempt.count} room={room} name={attempt.name} onRetry={join} />
      ) : (
        <NameForm onJoin={join} />
      )}
    </section>
  );
}

function NameForm({ problem, onJoin }: { problem?: string; onJoin(name: string): void }) {
  const [name, setName] = useState(loadName);
  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    onJoin(name);
  };
  return (
    <form className="stack" onSubmit={submit}>
      <h1>Flock</h1>
      <NameField placeholder="" onChange={setName} />
      <button type="submit" className="primary" disabled={!name.trim()}>
        Join
      </button>
      {problem && <p role="alert">{problem}</p>}
    </form>
  );
}

function Seat({ room, name, onRetry }: { room: string; name: string; onRetry(name: string): void }) {
  const { runtime, status, error } = useRuntime(() => joinParty(room, 'phone', { metadata: { name } }), [room, name]);
  const isPlaying = useGameState(runtime, (table) => table.status === 'playing');
  const [refusal, report] = useRefusal();
  if (status === 'closed') return <NameForm problem={REFUSALS[error?.code ?? ''] ?? error?.message} onJoin={onRetry} />;
  const Controls = isPlaying ? Answers : Lobby;
  const waiting = runtime ? 'Waiting for the TV.' : STATUS_WORDS[status];
  return (
    <>
      {runtime && <Controls runtime={runtime} report={report} />}
      <output>{status === 'playing' ? refusal : waiting}</output>
    </>
  );
}

function Lobby({ runtime, report }: ControlProps) {
  const guests = useGuests(runtime);
  const table = useGameState(runtime, ({ outcome, ready }) => ({ outcome, ready }));
  const me = runtime.getPlayerId();
  const ownerId = runtime.getOwnerId();
  if (!table || !ownerId) return null;
  return (
    <div className="stack">
      <h1>{table.outcome ? verdict(guests, table.outcome.winners) : 'You are in'}</h1>
      <p>
        You are <GuestName guests={guests} id={me} />
      </p>
      {ownerId === me ? (
        <>
          <button
            type="button"
            className="primary"
            disabled={guests.length < MIN_PLAYERS}
            onClick={() => report(runtime.submitAction('start'))}
          >
            {table.outcome ? 'Play again' : 'Start'}
          </button>
          <button
            type="button"
            disabled={guests.length === flock.maxPlayers}
            onClick={() => report(runtime.submitAction('addBot', newBotMetadata(guests)))}
          >
            Add a bot
          </button>
        </>
      ) : (
        <p>
          <GuestName guests={guests} id={ownerId} /> starts the game.
        </p>
      )}
    </div>
  );
}

function Answers({ runtime, report }: ControlProps) {
  const table = useGameState(runtime, ({ game, active, phase }) => ({ game, active, phase }));
  if (!table?.game) return null;
  const { question, picks, scores } = table.game;
  const me = runtime.getPlayerId();
  const isActive = table.active.includes(me);

  let note = isActive ? 'What will most of the room say?' : 'Look at the TV.';
  if (table.phase === 'reveal') note = mostPopular(picks).includes(picks[me]) ? 'You scored!' : 'Not this time.';
  if (!(me in scores)) note = 'You are in the next game.';

  return (
    <div className="stack">
      <header>
        <p>{note}</p>
        <Countdown runtime={runtime} />
      </header>
      <h1>{question.text}</h1>
      <fieldset className="stack" aria-label="Answers" disabled={!isActive}>
        {question.answers.map((answer, index) => (
          <button
            key={answer}
            type="button"
            aria-pressed={picks[me] === index}
            onClick={() => report(runtime.submitAction('pick', index))}
          >
            {answer}
          </button>
        ))}
      </fieldset>
    </div>
  );
}
