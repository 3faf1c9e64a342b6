import type { RoomListing } from '@batonkit/transport-ws';
import { useEffect, useMemo, useState } from 'react';
import { type Invite, inviteUrl } from './invite.ts';
import { type Lobby, lobbyFor } from './transports.ts';

const REFRESH_MS = 2000;

type Listing = { rooms: RoomListing[] } | { problem: string };

/** The public rooms of the chosen game, transport and kind of host. */
export function RoomList({ invite }: { invite: Invite }) {
  const { game, transport, isServerHosted } = invite;
  const lobby = useMemo(() => lobbyFor({ game, transport, isServerHosted }), [game, transport, isServerHosted]);
  const [listing, setListing] = useListing(lobby);
  const urlOf = (room: string) => inviteUrl({ ...invite, room, isPublic: true });
  const quickMatch = () =>
    lobby?.quickMatch().then(
      (room) => location.assign(urlOf(room)),
      (error: Error) => setListing({ problem: error.message }),
    );

  return (
    <section className="panel stack rooms" aria-label="Open rooms">
      <header className="row">
        <h2>Open rooms</h2>
        <button type="button" disabled={!lobby} onClick={quickMatch}>
          Quick match
        </button>
      </header>
      {!lobby && <small>A list needs a server that knows the rooms: WebSocket or Colyseus.</small>}
      {listing && 'problem' in listing && (
        <p role="alert" className="problem">
          The list could not be fetched. <small>{listing.problem}</small>
        </p>
      )}
      {listing && 'rooms' in listing && (
        <ul>
          {listing.rooms.map(({ roomId, players, maxPlayers }) => (
            <li key={roomId}>
              <b>{roomId}</b>
              <small>
                {players} of {maxPlayers} players
              </small>
              <a href={urlOf(roomId)}>Join</a>
            </li>
          ))}
          {listing.rooms.length === 0 && (
            <li>
              <small>Nobody is playing {game.title} here yet.</small>
            </li>
          )}
        </ul>
      )}
    </section>
  );
}

function useListing(lobby: Lobby | undefined) {
  const [listing, setListing] = useState<Listing>();
  useEffect(() => {
    setListing(undefined);
    if (!lobby) return;
    let isCurrent = true;
    let timer: ReturnType<typeof setTimeout>;
    const refresh = async () => {
      const latest = await lobby.listRooms().then(
        (rooms) => ({ rooms }),
        (error: Error) => ({ problem: error.message }),
      );
      if (!isCurrent) return;
      setListing(latest);
      timer = setTimeout(refresh, REFRESH_MS);
    };
    void refresh();
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [lobby]);
  return [listing, setListing] as const;
}
