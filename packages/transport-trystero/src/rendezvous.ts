import {
  type CloseReason,
  connectionRefused,
  type Link,
  type Rendezvous,
  type RendezvousContext,
  rtcConfiguration,
} from '@baton-internal/webrtc-kit';
import { BatonError } from '@batonkit/core';
import type { JoinError, JoinRoomConfig, Room } from '@trystero-p2p/nostr';
import { nextChannelId } from './channel-ids.ts';
import { relayConfigOf, type TrysteroSettings } from './config.ts';
import { failConnection, watchedConnectionClass } from './connections.ts';
import { PairRooms } from './pair-rooms.ts';
import { claimRoom, type RoomClaim } from './room-claims.ts';
import { type WatchedStrategy, watchSockets } from './room-watch.ts';
import type { StrategySource } from './strategy-types.ts';

/** The room's own announcements get this long to make a link, before another room is tried. */
const HEAD_START_MS = 1_500;
/** A newcomer's links are made side by side. This long after the first, one that is missing is not just slow. */
const STRAGGLER_MS = 3_000;
/** An announcement, a reply, an offer and an answer each cross the relay. */
const LINK_ROUND_TRIPS = 4;
/** Trystero keeps a connection for two minutes after its last room is left, unless it is told otherwise. */
const IDLE_CONNECTION_MS = 1;
/** Trystero takes 99 ms to leave a room. */
const AFTER_UNLOAD_MS = 250;

