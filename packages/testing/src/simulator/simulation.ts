import type { PlayerId } from '@batonkit/core';
import { checkHistory } from './check-history.ts';
import { checkOutcome } from './check-outcome.ts';
import { Episode } from './episode.ts';
import { lastingFaults, networkFaults } from './network-faults.ts';
import { Outcome } from './outcome.ts';
import type { Peer } from './peer.ts';
import { peerFaults, serverFaults } from './peer-faults.ts';
import type { Room } from './room.ts';
import { converge, settle } from './settle.ts';
import type { Exceptions, SimulationReport } from './types.ts';
import { Violation } from './violation.ts';

const FAULTS = { ...peerFaults, ...networkFaults, ...lastingFaults, ...serverFaults };
/** Every fault's name. */
export const FAULT_NAMES: readonly string[] = Object.keys(FAULTS);
/** The faults that test the most come up more often. */
const FAULT_DECK = [
  ...FAULT_NAMES,
  'crash after an uneven send',
  'freeze',
  'isolate',
  'isolate',
  'partition',
  'partition',
  'join',
  'reload',
  'server crash',
  'server restart',
  'path failure',
];

/** One seed's course: the room fills, and then episodes of faults alternate with recovery and checks. */
export class Simulation {
  readonly #room: Room;
  readonly #exceptions: Exceptions = { copiesLost: 0, awayTooLong: 0, ranAgain: 0, strangers: 0 };
  /** The tokens of the players whom the present match has banned. */
  #banned = new Map<PlayerId, string>();
  #hostChanges = 0;

  constructor(room: Room) {
    this.#room = room;
  }

  /** Plays it all. Throws the first Violation. */
  async run(): Promise<SimulationReport> {
    const room = this.#room;
    const { dice, plan, options } = room;
    const { episodes = 3 } = options;
    for (let played = 0; played < episodes; played++) {
      await this.#fillRoom();
      const faultCount = dice.pick([1, 1, 1, 2, 2, 3, 4]);
      const episode = new Episode(room, faultCount === 1);
      const spreadMs = plan.hostTimeoutMs * dice.pick([0.2, 1, 2.5]);
      for (let fault = 0; fault < faultCount; fault++) {
        episode.after(300 + dice.next() * spreadMs, () => this.#inject(episode));
      }
      await this.#play(episode);
    }
    await this.#fillRoom();
    await this.#tryIntruders();
    await converge(room);
    await this.#shutDown();
    const confirmedActions = room.tickets.filter(({ result }) => result?.ok).length;
    const counts = { virtualMs: room.clock.now(), hostChanges: this.#hostChanges, confirmedActions, episodes };
    return { seed: options.seed, ...counts, exceptions: this.#exceptions, faults: room.faults, trace: room.trace };
  }

  /** Brings in players, all at about the same moment, until there are as many as planned. */
  async #fillRoom(): Promise<void> {
    const room = this.#room;
    const { dice, plan, game, live } = room;
    // A server keeps seats even when all of its players are gone.
    const seats = (live[0] ?? room.server)?.players.filter(({ spectator }) => !spectator).length ?? 0;
    const missing = Math.min(
      plan.players - live.filter((peer) => peer.isPlayer).length,
      (game.maxPlayers ?? Infinity) - seats,
    );
    if (missing <= 0) return;
    const episode = new Episode(room, true);
    const spreadMs = dice.pick([0, 50, 500]);
    for (let count = 0; count < missing; count++) {
      episode.after(dice.next() * spreadMs, () => room.join({ canHost: count === 0 || dice.chance(0.9) }));
    }
    await this.#play(episode);
  }

  /** The password and the bans have come through every host change. */
  async #tryIntruders(): Promise<void> {
    const room = this.#room;
    const episode = new Episode(room, true);
    if (room.plan.password) room.join({ isHost: false, password: 'a guess', refusal: 'wrong-password' });
    for (const resumeToken of this.#banned.values()) room.join({ isHost: false, resumeToken, refusal: 'kicked' });
    if (episode.arrivals.length > 0) await this.#play(episode);
  }

  #inject(episode: Episode): void {
    const room = this.#room;
    const { dice, live } = room;
    const hosts = live.filter(({ runtime }) => runtime.isHost());
    if (live.length === 0) return;
    for (let line: string | false = false; !line; ) {
      const name = dice.pick(FAULT_DECK);
      const victim: Peer = dice.pick(hosts.length > 0 && dice.chance(0.45) ? hosts : live);
      line = FAULTS[name](episode, victim);
      if (!line) continue;
      room.note(`FAULT: ${line}`);
      episode.faults.push(name);
      room.faults.push(name);
    }
  }

  async #play(episode: Episode): Promise<void> {
    const room = this.#room;
    const tailMs = room.dice.next() * 500;
    room.isPlaying = true;
    while (room.clock.now() < episode.endsAt + tailMs) await room.run(episode.endsAt + tailMs - room.clock.now() + 1);
    room.isPlaying = false;
    await settle(episode);

    const [host] = room.hosts;
    const history = host ? room.ledger.historyOf(host.head) : [];
    const outcome = new Outcome(episode, history);
    if (host) checkHistory(room, host, history);
    checkOutcome(outcome);
    for (const cleanUp of episode.cleanUps) cleanUp();
    room.note(host ? `at rest under ${host.name}` : 'the room is empty');

    for (const exception of outcome.excuses) this.#exceptions[exception]++;
    this.#hostChanges += +episode.hostChanged;
    if (!history.some(({ id }) => id === episode.base)) this.#banned = new Map();
    else if (episode.isSingle) {
      for (const { playerId, runtime } of episode.kicked) this.#banned.set(playerId, runtime.getResumeToken());
    }
    for (const { errors, heads } of room.peers) {
      errors.length = 0;
      heads.clear();
    }
  }

  async #shutDown(): Promise<void> {
    const room = this.#room;
    for (const peer of room.live) {
      peer.end = 'destroy';
      peer.runtime.destroy();
    }
    room.server?.stop();
    await room.run(room.plan.reconnectGraceMs);
    const timers = room.clock.pendingTimers;
    if (timers > 0) throw new Violation('Faults are contained', `${timers} timers outlive the runtimes.`);
  }
}
