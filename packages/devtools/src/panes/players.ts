import type { PeerPath, Player, PlayerId, Route } from '@batonkit/core';
import { element, keyedRows, section, setText } from '../dom.ts';
import type { InspectedRuntime, Namer, Pane } from '../types.ts';

const ROUTE_WORDS: Record<Route, string> = {
  local: 'local',
  server: 'through the server',
  direct: 'direct',
  stun: 'direct, by STUN',
  turn: 'through TURN',
};

/** A dedicated server has no `player`. */
interface Peer {
  id: PlayerId;
  player: Player | undefined;
  path: PeerPath | undefined;
  isOutOfReach: boolean;
}

/** Who is in the room, who hosts, and how this runtime reaches each of them. */
export function playersPane(runtime: InspectedRuntime, nameOf: Namer): Pane {
  const describeRoute = ({ id, player, path, isOutOfReach }: Peer): string => {
    if (id === runtime.getPlayerId()) return 'this player';
    if (player?.bot) return 'bot';
    if (player?.connected === false) return 'away';
    if (isOutOfReach) return 'out of reach';
    if (!path) return 'through the host';
    if (path.via) return `carried by ${nameOf(path.via)}`;
    return [path.transport, path.route && ROUTE_WORDS[path.route]].filter(Boolean).join(', ');
  };
  const body = element('tbody');
  const showPeers = keyedRows<Peer>(body, () => {
    const [name, role, route, rtt] = [element('bdi'), element('span', { class: 'role' }), element('td'), element('td')];
    return {
      element: element('tr', {}, element('th', { scope: 'row' }, name, ' ', role), route, rtt),
      show(peer) {
        const { id, player, path, isOutOfReach } = peer;
        name.title = id;
        setText(name, nameOf(id));
        setText(role, id === runtime.getHostId() ? 'host' : player?.spectator ? 'watching' : '');
        setText(route, describeRoute(peer));
        setText(rtt, path && !isOutOfReach && player?.connected !== false ? `${Math.round(path.rttMs)} ms` : '');
      },
    };
  });

  return {
    element: section('Players', element('table', {}, body)),
    refresh() {
      const { paths } = runtime.getStats();
      const { missing } = runtime.getHealth();
      const players = new Map(runtime.getPlayers().map((player) => [player.id, player]));
      const hostId = runtime.getHostId();
      const ids = hostId === undefined || players.has(hostId) ? players.keys() : [hostId, ...players.keys()];
      showPeers(
        [...ids].map((id) => [
          id,
          { id, player: players.get(id), path: paths[id], isOutOfReach: missing.includes(id) },
        ]),
      );
    },
  };
}
