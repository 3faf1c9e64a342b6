import type { RoomSettings } from '@baton-internal/server-kit';
import { BatonError, type PeerId, type TransportDiagnostics } from '@batonkit/core';
import { BaseTransport } from '@batonkit/core/adapter';
import { DEV } from '@batonkit/core/internal';
import type { PeerChange, Welcome } from './presence.ts';
import type { Token } from './token.ts';

/** Core's default, for a relay, which cannot know how long the hosting player keeps a seat. */
const DEFAULT_GRACE_MS = 30_000;

/** What the `ws` and `colyseus` configs have in common. */
export interface RoomConfig extends RoomSettings {
  /** The server, as `ws://`, `wss://`, `http://` or `https://`, or a path on the page's own server. */
  url: string;
  /** Any text, of up to 256 characters. */
  roomId: string;
  /**
   * For the server's `authenticate`. A function is asked on each dial, so a token that has expired costs no seat.
   */
  token?: Token;
  /** Fails with `room-not-found` instead of opening a room. For joining by a code that a player typed. */
  mustExist?: boolean;
  /** How long one attempt to enter the room may take. Default 12,000. */
  connectTimeoutMs?: number;
  /** Silence from the server, despite pings, after which the connection counts as dead. Default 6,000. */
  silenceTimeoutMs?: number;
}

/** A transport whose peers are all reached through one server. */
export abstract class RoomClient extends BaseTransport {
  readonly discoveryMs: number = 0;
  /** Names the room and its server, the same way after a reload. */
  readonly roomKey: string;
  /** @internal The step that connecting has reached. */
  protected phase = 'idle';
  /** @internal The newest welcome. It is remembered while reconnecting. */
  protected welcome: Welcome | undefined;
  readonly #type: string;
  readonly #config: Partial<RoomConfig>;
  readonly #peerIds = new Map<number, PeerId>();
  readonly #handles = new Map<PeerId, number>();
  readonly #timingsMs: Record<string, number> = {};
  #isLocked: boolean | undefined;
  #startedAt: number | undefined;
  /** Set when this peer is first found unauthorized since it was last in the room. */
  #giveUpAt: number | undefined;

  /** @internal */
  constructor(type: string, config: Partial<RoomConfig> & { roomName?: string }) {
    super();
    this.#type = type;
    this.#config = config;
    // A query may hold a signature, which is a secret and changes.
    this.roomKey = [type, config.url?.split('?')[0], config.roomName, config.roomId].join(' ');
  }

  /** The room's own `maxPlayers`, once connected, if whoever opened it gave one. */
  get maxPlayers(): number | undefined {
    return this.welcome?.settings.maxPlayers;
  }

  /** The dedicated server's peer id, as its own connection gave it. It is remembered while reconnecting. */
  getServerId(): PeerId | undefined {
    return this.welcome?.serverId;
  }

  /** The phase that connecting has reached, and when each phase first began. */
  getDiagnostics(): TransportDiagnostics {
    const routes = Object.fromEntries(this.getPeerIds().map((peerId) => [peerId, 'server' as const]));
    return { type: this.#type, phase: this.phase, timingsMs: { ...this.#timingsMs }, routes };
  }

  /**
   * Hides a relay's room from the lobby, or shows it again. The runtime calls it. With no argument it sends the last
   * value again, which a relay may have missed, or lost in a restart.
   */
  setLocked(locked: boolean | undefined = this.#isLocked): void {
    this.#isLocked = locked;
    if (this.phase === 'joined' && this.welcome?.lockable && locked !== undefined) this.sendLock(locked);
  }

  /** @internal */
  protected abstract sendLock(locked: boolean): void;

  /** @internal */
  protected setPhase(phase: string): void {
    const now = performance.now();
    this.#startedAt ??= now;
    this.phase = phase;
    this.#timingsMs[phase] ??= now - this.#startedAt;
  }

  /** @internal What to ask for on this dial. Repeating the room's own settings lets a restarted relay list it again. */
  protected joinOptions(): RoomSettings & { mustExist?: boolean; returning?: boolean } {
    const welcome = this.welcome;
    const { public: isPublic, metadata, maxPlayers } = welcome?.settings ?? this.#config;
    // A restarted relay has no rooms, and the first player back must open it. A dedicated server stores its own.
    const mustExist = welcome && !welcome.serverId ? undefined : this.#config.mustExist;
    return { public: isPublic, metadata, maxPlayers, mustExist, returning: welcome && true };
  }

  /** @internal Keeps the peers up to date. */
  protected track(notice: Welcome | PeerChange): void {
    if (notice.type === 'join') this.#add(notice.handle, notice.peerId);
    if (notice.type === 'leave') this.#remove(notice.handle);
    if (notice.type === 'welcome') {
      this.welcome = notice;
      this.#giveUpAt = undefined;
      for (const peer of notice.peers) this.#add(...peer);
    }
  }

  /** @internal */
  protected dropPeers(): void {
    for (const handle of this.#peerIds.keys()) this.#remove(handle);
  }

  /** @internal */
  protected deliverFrom(handle: number, data: Uint8Array): void {
    this.deliver(data, this.#peerIds.get(handle) as PeerId);
  }

  /** @internal The lists of at most `size` handles to send `data` to. An empty one means everyone. Throws `too-large`. */
  protected address(data: Uint8Array, target: PeerId | readonly PeerId[] | undefined, size: number): number[][] {
    const limit = this.maxMessageBytes;
    if (data.length > limit)
      throw new BatonError('too-large', DEV ? `A message of ${data.length} bytes is over the limit, ${limit}.` : '');
    if (target === undefined) return [[]];
    // A list is never shortened to "everyone": the room may hold a newcomer that this peer has yet to hear of.
    const handles = this.resolveTargets(target).map((peerId) => this.#handles.get(peerId) as number);
    const lists = [];
    while (handles.length) lists.push(handles.splice(0, size));
    return lists;
  }

  /**
   * @internal Says whether a peer that has been in the room should dial again, and reports what the user should hear.
   * `next` is the server's advice, where it was the server that refused.
   */
  protected shouldRedial(error: BatonError, next: string | undefined): boolean {
    const isUnauthorized = error.code === 'unauthorized';
    if (isUnauthorized && (next !== 'stop' || typeof this.#config.token === 'function')) {
      // The server's check may recover, or the next token may pass. That is worth trying while the seat is kept.
      this.#giveUpAt ??= performance.now() + (this.welcome?.graceMs ?? DEFAULT_GRACE_MS);
      if (performance.now() < this.#giveUpAt) return true;
    }
    // A plain drop is told by the status alone. A refusal has a reason that the user should hear.
    if (next === 'stop' || next === 'redial') this.reportError(error);
    return !isUnauthorized && next !== 'stop' && this.status !== 'closed';
  }

  #add(handle: number, peerId: PeerId): void {
    // Any listener may have disconnected.
    if (this.status === 'closed') return;
    this.#peerIds.set(handle, peerId);
    this.#handles.set(peerId, handle);
    this.addPeer(peerId);
  }

  #remove(handle: number): void {
    const peerId = this.#peerIds.get(handle) as PeerId;
    this.#peerIds.delete(handle);
    this.#handles.delete(peerId);
    this.removePeer(peerId);
  }
}

/** For whatever is asked of a transport, or is still under way, once it is disconnected. */
export function closedError(): BatonError {
  return new BatonError('closed', DEV ? 'This transport was disconnected. Create another.' : '');
}
