import { BatonError, type PeerId } from '@batonkit/core';
import type { Bus, Packet } from './bus.ts';

/** A lock is freed by another route than the channel's, so a tab's last messages are given time to come in. */
const LAST_MESSAGES_MS = 100;

/**
 * Joins a room that spans this origin's tabs and workers. Each peer holds a Web Lock and the others queue for it, so
 * a tab that closes or crashes is noticed with no heartbeat. Insecure pages have no locks, and rely on `pagehide`.
 */
export async function openTabBus(roomId: string, peerId: PeerId, receive: (packet: Packet) => void): Promise<Bus> {
  if (typeof BroadcastChannel === 'undefined') {
    throw new BatonError('unsupported-environment', 'crossTab needs BroadcastChannel, which is missing here.');
  }
  const locks = globalThis.navigator?.locks as LockManager | undefined;
  const releaseLock = locks && (await holdLock(locks, lockName(peerId)));
  // JSON escapes lone surrogates, which a channel's name might otherwise lose.
  const channel = new BroadcastChannel(`baton-loopback-1:${JSON.stringify(roomId)}`);
  const watched = new Map<PeerId, AbortController>();

  function accept(packet: Packet): void {
    if (packet.to !== undefined && packet.to !== peerId) return;
    if (packet.kind === 'hello' || packet.kind === 'welcome') watch(packet.from);
    if (packet.kind === 'leave') {
      watched.get(packet.from)?.abort();
      watched.delete(packet.from);
    }
    receive(packet);
  }

  function watch(otherId: PeerId): void {
    if (watched.has(otherId)) return;
    const controller = new AbortController();
    const { signal } = controller;
    watched.set(otherId, controller);
    const onGone = () => {
      if (signal.aborted) return;
      const timer = setTimeout(() => accept(leave(otherId, peerId)), LAST_MESSAGES_MS);
      signal.addEventListener('abort', () => clearTimeout(timer));
    };
    // The request rejects only when it is aborted.
    locks?.request(lockName(otherId), { mode: 'shared', signal }, onGone).catch(() => {});
  }

  function onPageHide(event: PageTransitionEvent): void {
    if (!event.persisted) for (const otherId of watched.keys()) channel.postMessage(leave(peerId, otherId));
  }

  channel.onmessage = (event: MessageEvent<Packet>) => accept(event.data);
  if (!locks) globalThis.addEventListener?.('pagehide', onPageHide);
  return {
    arrival: 0,
    // Cloning a view would copy the whole buffer behind it.
    post: (packet) =>
      channel.postMessage(packet.kind === 'data' ? { ...packet, data: new Uint8Array(packet.data) } : packet),
    close() {
      globalThis.removeEventListener?.('pagehide', onPageHide);
      for (const controller of watched.values()) controller.abort();
      channel.close();
      releaseLock?.();
    },
  };
}

function lockName(peerId: PeerId): string {
  return `baton-loopback:${peerId}`;
}

function leave(from: PeerId, to: PeerId): Packet {
  return { kind: 'leave', from, to, delayMs: 0, reliable: true };
}

/** Resolves with the way to release the lock, or with nothing where locks are refused, as in a sandboxed frame. */
function holdLock(locks: LockManager, name: string): Promise<(() => void) | undefined> {
  return new Promise((resolve) => {
    locks.request(name, () => new Promise<void>((release) => resolve(release))).catch(() => resolve(undefined));
  });
}
