import { sessionResumeToken } from '@batonkit/core';
import { usePlayers, useRuntime } from '@batonkit/react';
import { useEffect, useState } from 'react';
import { startBot } from '../games/bot.ts';
import type { AnyRuntime } from '../games/game.ts';
import { hostName } from '../games/profile.ts';
import { Devtools } from '../ui/devtools.tsx';
import { Toggle } from '../ui/toggle.tsx';
import { STATUS_WORDS } from '../ui/wording.ts';
import { Chat } from './chat.tsx';
import { Connection } from './connection.tsx';
import { Failure, Warning } from './faults.tsx';
import { type Invite, inviteUrl } from './invite.ts';
import { loadName } from './saved-name.ts';
import { Seat } from './seat.tsx';
import { openTransport } from './transports.ts';

async function joinMatch(invite: Invite): Promise<AnyRuntime> {
  const { game, room, entry } = invite;
  const [transport] = await Promise.all([openTransport(invite), game.load?.()]);
  return game.join(transport, {
    isHost: entry === 'any' ? undefined : false,
    spectator: entry === 'watch',
    metadata: { name: loadName() },
    // The key leaves the transport out, so that a reload after a swap finds the same seat.
    resumeToken: sessionResumeToken(`baton-playground:${game.id}:${room}:${entry === 'watch'}`),
  });
}

/** One player in one online match. */
export function MatchPage({ initial }: { initial: Invite }) {
  const { runtime, status, error } = useRuntime(() => joinMatch(initial), [initial]);
  const [transport, setTransport] = useState(initial.transport);
  const [hasAutopilot, setAutopilot] = useState(false);
  const players = usePlayers(runtime);
  const { game } = initial;
  const isSpectator = initial.entry === 'watch';
  const isHost = players.some((player) => player.isHost && player.id === runtime?.getPlayerId());
  const invite: Invite = { ...initial, transport, entry: 'any' };

  // Once in, a reload should follow a swap, and start the match afresh if it finds the room empty.
  const address = runtime && inviteUrl({ ...invite, entry: isSpectator ? 'watch' : 'any' });
  useEffect(() => {
    if (address) history.replaceState(null, '', address);
  }, [address]);
  useEffect(() => (runtime && hasAutopilot ? startBot(game, runtime) : undefined), [game, runtime, hasAutopilot]);

  const setupUrl = inviteUrl({ ...invite, room: '' });
  const leave = async () => {
    await runtime?.leave();
    location.assign(setupUrl);
  };

  return (
    <div className="match stack">
      <section className="facts">
        <h1>
          {game.title} <em>{invite.room}</em>
        </h1>
        <dl>
          <Fact label="Status" testId="status" value={status} />
          <Fact label="Role" testId="role" value={isHost ? 'host' : 'client'} />
          <Fact
            label="Players"
            testId="player-count"
            value={players.filter((player) => player.connected && !player.spectator).length}
          />
        </dl>
        <button type="button" onClick={leave}>
          Leave
        </button>
      </section>
      <div className="columns">
        <article className={isHost ? 'screen hosting' : 'screen'} aria-label="Game">
          <header>
            {isHost && <span className="baton">host</span>}
            <output aria-label="Connection">
              {STATUS_WORDS[status]} {status === 'playing' && `${isHost ? 'You are' : `${hostName(players)} is`} host.`}
            </output>
          </header>
          <div className={status === 'closed' ? 'stage stopped' : 'stage'}>
            {runtime && (
              <game.Screen runtime={runtime} isControlled={!hasAutopilot && !isSpectator && status !== 'closed'} />
            )}
            {status !== 'playing' && !(status === 'closed' && error) && (
              <p className="notice">{STATUS_WORDS[status]}</p>
            )}
            {status === 'closed' && error && <Failure error={error} invite={invite} setupUrl={setupUrl} />}
          </div>
        </article>
        {runtime && status !== 'closed' && (
          <div className="stack">
            {error && <Warning error={error} />}
            <Connection runtime={runtime} invite={invite} onSwap={setTransport} />
            <section className="panel stack" aria-label="You">
              <Seat runtime={runtime} />
              <small>{isSpectator ? 'You are watching.' : game.howToPlay}</small>
              {!isSpectator && (
                <Toggle isOn={hasAutopilot} onChange={setAutopilot}>
                  Let a bot play for me
                </Toggle>
              )}
            </section>
            <Chat runtime={runtime} />
          </div>
        )}
      </div>
      {runtime && <Devtools game={game} runtime={runtime} hasControls />}
    </div>
  );
}

function Fact({ label, testId, value }: { label: string; testId: string; value: string | number }) {
  return (
    <div>
      <dt>{label}</dt>
      <dd data-testid={testId}>{value}</dd>
    </div>
  );
}
