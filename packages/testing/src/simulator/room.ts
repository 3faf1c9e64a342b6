import type { Player, PlayerId } from '@batonkit/core';
import type { AnyGame } from '@batonkit/core/internal';
import { Dice } from '../dice.ts';
import { VirtualNetwork } from '../network/virtual-network.ts';
import { VirtualClock } from '../time/virtual-clock.ts';
import { Identities, leaksSecret } from './identities.ts';
import type { Instrumented } from './instrument.ts';
import { Ledger } from './ledger.ts';
import { Peer, type PeerOptions, type Ticket } from './peer.ts';
import { type AnyOptions, drawPlan, type Plan } from './plan.ts';
import { Secrecy } from './secrecy.ts';
import { Server } from './server.ts';
import type { SimulatedTopology } from './types.ts';
import { type Rule, Violation } from './violation.ts';

/** Whatever hosts: a peer or a dedicated server. */
export interface Host {
  readonly name: string;
  readonly playerId: PlayerId;
  /** The newest ledger entry. */
  readonly head: string;
  readonly wholeState: Instrumented;
  readonly players: readonly Player[];
}

/** One simulated room: its networks, everyone who has been in it, and all that they have done. */
export class Room {
  readonly clock: VirtualClock = new VirtualClock();
  readonly ledger: Ledger = new Ledger();
  readonly game: AnyGame;
  readonly options: AnyOptions;
  readonly dice: Dice;
  readonly plan: Plan;
  readonly identities: Identities;
  readonly peers: Peer[] = [];
  /** Every one of the simulator's own actions, by number. */
  readonly tickets: Ticket[] = [];
  readonly trace: string[] = [];
  /** The name of each fault so far. */
  readonly faults: string[] = [];
  readonly secrecy: Secrecy = new Secrecy(this);
  readonly server: Server | undefined;
  /** The networks that a newcomer uses, most preferred first. */
  networks: VirtualNetwork[] = [];
  /** Whether any peers have been joined by anything but one relay. */
  isPeerToPeer = false;
  /** Whether the players are making moves. */
  isPlaying = false;
  /** Called at each confirmation, for faults that strike in that instant. */
  onConfirm: ((ticket: Ticket) => void) | undefined;
  /** The first rule to be broken inside a runtime's listener, where throwing would be swallowed. */
  violation: Violation | undefined;
  #networksMade = 0;

  constructor(game: AnyGame, options: AnyOptions) {
    this.game = game;
    this.options = options;
    this.dice = new Dice(options.seed);
    this.plan = drawPlan(this.dice.fork(), game, options);
    this.identities = new Identities(this.dice.fork());
    this.note(JSON.stringify(this.plan));
    this.openNetworks(this.plan.topology);
    if (this.plan.topology === 'server') this.server = new Server(this);
  }

  /** The honest peers that have not stopped. */
  get live(): Peer[] {
    return this.peers.filter((peer) => !peer.end && !peer.options.isVandal);
  }

  /** Those that believe that they host. */
  get hosts(): Host[] {
    if (this.server) return this.server.isRunning ? [this.server] : [];
    return this.live.filter((peer) => peer.runtime.isHost());
  }

  /** How often any peer has taken the host role, or given it up. */
  get roleChanges(): number {
    return this.peers.reduce((sum, peer) => sum + peer.roleChanges, 0);
  }

  /** Replaces the networks that newcomers use. */
  openNetworks(topology: SimulatedTopology): void {
    const kinds =
      topology === 'both' ? (['mesh', 'relay'] as const) : [topology === 'relay' ? topology : ('mesh' as const)];
    this.isPeerToPeer = topology !== 'relay' || this.networks.length > 0;
    this.networks = kinds.map((kind) => {
      const own = { topology: kind, type: kind + ++this.#networksMade, seed: this.dice.int(0, 2 ** 31) };
      const network = new VirtualNetwork(this.clock, { ...this.plan.network, ...own });
      network.tap(
        (data, from) => leaksSecret(data) && this.flag('Seats are private', `${from.name} sent a secret key.`),
      );
      if (this.game.view) network.tap(this.secrecy.tap);
      return network;
    });
  }

  /** Starts a runtime. */
  join(options: PeerOptions = {}): Peer {
    const peer = new Peer(this, `p${this.peers.length + 1}`, options);
    this.peers.push(peer);
    return peer;
  }

  /** Adds a line to the trace. */
  note(text: string): void {
    this.trace.push(this.#stamp(text));
    this.logOnly(text);
  }

  /** Adds a line to the log alone. */
  logOnly(text: string): void {
    this.options.log?.(this.#stamp(text));
  }

  /** Records a broken rule, to be thrown when the simulation next looks. */
  flag(rule: Rule, detail: string, cause?: unknown): void {
    if (!this.violation) this.note(`BROKEN: ${detail}`);
    this.violation ??= new Violation(rule, detail, cause);
  }

  /** Runs the game's own invariant on a host's state. */
  checkInvariant({ name, wholeState }: Host): void {
    try {
      this.options.invariant?.(wholeState.game as object);
    } catch (error) {
      this.flag("The game's own code", `the invariant fails on ${name}: ${error}`, error);
    }
  }

  /** Lets time pass. Throws the first rule that was broken meanwhile. */
  async run(ms: number): Promise<void> {
    await this.clock.run(ms);
    if (this.violation) throw this.violation;
  }

  #stamp(text: string): string {
    return `${(this.clock.now() / 1000).toFixed(3).padStart(8)}  ${text}`;
  }
}
