import { DEV } from '../base/dev.ts';
import { BatonError } from '../base/errors.ts';
import type { PlayerId } from '../game/context.ts';
import type { Transport } from '../transport/transport.ts';
import type { Session } from './session.ts';

/** A promise that a poll settles. */
interface Wait {
  /** Returns whether the wait is over, or throws why it failed. `waitedMs` restarts on any progress. */
  check(waitedMs: number): boolean;
  since: number;
  resolve(): void;
  reject(error: unknown): void;
}

function describeTimeout({ transports, isConnected }: Session['connections'], inRoom: boolean): string {
  const phase = transports[0]?.getDiagnostics?.().phase ?? (isConnected ? 'connected' : 'connecting');
  const stage = inRoom ? 'waiting for a host' : `in the phase "${phase}"`;
  return `Joining timed out ${stage}. Check the address and the network.`;
}

/** The steps of a runtime's life that take time: joining, handing over, switching transport and leaving. */
export class Lifecycle {
  readonly ready: Promise<void>;
  readonly #session: Session;
  readonly #joinTimeoutMs: number;
  readonly #waits = new Set<Wait>();
  #phases = 0;
  #progressAt = -Infinity;
  #leaving: Promise<void> | undefined;

  /** With `failIfEmpty`, joining gives up soon after the room is found to be empty. */
  constructor(session: Session, joinTimeoutMs: number, failIfEmpty: boolean) {
    this.#session = session;
    this.#joinTimeoutMs = joinTimeoutMs;
    this.ready = this.#add((waitedMs) => {
      if (session.record) return true;
      const foreign = !session.replica.host && waitedMs > session.time.timeoutMs && session.links.foreignProtocol();
      if (foreign) session.close(foreign);
      else if (
        this.#overdue(waitedMs, joinTimeoutMs) ||
        (failIfEmpty && !this.#hasStoredMatch && this.#roomIsEmpty())
      ) {
        session.close(this.#joinFailure());
      }
      return false;
    });
    // The same error reaches onError, so an app may leave this promise alone.
    this.ready.catch(() => {});
  }

  /** Whether the runtime has stopped, or is leaving. */
  get stopping(): boolean {
    return !!(this.#leaving ?? this.#session.closing);
  }

  /** A stored match is waited for as it would have been without the reload, until the election gives it up. */
  get #hasStoredMatch(): boolean {
    const { kept, connections, replica } = this.#session;
    return !!kept?.record && connections.isConnected && !connections.dedicated && !replica.host;
  }

