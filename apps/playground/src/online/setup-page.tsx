import { createRoomCode, parseRoomCode } from '@batonkit/core';
import { type SubmitEvent, useState } from 'react';
import { Choice, GameChoice } from '../ui/choice.tsx';
import { Toggle } from '../ui/toggle.tsx';
import { ConfigSnippet } from './config-snippet.tsx';
import { type Invite, inviteUrl, readInvite } from './invite.ts';
import { NameField } from './name-field.tsx';
import { RoomList } from './room-list.tsx';
import { findTransport, isAvailable, TRANSPORTS } from './transports.ts';

/** Choose a game, a transport and a host, then make a room or find one. */
export function SetupPage({ initial }: { initial: Invite }) {
  const [wanted, setWanted] = useState({ ...initial, room: createRoomCode(), isPublic: true });
  const change = (changes: Partial<Invite>) => setWanted({ ...wanted, ...changes });
  // A choice that the transport rules out is kept, and comes back with a transport that allows it.
  const option = TRANSPORTS.find((each) => each.id === wanted.transport && isAvailable(each)) ?? TRANSPORTS[0];
  const canFallBack = Boolean(option.isWebRtc) && isAvailable(findTransport('ws'));
  const invite: Invite = {
    ...wanted,
    transport: option.id,
    isServerHosted: wanted.isServerHosted && isAvailable(option, true),
    hasFallback: wanted.hasFallback && canFallBack,
    isPublic: wanted.isPublic && Boolean(option.loadLobby),
    entry: 'any',
  };

  return (
    <>
      <section className="hero">
        <div>
          <h1>
            One game. <em>Any network.</em>
          </h1>
          <p>Make a room, then open its link in another tab or send it to a friend.</p>
        </div>
      </section>
      <div className="columns">
        <section className="panel stack setup" aria-label="New room">
          <GameChoice value={invite.game} onChange={(game) => change({ game })} />
          <Choice
            legend="Transport"
            options={TRANSPORTS.map((each) =>
              isAvailable(each) ? each : { ...each, detail: 'This site has no server for it', isDisabled: true },
            )}
            value={invite.transport}
            onChange={(transport) => change({ transport })}
          />
          <Choice
            legend="Host"
            options={[
              { id: 'peer', title: 'A player', detail: 'If they go, another takes over' },
              {
                id: 'server',
                title: 'The server',
                detail: 'It runs the rules. WebSocket or Colyseus only',
                isDisabled: !isAvailable(option, true),
              },
            ]}
            value={invite.isServerHosted ? 'server' : 'peer'}
            onChange={(host) => change({ isServerHosted: host === 'server' })}
          />
          {canFallBack && (
            <Toggle isOn={invite.hasFallback} onChange={(hasFallback) => change({ hasFallback })}>
              Fall back to WebSocket where WebRTC cannot get through
            </Toggle>
          )}
          {option.loadLobby && (
            <Toggle isOn={invite.isPublic} onChange={(isPublic) => change({ isPublic })}>
              Show it among the open rooms
            </Toggle>
          )}
          <NameField placeholder="Optional" />
          <button type="button" className="primary" onClick={() => location.assign(inviteUrl(invite))}>
            Create room {invite.room}
          </button>
        </section>
        <div className="stack">
          <ConfigSnippet invite={invite} />
          <JoinByCode invite={invite} />
          <RoomList invite={invite} />
        </div>
      </div>
    </>
  );
}

function JoinByCode({ invite }: { invite: Invite }) {
  const [text, setText] = useState('');
  const [problem, setProblem] = useState('');
  const join = (event: SubmitEvent) => {
    event.preventDefault();
    try {
      // A whole link also says which game and transport the room is on.
      const linked = readInvite(new URLSearchParams(text.split('?')[1]));
      const target = linked.room ? linked : { ...invite, room: parseRoomCode(text) };
      location.assign(inviteUrl({ ...target, entry: 'join' }));
    } catch (error) {
      setProblem((error as Error).message);
    }
  };
  return (
    <form className="panel stack" onSubmit={join}>
      <h2>Have a code?</h2>
      <div className="row">
        <input
          type="text"
          aria-label="Room code or link"
          placeholder="Room code or link"
          required
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <button type="submit">Join</button>
      </div>
      {problem && (
        <p role="alert" className="problem">
          {problem}
        </p>
      )}
    </form>
  );
}
