import {
  type ActionResult,
  type BatonError,
  createTransport,
  GameRuntime,
  type Health,
  type Player,
  type PlayerId,
  type RuntimeOptions,
  type Transport,
} from '@batonkit/core';
import type { Dice } from '../dice.ts';
import type { VirtualNetwork } from '../network/virtual-network.ts';
import type { VirtualTransport } from '../network/virtual-transport.ts';
import { PeerClock } from '../time/peer-clock.ts';
import { type Instrumented, instrument, type Order, PLANNED_FAILURE } from './instrument.ts';
import type { Host, Room } from './room.ts';
import { TabStorage } from './tab-storage.ts';

/** The longest pause between two of a player's moves. */
const MAX_THINKING_MS = 900;

/** One of the simulator's own actions, from submission to answer. */
export interface Ticket extends Order {
  readonly peer: Peer;
  readonly submittedAt: number;
  result?: ActionResult;
  /** What its peer's health said when it was answered. */
  answers?: Health['answers'];
  /** The newest result that `onRevision` has given. */
  revised?: ActionResult;
}

/** How a simulated peer differs from an ordinary one. */
export interface PeerOptions
  extends Pick<RuntimeOptions, 'isHost' | 'canHost' | 'spectator' | 'password' | 'resumeToken'> {
  /** Its tab's storage, if it is not a new tab. */
  storage?: TabStorage;
  /** Its packets are tampered with, so nothing is expected of it. */
  isVandal?: boolean;
  /** The code with which it must be turned away. */
  refusal?: string;
}

/** One real runtime with a made-up player at it, and a record of all that the player was told. */
export class Peer implements Host {
  readonly name: string;
  readonly options: PeerOptions;
  readonly clock: PeerClock;
  readonly transports = new Map<VirtualNetwork, VirtualTransport>();
  readonly runtime: GameRuntime<Instrumented>;
  readonly playerId: PlayerId;
  /** Why it has stopped: a fault's name, or the code of a fatal error. */
  end: string | undefined;
  readonly storage: TabStorage | undefined;
  /** The runtime that took its place, and its storage, after a reload. */
  reloadedAs: Peer | undefined;
  /** The matches that it has had, in order. */
  readonly roots = new Set<string>();
  /** The errors that a fault may explain, until an episode's checks take them. */
  readonly errors: BatonError[] = [];
  /** The newest ledger entry of each state that it has shown, until an episode's checks take them. */
  readonly heads = new Set<string>();
  /** The tickets whose events it has had. */
  readonly events = new Set<number>();
  /** What it has asked for and not been answered. */
  readonly waitingFor = new Set<{ what: string; since: number }>();
  /** How often it has taken the host role, or given it up. */
  roleChanges = 0;
  readonly #room: Room;
  readonly #dice: Dice;
  #whole: Instrumented | undefined;
  #wasHost = false;

  constructor(room: Room, name: string, options: PeerOptions) {
    const { givenTimeoutMs, hostTimeoutMs, reconnectGraceMs, password, stores } = room.plan;
    const dice = room.dice.fork();
    const clock = new PeerClock(room.clock, { originMs: dice.int(0, 1e7), drift: dice.between(-0.01, 0.01) });
    this.#room = room;
    this.#dice = dice;
    this.name = name;
    this.options = options;
    this.clock = clock;
    this.storage = options.storage ?? (stores ? new TabStorage() : undefined);
    const game = instrument(room.game, room.ledger, (whole) => {
      this.#whole = whole;
    });
    this.runtime = new GameRuntime(game, this.openTransport(), {
      ...{ hostTimeoutMs: givenTimeoutMs, reconnectGraceMs, password, joinTimeoutMs: hostTimeoutMs * 10 },
      ...{ clock, isVisible: () => clock.isVisible },
      ...{ params: room.options.params, metadata: room.options.metadata?.(room.peers.length) },
      ...Object.fromEntries(Object.entries(options).filter(([key]) => key !== 'isVandal' && key !== 'refusal')),
      storage: this.storage,
      ...room.identities.optionsFor(options.resumeToken),
    });
    this.playerId = this.runtime.getPlayerId();
    const { resumeToken, storage, ...shown } = options;
    room.note(`${name} arrives as ${this.playerId.slice(0, 4)} ${JSON.stringify(shown)}`);
    this.#listen();
    this.#think();
  }

  /** Whether it has a seat and the state. */
  get isReady(): boolean {
    return this.runtime.getHostId() !== undefined;
  }

  /** Whether its player submits actions. */
  get isPlayer(): boolean {
    const { spectator, isVandal, refusal } = this.options;
    return !spectator && !isVandal && !refusal;
  }

  /** Whether it has been told, in this episode, that something of its own is gone. */
  get wasSetBack(): boolean {
    return this.errors.some(({ code }) => code === 'match-superseded' || code === 'seat-expired');
  }

  get head(): string {
    return this.runtime.getState().head;
  }

  get players(): readonly Player[] {
    return this.runtime.getPlayers();
  }

  /** The state with nothing hidden. Only a host is sure to have it. */
  get wholeState(): Instrumented {
    const shown = this.runtime.getState();
    return this.#whole ?? shown;
  }