  /** Settles the waits that are over. */
  poll(): void {
    const { time, replica, authority, connections, record } = this.#session;
    if (!this.#waits.size) return;
    // Each new phase that a transport reaches is progress, as when slow signalling takes seconds for every one.
    const phases = connections.transports.flatMap((one) => Object.keys(one.getDiagnostics?.().timingsMs ?? {})).length;
    if (phases > this.#phases || (!record && this.#hasStoredMatch)) this.#progressAt = time.awake;
    this.#phases = phases;
    for (const wait of this.#waits) {
      const heir = authority?.seating.followers.get(authority.seating.heir ?? '');
      const progressAt = heir?.link?.chunks.progressAt ?? replica.host?.progressAt;
      wait.since = Math.max(wait.since, progressAt ?? -Infinity, this.#progressAt, authority?.since ?? -Infinity);
      try {
        if (!wait.check(time.awake - wait.since)) continue;
        wait.resolve();
      } catch (error) {
        wait.reject(error);
      }
      this.#waits.delete(wait);
    }
  }

  /** Fails whatever is still waiting. */
  onClose(error: BatonError | undefined): void {
    for (const wait of this.#waits)
      wait.reject(error ?? new BatonError('closed', DEV ? 'The runtime has stopped.' : ''));
    this.#waits.clear();
  }

  /** Hands the host role to `playerId`. */
  transferHost(playerId: PlayerId): Promise<void> {
    const session = this.#session;
    let handedOver = false;
    return this.#run((waitedMs) => {
      const { authority, replica, time } = session;
      if (replica.attached && replica.host?.player === playerId) return true;
      const heir = authority?.seating.followers.get(playerId);
      const seat = heir && authority?.record.roster.seats[playerId];
      // Just after a host change, a connected player may not have attached yet.
      const able = seat?.connected && authority?.seating.mayHost(seat);
      if (replica.attached || (authority && (handedOver || !able)) || this.#overdue(waitedMs, time.timeoutMs * 3)) {
        if (authority) authority.seating.heir = undefined;
        throw new BatonError('transfer-failed', DEV ? 'That player is not connected, or cannot host.' : '');
      }
      handedOver ||= !!session.hosting?.handOver(playerId);
      return false;
    });
  }

  /** Connects another transport, and prefers it from then on. */
  switchTransport(transport: Transport): Promise<void> {
    const { connections, time } = this.#session;
    let outcome: [unknown?] | undefined;
    const settle = (...result: [unknown?]): void =>
      time.run(() => {
        outcome = result;
        time.wakeIn(0);
      });
    if (!this.stopping) connections.add(transport).then(() => settle(), settle);
    return this.#run((waitedMs) => {
      if (outcome?.length) throw outcome[0];
      if (outcome) this.#session.storage?.moveTo(transport);
      if (outcome || !this.#overdue(waitedMs, this.#joinTimeoutMs)) return !!outcome;
      connections.abandon(transport);
      throw new BatonError('join-timeout', DEV ? 'The new transport did not connect in time.' : '');
    });
  }

  /** Leaves the match. It always completes: a peer that gets no answer goes anyway. */
  leave(): Promise<void> {
    const session = this.#session;
    let handedOverAt: number | undefined;
    session.leaving = true;
    this.#leaving ??= this.#run((waitedMs) => {
      const { authority, replica, time, participant, record } = session;
      const heir = authority?.seating.chooseHeir();
      if (!heir) authority?.publish();
      else if (session.hosting?.handOver(heir.player)) handedOverAt = time.awake;
      const handedOver = handedOverAt !== undefined;
      // A snapshot on its way from the heir shows that it has taken over.
      const succeeded = replica.attached || (replica.host?.progressAt ?? -Infinity) > (handedOverAt ?? Infinity);
      const done = authority
        ? !authority.seating.hasCandidate
        : !record || (!participant.outbox.unanswered && (succeeded || !handedOver));
      if (!done && !this.#overdue(waitedMs, time.timeoutMs * (handedOver ? 2 : 1))) return false;
      session.close(undefined, true);
      return true;
    }).then(
      () => session.closing,
      () => session.closing,
    );
    return this.#leaving;
  }

  #overdue(waitedMs: number, limitMs: number): boolean {
    const { time } = this.#session;
    return time.expired(time.awake - waitedMs, limitMs);
  }

  #roomIsEmpty(): boolean {
    const { connections, links, time } = this.#session;
    const alone = connections.isConnected && !links.paths.length;
    return alone && time.expired(time.awake + connections.discoveryLeftMs, time.timeoutMs * 2);
  }

  #joinFailure(): BatonError {
    const { connections, links, hosting, replica } = this.#session;
    const { lastError } = connections;
    const inRoom =
      !!replica.host || links.all.has(hosting?.elector.election.host ?? '') || !!hosting?.elector.answering.length;
    if (connections.isConnected && !inRoom && !lastError && links.paths.every(({ link }) => link)) {
      return new BatonError('room-not-found', DEV ? 'No match is running in this room. Check the room code.' : '');
    }
    return lastError ?? new BatonError('join-timeout', DEV ? describeTimeout(connections, inRoom) : '');
  }

  #add(check: Wait['check']): Promise<void> {
    return new Promise((resolve, reject) => {
      const { time, closing } = this.#session;
      this.#waits.add({ check, since: time.awake + time.clock.now() - time.now, resolve, reject });
      if (closing) this.onClose(undefined);
    });
  }

  /** Starts a wait, and gives it its first poll before returning, which a page that is closing relies on. */
  #run(check: Wait['check']): Promise<void> {
    const { time } = this.#session;
    const done = this.#add(check);
    time.run(() => time.wakeIn(0));
    return done;
  }
}
