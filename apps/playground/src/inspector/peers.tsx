import type { PeerPath, Player, Route } from '@batonkit/core';
import { usePlayers } from '@batonkit/react';
import type { AnyRuntime } from '../games/game.ts';
import { findProfile } from '../games/profile.ts';
import { PlayerName } from '../ui/player-name.tsx';

const ROUTE_WORDS: Record<Route, string> = {
  local: 'local',
  server: 'through the server',
  direct: 'direct',
  stun: 'direct, by STUN',
  turn: 'through TURN',
};

/** Who is host, and how this runtime reaches each of the others. */
export function Peers({ runtime }: { runtime: AnyRuntime }) {
  const players = usePlayers(runtime);
  const { paths } = runtime.getStats();
  const hostId = runtime.getHostId();
  const isServerHosted = hostId !== undefined && !players.some((player) => player.id === hostId);

  const row = (id: string, player: Player | undefined) => {
    const path: PeerPath | undefined = paths[id];
    let words = path ? describePath(path, players) : 'through the host';
    if (id === runtime.getPlayerId()) words = 'this player';
    else if (player?.connected === false) words = 'away';
    return (
      <tr key={id}>
        <th scope="row">
          {player ? <PlayerName player={player} /> : 'Server'} {id === hostId && <span className="baton">host</span>}
        </th>
        <td>{words}</td>
        <td>{path && player?.connected !== false && `${Math.round(path.rttMs)} ms`}</td>
      </tr>
    );
  };
  return (
    <table className="peers" aria-label="Peers">
      <tbody>
        {isServerHosted && row(hostId, undefined)}
        {players.map((player) => row(player.id, player))}
      </tbody>
    </table>
  );
}

function describePath({ transport, route, via }: PeerPath, players: readonly Player[]): string {
  if (via) return `carried by ${findProfile(players, via).name}`;
  return [transport, route && ROUTE_WORDS[route]].filter(Boolean).join(', ');
}