/** Keeps this peer in a Trystero room, and puts a link on each connection that the room makes. */
export class TrysteroRendezvous implements Rendezvous {
  /** The room, once it has been joined. */
  room: Room | undefined;
  readonly #settings: TrysteroSettings;
  readonly #source: StrategySource;
  readonly #context: RendezvousContext;
  readonly #pairRooms: PairRooms;
  readonly #links = new Map<string, Link>();
  #strategy!: WatchedStrategy;
  #claim: RoomClaim | undefined;
  #returnRoom: Room | undefined;
  #returnTimer: ReturnType<typeof setTimeout> | undefined;
  #unloadTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(settings: TrysteroSettings, source: StrategySource, context: RendezvousContext) {
    this.#settings = settings;
    this.#source = source;
    this.#context = context;
    const pairRoomId = (address: string) =>
      JSON.stringify([settings.roomId, ...[address, this.#strategy.selfId].sort()]);
    this.#pairRooms = new PairRooms((address) => this.#join(pairRoomId(address)), settings.maxPeers);
    context.signal.addEventListener('abort', () => {
      clearTimeout(this.#unloadTimer);
      clearTimeout(this.#returnTimer);
      globalThis.removeEventListener?.('beforeunload', this.#onBeforeUnload);
      this.#pairRooms.stopAll();
    });
  }

  async enter(): Promise<void> {
    const { mesh, signal } = this.#context;
    if (!globalThis.crypto?.subtle) {
      throw new BatonError(
        'insecure-context',
        'Trystero needs Web Crypto, which browsers give only to secure pages. Serve the game over https or from localhost, or use the peerjs or ws transport.',
      );
    }
    this.#strategy = typeof this.#source === 'function' ? await this.#source() : this.#source;
    const claim = await claimRoom(this.#settings, signal);
    if (signal.aborted) return claim?.release();
    this.#claim = claim;
    mesh.setAddress(this.#strategy.selfId);
    this.#enterRoom();
    globalThis.addEventListener?.('beforeunload', this.#onBeforeUnload);
    (this.#strategy.watchRoom ?? watchSockets(this.#strategy))(this.#settings, this.#context);
  }

  seek(address: string): void {
    this.#seekAfter(address, STRAGGLER_MS);
  }

  found(address: string): void {
    this.#pairRooms.found(address);
  }

  async close(): Promise<void> {
    await Promise.allSettled([this.room?.leave(), this.#returnRoom?.leave()]);
    this.#claim?.release();
  }

  #seekAfter(address: string, headStartMs: number): void {
    const { joining, signal } = this.#context;
    if (signal.aborted || this.#links.has(address)) return;
    this.#pairRooms.seek(address, headStartMs + LINK_ROUND_TRIPS * joining.roundTripMs);
  }

  #join(roomId: string, passive = false): Room {
    const { appId, password, turnServers, dialTimeoutMs } = this.#settings;
    const config: JoinRoomConfig = {
      appId,
      password,
      passive,
      relayConfig: relayConfigOf(this.#settings),
      // Trystero reads this only when rtcConfig has no iceServers. When it has, they include these.
      turnConfig: turnServers,
      rtcConfig: rtcConfiguration(this.#settings),
      rtcPolyfill: watchedConnectionClass(this.#context.joining, dialTimeoutMs, (error) => this.#onRefused(error)),
      _test_only_sharedPeerIdleMs: IDLE_CONNECTION_MS,
    };
    return this.#strategy.joinRoom(config as never, roomId, { onJoinError: (error) => this.#onJoinError(error) });
  }

  #enterRoom(): void {
    const room = this.#join(this.#settings.roomId);
    if (room === this.room) return;
    this.room = room;
    this.#enterReturnRoom();
    // Of two peers, the lower makes its channels and names them. The higher then makes its own, and can safely speak.
    const invitation = room.makeAction<number>('baton');
    invitation.onMessage = (channelId, { peerId }) => {
      if (peerId < this.#strategy.selfId) this.#attach(peerId, channelId);
    };
    const onPeerJoin = (address: string): void => {
      if (address < this.#strategy.selfId) return;
      const channelId = nextChannelId(room.getPeers()[address]);
      if (this.#attach(address, channelId)) invitation.send(channelId, { target: address }).catch(() => {});
    };
    keepHandler(room, 'onPeerJoin', onPeerJoin);
    keepHandler(room, 'onPeerLeave', (address) => this.#links.get(address)?.close('lost'));
  }

  /**
   * A page that left in the middle of a handshake is ignored when it comes back, by a peer who still waits for that
   * handshake. So everyone also listens in a second room, where only a page that has come back speaks.
   */
  #enterReturnRoom(): void {
    const isReturn = !!this.#claim?.isReturn;
    const enter = (): void => {
      this.#returnRoom = this.#join(JSON.stringify([this.#settings.roomId]), !isReturn);
    };
    if (isReturn) this.#returnTimer = setTimeout(enter, HEAD_START_MS);
    else enter();
  }

  #attach(address: string, channelId: number): boolean {
    const { mesh, signal } = this.#context;
    const connection = this.room?.getPeers()[address];
    if (!connection || signal.aborted) return false;
    this.#links.get(address)?.close('ended');
    const onClose = (reason: CloseReason): void => {
      this.#links.delete(address);
      if (reason === 'ended') return;
      failConnection(connection);
      this.#seekAfter(address, HEAD_START_MS);
    };
    const speakFirst = address < this.#strategy.selfId;
    try {
      this.#links.set(address, mesh.attach({ address, connection, channelId, speakFirst, onClose }));
    } catch {
      // The connection has just closed, or the channel number is no good.
      onClose('lost');
    }
    return this.#links.has(address);
  }

  #onJoinError({ error, peerId, roomId }: JoinError): void {
    const { joining, signal } = this.#context;
    if (signal.aborted || this.#links.has(peerId)) return;
    if (!error.includes('password')) {
      this.#pairRooms.retry(peerId);
      return;
    }
    const what = `a peer in room ${JSON.stringify(roomId)} has another Trystero password`;
    joining.fail(new BatonError('wrong-password', `Joining failed in the discovery phase: ${what}. Use the same one.`));
  }

  /** A peer that could not answer must not take the room to be empty. */
  #onRefused(error: unknown): void {
    this.#context.joining.fail(connectionRefused(error));
    this.#pairRooms.retryAll();
  }

  /** Trystero leaves its rooms on `beforeunload`, even if the page then stays, as after a download link. */
  readonly #onBeforeUnload = (): void => {
    clearTimeout(this.#unloadTimer);
    this.#unloadTimer = setTimeout(() => this.#enterRoom(), AFTER_UNLOAD_MS);
  };
}

/** A room has one handler for each event. This keeps ours running, and leaves the property free for the app's. */
function keepHandler(room: Room, event: 'onPeerJoin' | 'onPeerLeave', ours: (address: string) => void): void {
  let theirs: ((address: string) => void) | null = null;
  room[event] = (address) => {
    ours(address);
    theirs?.(address);
  };
  Object.defineProperty(room, event, {
    get: () => theirs,
    set(handler: typeof theirs) {
      theirs = handler;
      // As Trystero does, tell a new handler of the peers that are there already.
      if (event === 'onPeerJoin') for (const address of Object.keys(room.getPeers())) handler?.(address);
    },
  });
}
