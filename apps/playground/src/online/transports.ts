import {
  BatonError,
  createTransport,
  type Transport,
  type TransportConfig,
  type TransportProvider,
} from '@batonkit/core';
import type { QuickMatchOptions, RoomListing } from '@batonkit/transport-ws';
import type { Invite } from './invite.ts';

/** Which server a match is on. */
type ServerChoice = Pick<Invite, 'game' | 'transport' | 'isServerHosted'>;

/** A server's public rooms for one game. */
export interface Lobby {
  listRooms(): Promise<RoomListing[]>;
  quickMatch(): Promise<string>;
}

/** One of the five adapters, as the playground offers it. */
export interface TransportOption {
  id: string;
  title: string;
  detail: string;
  isWebRtc?: boolean;
  /** The environment variable that gives its server's address when the site is built. */
  setting?: string;
  /** The same for a server that hosts the games, where this transport can have one. */
  hostSetting?: string;
  /** The config's fields, apart from `type` and `roomId`. */
  configure(address: string, choice: ServerChoice): object;
  /** Each adapter is a chunk of its own, fetched when it is first used. */
  load(): Promise<TransportProvider>;
  loadLobby?(): Promise<{
    listRooms(options: QuickMatchOptions): Promise<RoomListing[]>;
    quickMatch(options: QuickMatchOptions): Promise<string>;
  }>;
}

const APP_ID = 'baton-playground';
const env: Record<string, string | undefined> = import.meta.env;
/** Always given, even if empty, so that the libraries' public STUN and TURN servers are never used unasked. */
const iceServers = (): unknown => JSON.parse(env.VITE_ICE_SERVERS || '[]');

export const TRANSPORTS: readonly TransportOption[] = [
  {
    id: 'loopback',
    title: 'Loopback',
    detail: 'Between tabs, with no server',
    configure: () => ({ crossTab: true }),
    load: async () => (await import('@batonkit/transport-loopback')).loopback,
  },
  {
    id: 'ws',
    title: 'WebSocket',
    detail: 'Through one small server',
    setting: 'VITE_WS_URL',
    hostSetting: 'VITE_WS_HOST_URL',
    configure: (url, { game }) => ({ url: url.replace('{game}', game.id) }),
    load: async () => (await import('@batonkit/transport-ws')).ws,
    loadLobby: () => import('@batonkit/transport-ws'),
  },
  {
    id: 'colyseus',
    title: 'Colyseus',
    detail: 'Through a Colyseus room',
    setting: 'VITE_COLYSEUS_URL',
    hostSetting: 'VITE_COLYSEUS_URL',
    configure: (url, { game, isServerHosted }) => (isServerHosted ? { url, roomName: game.id } : { url }),
    load: async () => (await import('@batonkit/transport-colyseus')).colyseus,
    loadLobby: () => import('@batonkit/transport-colyseus'),
  },
  {
    id: 'trystero',
    title: 'Trystero',
    detail: 'WebRTC, found over Nostr',
    isWebRtc: true,
    setting: 'VITE_NOSTR_URLS',
    configure: (urls) => ({ appId: APP_ID, relayUrls: urls.split(','), iceServers: iceServers() }),
    load: async () => (await import('@batonkit/transport-trystero')).trystero,
  },
  {
    id: 'peerjs',
    title: 'PeerJS',
    detail: 'WebRTC, found by a PeerServer',
    isWebRtc: true,
    setting: 'VITE_PEERJS_URL',
    configure: (url) => ({ appId: APP_ID, url, iceServers: iceServers() }),
    load: async () => (await import('@batonkit/transport-peerjs')).peerjs,
  },
];

export function findTransport(id: string): TransportOption {
  const option = TRANSPORTS.find((known) => known.id === id);
  if (option) return option;
  const known = TRANSPORTS.map((each) => each.id).join(', ');
  throw new BatonError('invalid-config', `There is no transport called "${id}". Use one of: ${known}.`);
}

/** Whether this build of the site has the server that the choice needs. */
export function isAvailable({ setting, hostSetting }: TransportOption, isServerHosted = false): boolean {
  if (isServerHosted) return Boolean(hostSetting && env[hostSetting]);
  return !setting || Boolean(env[setting]);
}

function serverFields(choice: ServerChoice): object {
  const option = findTransport(choice.transport);
  const setting = choice.isServerHosted ? option.hostSetting : option.setting;
  if (isAvailable(option, choice.isServerHosted)) return option.configure(env[setting ?? ''] ?? '', choice);
  const reason = setting ? `This site was built without ${setting}.` : `No server can host over ${option.title}.`;
  throw new BatonError('invalid-config', reason);
}

/** One relay carries every game, so each room is labelled with its own. */
const labelOf = ({ game }: ServerChoice) => ({ metadata: { game: game.id } });

/** The config that an invite stands for. With a fallback there are two, the preferred one first. */
export function configsFor(invite: Invite): TransportConfig[] {
  const { id, isWebRtc, loadLobby } = findTransport(invite.transport);
  const listing = loadLobby &&
    invite.isPublic && { public: true, maxPlayers: invite.game.maxPlayers, ...labelOf(invite) };
  const config = { type: id, roomId: invite.room, ...serverFields(invite), ...listing };
  if (!isWebRtc || !invite.hasFallback) return [config];
  return [config, ...configsFor({ ...invite, transport: 'ws', isPublic: false })];
}

export async function openTransport(invite: Invite): Promise<Transport> {
  const configs = configsFor(invite);
  const providers = await Promise.all(configs.map(({ type }) => findTransport(type).load()));
  return createTransport(configs.length === 1 ? configs[0] : configs, providers);
}

/** Undefined for a transport with no server that knows its rooms. */
export function lobbyFor(choice: ServerChoice): Lobby | undefined {
  const { loadLobby } = findTransport(choice.transport);
  if (!loadLobby) return undefined;
  const query = { ...(serverFields(choice) as { url: string }), ...labelOf(choice) };
  return {
    listRooms: async () => (await loadLobby()).listRooms(query),
    quickMatch: async () => (await loadLobby()).quickMatch({ ...query, maxPlayers: choice.game.maxPlayers }),
  };
}
