import { DEV } from '../base/dev.ts';
import { BatonError, toBatonError } from '../base/errors.ts';
import type { Unsubscribe } from '../base/handlers.ts';
import type { Transport, TransportStatus } from '../transport/transport.ts';
import type { Link } from './link.ts';
import type { Links } from './links.ts';
import type { Port } from './path.ts';

/** How long to wait for the peers of a transport that does not say. */
const DEFAULT_DISCOVERY_MS = 250;

/** A transport made of several, most preferred first. A runtime drives the parts itself. */
export interface Combined {
  readonly parts?: readonly Transport[];
}

interface Connection extends Port<Link> {
  readonly transport: Transport;
  readonly subscriptions: Unsubscribe[];
  state: 'connecting' | 'connected' | 'reconnecting';
  /** When the peers of the room should all have turned up. */
  discoveredAt: number;
  /** What the transport was last told by `setLocked`. */
  locked?: boolean;
}

/** The transports of one runtime: their life cycle, and whether this peer can reach its room at all. */
export class Connections {
  /** Whether a dedicated server hosts the room. */
  dedicated = false;
  /** The newest fault that a transport has reported. */
  lastError: BatonError | undefined;
  /** Whether a transport has had to connect again. */
  redialled = false;
  /** Everything that the transports deliver passes through this, so that a tool can delay it. */
  gate = (deliver: () => void): void => deliver();
  readonly #links: Links;
  readonly #onError: (error: BatonError, fatal: boolean) => void;
  readonly #all = new Set<Connection>();
  /** Connections that rank after this one have been switched away from. */
  #lastWantedRank = Infinity;
  #nextRank = 0;
  #neededAt = 0;
  #relayPingedAt = -Infinity;
  #relayAnsweredAt = -Infinity;
  #onlineSince = -Infinity;

  constructor(links: Links, onError: (error: BatonError, fatal: boolean) => void) {
    this.#links = links;
    this.#onError = onError;
  }

  /** Whether any transport is in the room. */
  get isConnected(): boolean {
    return this.#some(({ state }) => state === 'connected');
  }

