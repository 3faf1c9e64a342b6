/**
 * Trystero's Nostr protocol on its public `createTopicStrategy`. Trystero's own strategy trusts the local clock, sends
 * an event for each ICE candidate, falls silent for a minute when a relay limits it, and tells its caller none of this.
 */
import { signallingFailed } from '@baton-internal/webrtc-kit';
import {
  createTopicStrategy,
  getRelays,
  type JoinRoom,
  type JoinRoomConfig,
  selfId,
  type TopicStrategyAdapter,
} from '@trystero-p2p/core';
import { defaultRelayUrls } from '@trystero-p2p/nostr';
import { relayConfigOf } from '../config.ts';
import type { WatchedStrategy, WatchRoom } from '../room-watch.ts';
import { Relay, type RelayEvents } from './relay.ts';
import { RelayRoom } from './relay-room.ts';

/** As Trystero, so that both pick the same relays for an `appId`. */
const DEFAULT_RELAY_COUNT = 5;
/** An announcement reaches a peer in one round trip, and its reply comes back in another. */
const REPLY_ROUND_TRIPS = 2;

/** Trystero keeps to the relays of its first room, so each list of relays has a Trystero of its own. */
const networks = new Map<string, { relays: Relay[]; joinRoom: JoinRoom }>();
const watchers = new Map<string, RelayEvents>();

const keyOf = ({ appId, roomId }: { appId: string; roomId: string }): string => JSON.stringify([appId, roomId]);
/** By its host, since a URL may hold a login. */
const describe = ({ url, refusal }: Relay): string => `the relay at ${new URL(url).host} ${refusal}`;

function networkFor(config: JoinRoomConfig): { relays: Relay[]; joinRoom: JoinRoom } {
  const urls = getRelays(config, defaultRelayUrls, DEFAULT_RELAY_COUNT, true);
  const known = networks.get(`${urls}`);
  if (known) return known;
  const events: RelayEvents = {
    onAnnounced: (room, relay) => watchers.get(room.key)?.onAnnounced(room, relay),
    onPeerHeard: (room) => watchers.get(room.key)?.onPeerHeard(room),
    onRefusal(relay) {
      if (config.relayConfig?.warnOnRelayFailure !== false) console.warn(`Baton: ${describe(relay)}.`);
      for (const { key } of [...relay.rooms.values()]) watchers.get(key)?.onRefusal(relay);
    },
  };
  const relays = urls.map((url) => new Relay(url, events));
  const network = { relays, joinRoom: createTopicStrategy({ init: () => relays, ...topics }) };
  networks.set(`${urls}`, network);
  return network;
}

const topics: Omit<TopicStrategyAdapter<Relay>, 'init'> = {
  subscribeTopic(relay, topic, onMessage, context) {
    const known = relay.rooms.get(context.rootTopic);
    const room = known ?? new RelayRoom(keyOf(context), context.rootTopic, context.selfTopic);
    room.handlers.set(topic, onMessage);
    if (!known) relay.enter(room);
    return () => {
      // A room that is left and joined again at once has new handlers by now.
      if (room.handlers.get(topic) !== onMessage) return;
      room.handlers.delete(topic);
      if (!room.handlers.size) relay.leave(room);
    };
  },

  publishTopic(relay, topic, message, { kind, rootTopic }) {
    const text = typeof message === 'string' ? message : JSON.stringify(message);
    const room = relay.rooms.get(rootTopic);
    if (kind === 'announce') room?.announce(text);
    else room?.push([topic, text]);
    relay.flush();
  },

  unpublishTopic: (relay, topic) => relay.rooms.get(topic)?.withdraw(),
};

/** The room is asked only once a relay has taken the announcement, and each further relay may reach further peers. */
const watchRoom: WatchRoom = (settings, { joining, signal }) => {
  const key = keyOf(settings);
  const { relays } = networkFor({ appId: settings.appId, relayConfig: relayConfigOf(settings) });
  const announcedOn = new Set<Relay>();
  const watcher: RelayEvents = {
    onAnnounced(_room, relay) {
      if (announcedOn.has(relay)) return;
      announcedOn.add(relay);
      if (joining.pending) joining.roundTripMs = Math.max(joining.roundTripMs, relay.roundTripMs);
      joining.signalled();
      const isOneAwaited = relays.some((other) => other.isAlive && !announcedOn.has(other));
      joining.asked(REPLY_ROUND_TRIPS, isOneAwaited ? settings.discoveryMs : 0);
    },
    onPeerHeard() {
      if (!settings.discoveryMs) return;
      joining.signalled();
      joining.heardFromPeer();
    },
    onRefusal() {
      const refusing = relays.filter(({ refusal }) => refusal !== undefined);
      joining.refusal = refusing.map(describe).join(', and ');
      if (relays.every(({ isRetired }) => isRetired)) joining.fail(signallingFailed(joining.refusal));
    },
  };
  watchers.set(key, watcher);
  // They may have refused another room of this page.
  for (const relay of relays) if (relay.isRetired) watcher.onRefusal(relay);
  signal.addEventListener('abort', () => watchers.get(key) === watcher && watchers.delete(key));
};

/** The strategy of the main entry point. */
export const nostr: WatchedStrategy = {
  joinRoom: (config: JoinRoomConfig, roomId, callbacks) => networkFor(config).joinRoom(config, roomId, callbacks),
  selfId,
  watchRoom,
};
