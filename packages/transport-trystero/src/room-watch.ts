import type { RendezvousContext } from '@baton-internal/webrtc-kit';
import type { TrysteroSettings } from './config.ts';
import type { TrysteroStrategy } from './strategy-types.ts';

const SOCKET_OPEN = 1;
const POLL_MS = 25;
/** The most that a strategy needs from an open socket to a sign of a peer: MQTT logs in, subscribes, announces and is replied to. */
const ANSWER_ROUND_TRIPS = 4;

/** Tells `joining` what signalling shows of a room that has just been joined. */
export type WatchRoom = (settings: TrysteroSettings, context: RendezvousContext) => void;

/** A strategy that may know more of its relays than whether their sockets are open. */
export interface WatchedStrategy extends TrysteroStrategy {
  watchRoom?: WatchRoom;
}

/** How long each socket took to open, which is at least one round trip. Sockets outlive rooms. */
const openingMs = new WeakMap<object, number>();

/** Watches any strategy through its sockets, for which Trystero has no events. */
export function watchSockets(strategy: TrysteroStrategy): WatchRoom {
  return ({ relayUrls, discoveryMs }, { joining, signal }) => {
    const firstSeenAt = new WeakMap<object, number>();
    const reached = new Set<string>();
    let timer: ReturnType<typeof setTimeout> | undefined;
    signal.addEventListener('abort', () => clearTimeout(timer));

    const poll = (): void => {
      const all = strategy.getRelaySockets?.() ?? {};
      const sockets = Object.entries(all).filter(([url]) => relayUrls?.includes(url) ?? true);
      const isOneAwaited = sockets.some(([, { readyState }]) => readyState < SOCKET_OPEN);
      for (const [url, socket] of sockets) {
        const now = performance.now();
        if (!firstSeenAt.has(socket)) firstSeenAt.set(socket, now);
        if (socket.readyState !== SOCKET_OPEN || reached.has(url)) continue;
        reached.add(url);
        if (!openingMs.has(socket)) openingMs.set(socket, now - (firstSeenAt.get(socket) ?? now));
        const ask = (roundTripMs: number): void => {
          joining.roundTripMs = roundTripMs;
          joining.asked(ANSWER_ROUND_TRIPS, isOneAwaited ? discoveryMs : 0);
        };
        joining.signalled();
        ask(Math.max(joining.roundTripMs, openingMs.get(socket) ?? 0));
        // A socket's handshakes may take three round trips. The relay's first reply gives a closer figure.
        const onReply = (): void => {
          openingMs.set(socket, Math.min(openingMs.get(socket) ?? 0, performance.now() - now));
          const known = sockets.map(([, other]) => openingMs.get(other) ?? 0);
          if (joining.pending) ask(Math.max(...known));
        };
        (socket as Partial<EventTarget>).addEventListener?.('message', onReply, { once: true });
      }
      if (joining.pending) timer = setTimeout(poll, POLL_MS);
    };

    if (strategy.getRelaySockets) return poll();
    joining.signalled();
    joining.asked(0);
  };
}