  /** The transports in use. */
  get transports(): Transport[] {
    return [...this.#all].map(({ transport }) => transport);
  }

  /** Whether every transport is a relay, so that whoever reaches one reaches all of the room that is online. */
  get relayOnly(): boolean {
    return !this.#some(({ transport }) => !transport.pingRelay);
  }

  /** With `relayOnly`, whether this peer is known to have reached a relay for `forMs`. Asking pings it. */
  relayState(forMs = 0): 'on' | 'off' | undefined {
    return this.relayOnly ? (this.onlineForMs() < forMs ? 'off' : 'on') : undefined;
  }

  /** How long until the peers already in the room should all have turned up. */
  get discoveryLeftMs(): number {
    return Math.max(...[...this.#all].map(({ discoveredAt }) => discoveredAt)) - this.#links.time.awake;
  }

  /** The link to the dedicated server. Looking for it is also how this peer learns that there is one. */
  findServer(): Link | undefined {
    for (const { transport, paths } of this.#all) {
      const serverId = transport.getServerId?.();
      if (serverId === undefined) continue;
      this.dedicated = true;
      this.#links.carry = false;
      const link = paths.get(serverId)?.link;
      if (link) return link;
    }
  }

  /** For how long this peer has been known to reach its room; negative if it is not. Asking pings the relay. */
  onlineForMs(): number {
    const { time } = this.#links;
    const sentAt = time.now;
    if (sentAt - this.#relayPingedAt > time.beatMs / 2) {
      this.#relayPingedAt = sentAt;
      const onReply = (): void => {
        if (time.now - this.#relayAnsweredAt > time.timeoutMs)
          this.#onlineSince = Math.max(this.#onlineSince, time.awake);
        this.#relayAnsweredAt = sentAt;
        time.wakeIn(0);
      };
      for (const { transport, state } of this.#all) {
        if (state === 'connected') transport.pingRelay?.(() => this.#receive(onReply));
      }
    }
    const relayed = this.#some(({ transport }) => !!transport.pingRelay);
    const cutOff = !this.isConnected || (relayed && time.now - this.#relayAnsweredAt > time.timeoutMs);
    return cutOff ? -1 : time.awake - this.#onlineSince;
  }

  /** Connects `transport` and prefers it to all earlier ones. Settles when one of its parts connects, or all fail. */
  async add(transport: Transport & Combined): Promise<void> {
    const parts = transport.parts ?? [transport];
    const lastRank = this.#nextRank;
    this.#nextRank -= parts.length;
    const attempts = parts.map((part, index) => this.#connect(part, this.#nextRank + index + 1));
    await Promise.any(attempts).catch(({ errors }: AggregateError) => {
      this.#links.time.run(() => this.abandon(transport));
      throw toBatonError(errors[0], 'connect-failed');
    });
    if (!this.#some(({ transport }) => parts.includes(transport))) return;
    this.#lastWantedRank = Math.min(this.#lastWantedRank, lastRank);
    this.#neededAt = this.#links.time.awake;
    for (const attempt of attempts) attempt.catch((error) => this.#onPathFailed(error));
  }

  /** Disconnects the transports that were switched away from, once the newer ones reach all of `linkIds()`. */
  retire(linkIds: () => string[]): void {
    const isOld = ({ rank }: Port<Link>): boolean => rank > this.#lastWantedRank;
    if (!this.#some(isOld)) return;
    const { all, time } = this.#links;
    for (const id of linkIds()) {
      const link = all.get(id);
      if (link) link.usedAt = time.awake;
      if (!link || isOld(link.path.port) || link.path.failing) this.#neededAt = time.awake;
    }
    if (time.awake - this.#neededAt < time.timeoutMs) return;
    for (const connection of this.#all) if (isOld(connection)) void this.#remove(connection);
  }

  /** Tells the servers that list this room whether it takes new players, if that has changed. */
  setLocked(locked: boolean): void {
    for (const connection of this.#all) {
      if (locked !== !!connection.locked) connection.transport.setLocked?.(locked);
      connection.locked = locked;
    }
  }

  /** Gives up on a transport that has not connected. */
  abandon(transport: Transport & Combined): void {
    for (const connection of this.#all) {
      if ((transport.parts ?? [transport]).includes(connection.transport)) void this.#remove(connection);
    }
  }

  /** Disconnects everything. */
  async close(): Promise<void> {
    await Promise.all([...this.#all].map((connection) => this.#disconnect(connection)));
  }

  #receive(task: () => void): void {
    this.gate(() => this.#links.time.run(task));
  }

  #some(test: (connection: Connection) => boolean): boolean {
    for (const connection of this.#all) if (test(connection)) return true;
    return false;
  }

  async #connect(transport: Transport, rank: number): Promise<void> {
    const links = this.#links;
    const { time } = links;
    const connection: Connection = {
      transport,
      rank,
      paths: new Map(),
      subscriptions: [],
      state: 'connecting',
      // A transport that is slow to connect does not keep the others waiting for long.
      discoveredAt: time.awake + time.timeoutMs * 2,
    };
    /** Runs a transport's event through the scheduler, and has the layers above look at the result. */
    const change = (task: () => void): void =>
      this.#receive(() => {
        if (this.#all.has(connection)) task();
        time.wakeIn(0);
      });
    let lastError: Error | undefined;
    let lastStatus: TransportStatus | undefined;
    this.#all.add(connection);
    links.ports.add(connection);
    connection.subscriptions.push(
      transport.onMessage((packet, peerId) => this.#receive(() => links.receive(connection, peerId, packet))),
      transport.onPeerJoin((peerId) => change(() => links.openPath(connection, peerId))),
      transport.onPeerLeave((peerId) => change(() => links.closePath(connection.paths.get(peerId)))),
      transport.onError((error) => {
        const fault = toBatonError(error, 'transport-error');
        lastError = error;
        this.lastError = fault;
        // A fatal fault is followed at once by `closed`, which reports it and stops the scheduler.
        if (connection.state !== 'connecting') queueMicrotask(() => time.run(() => this.#onError(fault, false)));
      }),
      transport.onStatus((status) =>
        change(() => {
          lastStatus = status;
          if (connection.state === 'connecting' || status === 'connecting') return;
          if (status === 'closed') {
            void this.#remove(connection);
            const error = toBatonError(lastError ?? (DEV ? 'The transport closed.' : ''), 'transport-closed');
            if (!this.#all.size) this.#onError(error, true);
          } else if (status !== connection.state) {
            connection.state = status;
            this.redialled = true;
            // If the relay restarted, the others are on their way back too: give them time before giving them up.
            if (transport.pingRelay || this.#all.size === 1) this.#onlineSince = time.awake + time.timeoutMs * 2;
          }
        }),
      ),
    );
    try {
      await transport.connect();
    } catch (error) {
      change(() => {
        if (lastStatus === 'reconnecting') connection.state = lastStatus;
        else void this.#remove(connection);
      });
      throw error;
    }
    change(() => {
      connection.state = 'connected';
      connection.discoveredAt = time.awake + (transport.discoveryMs ?? DEFAULT_DISCOVERY_MS);
      for (const peerId of transport.getPeerIds()) links.openPath(connection, peerId);
    });
  }

  #onPathFailed(cause: unknown): void {
    const { message } = toBatonError(cause, '');
    const error = new BatonError(
      'path-failed',
      DEV ? `Playing on without one of the transports: ${message}` : message,
      { cause },
    );
    this.#links.time.run(() => this.#onError(error, false));
  }

  #remove(connection: Connection): Promise<void> {
    this.#links.closePort(connection);
    return this.#disconnect(connection);
  }

  async #disconnect(connection: Connection): Promise<void> {
    this.#all.delete(connection);
    for (const unsubscribe of connection.subscriptions) unsubscribe();
    await connection.transport.disconnect().catch(() => {});
  }
}
