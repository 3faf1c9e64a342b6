/**
 * Trystero's Nostr protocol on its public `createTopicStrategy`. Trystero's own strategy trusts the local clock, sends
 * an event for each ICE candidate, falls silent for a minute when a relay limits it, and tells its caller none of this.
 */
import { signallingFailed } from '@baton-internal/webrtc-kit';
import { createTopicStrategy, getRelays, type JoinRoomConfig, selfId } from '@trystero-p2p/core';
import { defaultRelayUrls } from '@trystero-p2p/nostr';
import type { WatchedStrategy, WatchRoom } from '../room-watch.ts';
import { Relay, type RelayEvents } from './relay.ts';
import { RelayRoom } from './relay-room.ts';

/** As Trystero, so that both pick the same relays for an `appId`. */
const DEFAULT_RELAY_COUNT = 5;
/** An announcement reaches a peer in one round trip, and its reply comes back in another. */
const REPLY_ROUND_TRIPS = 2;

/** The relays of this page's rooms. Trystero picks them when the first is joined. */
let relays: Relay[] = [];
const watchers = new Map<string, RelayEvents>();

const keyOf = ({ appId, roomId }: { appId: string; roomId: string }): string => JSON.stringify([appId, roomId]);
/** A relay's words stay on one line, and its login stays out. */
const describe = ({ url, refusal = '' }: Relay): string =>
  `the relay at ${new URL(url).host} said ${JSON.stringify(refusal.slice(0, 200))}`;

const joinRoom = createTopicStrategy<Relay, JoinRoomConfig>({
  init(config) {
    const events: RelayEvents = {
      onAnnounced: (room, relay) => watchers.get(room.key)?.onAnnounced(room, relay),
      onPeerHeard: (room) => watchers.get(room.key)?.onPeerHeard(room),
      onRefusal(relay) {
        if (config.relayConfig?.warnOnRelayFailure !== false) console.warn(`Baton: ${describe(relay)}.`);
        for (const watcher of [...watchers.values()]) watcher.onRefusal(relay);
      },
    };
    relays = getRelays(config, defaultRelayUrls, DEFAULT_RELAY_COUNT, true).map((url) => new Relay(url, events));
    return relays;
  },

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
});

/** The room is asked only once a relay has taken the announcement, and each further relay may reach further peers. */
const watchRoom: WatchRoom = (settings, { joining, signal }) => {
  const key = keyOf(settings);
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
      joining.sighted();
    },
    onRefusal() {
      const refusing = relays.filter(({ refusal }) => refusal !== undefined);
      joining.refusal = refusing.map(describe).join(', and ');
      if (relays.every(({ isRetired }) => isRetired)) joining.fail(signallingFailed(joining.refusal));
    },
  };
  watchers.set(key, watcher);
  signal.addEventListener('abort', () => watchers.get(key) === watcher && watchers.delete(key));
};

/** The strategy of the main entry point. */
export const nostr: WatchedStrategy = { joinRoom, selfId, watchRoom };