  /** A new transport on the room's present networks. Of several, a few peers have only the last. */
  openTransport(): Transport {
    const networks = this.#room.networks.slice(this.#dice.chance(0.15) ? -1 : 0);
    const parts = networks.map((network) => {
      // A second connection to one network has an id of its own, as on a real one.
      const name = this.transports.get(network)?.name.concat('+') ?? this.name;
      const transport = network.createTransport({ name, clock: this.clock });
      const { server } = this.#room;
      // A server that has been started again has another peer id.
      if (server) transport.getServerId = () => server.transport.name;
      this.transports.set(network, transport);
      return transport;
    });
    const configs = parts.map((_, index) => ({ type: 'virtual', roomId: '', index }));
    return createTransport(configs, [{ type: 'virtual', create: ({ index }) => parts[index as number] }]);
  }

  /** Submits one of the simulator's own actions. */
  mark(order: Omit<Order, 'ticket'> = {}): void {
    const room = this.#room;
    const input: Order = { ...order, ticket: room.tickets.length };
    const ticket: Ticket = { ...input, peer: this, submittedAt: room.clock.now() };
    const what = `action ${ticket.ticket}`;
    room.tickets.push(ticket);
    room.logOnly(`${this.name} submits ${what}`);
    this.await(
      what,
      this.runtime.submitAction(room.plan.predictsMarks ? '$predictedMark' : '$mark', input),
      (result) => {
        ticket.result = result;
        ticket.answers = this.runtime.getHealth().answers;
        room.logOnly(`${this.name} has the answer to ${what}: ${result.ok ? result.value : result.code}`);
        if (result.ok) room.onConfirm?.(ticket);
      },
    );
  }

  /** Notes a promise that must settle. */
  await<T>(what: string, promise: Promise<T>, onValue?: (value: T) => void): void {
    const wait = { what, since: this.#room.clock.now() };
    this.waitingFor.add(wait);
    promise.then(
      // A crashed peer's callbacks never ran, whatever the simulator's one event loop still holds.
      (value) => this.waitingFor.delete(wait) && onValue?.(value),
      (error: BatonError) => this.waitingFor.delete(wait) && this.errors.push(error),
    );
  }

  /** Kills its process. */
  crash(reported: boolean): void {
    this.end = 'crash';
    this.waitingFor.clear();
    for (const transport of this.transports.values()) transport.crash({ reported });
  }

  #listen(): void {
    const { runtime, name } = this;
    const room = this.#room;
    // It comes first, so every other listener runs after one that has thrown.
    runtime.onHostChange(() => {
      throw new Error(PLANNED_FAILURE);
    });
    runtime.onPlayersChange(() => this.#noteRole());
    runtime.onWarning(() => {});
    runtime.onHostChange((hostId) => room.note(`${name} has the host ${hostId.slice(0, 4)}`));
    runtime.onStatus((status) => {
      room.note(`${name} is ${status}`);
      if (status === 'closed') this.end ??= this.errors.at(-1)?.code ?? 'closed for no reason';
      this.#noteRole();
    });
    runtime.onError((error) => {
      if (error.message === PLANNED_FAILURE) return;
      room.note(`${name} is told ${error.code}: ${error.message}`);
      this.errors.push(error);
      if (error.code === 'match-superseded') this.events.clear();
    });
    if (this.options.isVandal) return;
    runtime.onChange((state) => this.#onChange(state));
    runtime.onRevision(({ name, input, result }) => {
      if (!name.startsWith('$')) return;
      const { ticket } = input as Order;
      room.logOnly(`${this.name} has another answer to action ${ticket}: ${result.ok ? result.value : result.code}`);
      room.tickets[ticket].revised = result;
    });
    runtime.onEvent('$event', (_, payload) => {
      const ticket = payload as number;
      if (room.tickets[ticket].fail) room.flag('Faults are contained', `failed action ${ticket} sent an event.`);
      if (this.events.has(ticket)) room.flag('One order', `${name} had the event of action ${ticket} twice.`);
      this.events.add(ticket);
    });
  }

  #noteRole(): void {
    const isHost = this.runtime.isHost();
    if (this.isReady) this.roots.add(this.#room.ledger.get(this.head).root);
    if (isHost === this.#wasHost) return;
    this.#wasHost = isHost;
    this.roleChanges++;
    this.#room.note(`${this.name} ${isHost ? 'hosts' : 'no longer hosts'}`);
  }

  #onChange({ head }: Instrumented): void {
    this.heads.add(head);
    if (this.runtime.isHost()) this.#room.checkInvariant(this);
  }

  #think(): void {
    this.clock.setTimer(() => {
      if (this.end) return;
      if (this.#room.isPlaying && this.isPlayer) this.#move();
      this.#think();
    }, this.#dice.next() * MAX_THINKING_MS);
  }

  #move(): void {
    const { runtime, playerId: id } = this;
    const dice = this.#dice;
    for (let burst = dice.chance(0.1) ? 3 : 1; burst > 0; burst--) {
      this.mark({
        fail: dice.chance(0.1) ? dice.pick(['reject', 'throw'] as const) : undefined,
        emit: dice.chance(0.2),
        timerMs: dice.chance(0.15) ? dice.int(0, 2000) : undefined,
      });
    }
    if (!this.isReady) return;
    if (dice.chance(0.02)) runtime.getRenderState();
    this.#room.options.play?.({
      id,
      random: dice,
      state: runtime.getState().game as object,
      submitAction: (name, input) => this.await(`"${name}"`, runtime.submitAction(name, input)),
      setInput: (input) => runtime.setInput(input),
    });
  }
}
