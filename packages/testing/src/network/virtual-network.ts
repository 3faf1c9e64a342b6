import { BatonError, type Clock, type PeerId, type Unsubscribe } from '@batonkit/core';
import { Dice } from '../dice.ts';
import { PeerClock } from '../time/peer-clock.ts';
import type { Cut, Medium } from './medium.ts';
import { DIAL_TRIPS, Mesh } from './mesh.ts';
import { Relay } from './relay.ts';
import type { CutEnd, CutOptions, NetworkConditions, Tap, VirtualNetworkOptions } from './types.ts';
import type { Topology, VirtualTransportOptions } from './virtual-transport.ts';
import { VirtualTransport } from './virtual-transport.ts';

const DISCOVERY_MARGIN_MS = 100;

function listOf(end: CutEnd): Cut['from'] {
  return end === 'all' ? undefined : [end].flat();
}

/** One room on a virtual clock, with seeded faults. Several may share a clock, for peers with several transports. */
export class VirtualNetwork {
  /** May be changed at any time. */
  readonly conditions: NetworkConditions;
  readonly #options: VirtualNetworkOptions;
  readonly #medium: Medium;
  readonly #topology: Topology;
  #created = 0;
  #serverId: PeerId | undefined;

  constructor(clock: Clock, options: VirtualNetworkOptions = {}) {
    const { latencyMs = 25, jitterMs = 0, loss = 0, maxRetransmitMs = Infinity, duplication = 0, seed = 1 } = options;
    this.conditions = { latencyMs, jitterMs, loss, maxRetransmitMs, duplication };
    this.#options = options;
    this.#medium = { clock, dice: new Dice(seed), conditions: this.conditions, cuts: new Set(), taps: new Set() };
    this.#topology = options.topology === 'relay' ? new Relay(this.#medium) : new Mesh(this.#medium);
  }

  /** A new peer's transport, not yet connected. */
  createTransport(options: VirtualTransportOptions = {}): VirtualTransport {
    const { name = `p${this.#created + 1}`, clock = new PeerClock(this.#medium.clock) } = options;
    const { topology = 'mesh', type = topology, maxMessageBytes = 16_384, unreliable = true } = this.#options;
    const { latencyMs, jitterMs } = this.conditions;
    const isMesh = topology === 'mesh';
    this.#created++;
    if (options.isServer) this.#serverId = name;
    const room = {
      topology: this.#topology,
      type,
      maxMessageBytes,
      supportsUnreliable: isMesh && unreliable,
      discoveryMs: isMesh ? DIAL_TRIPS * latencyMs + jitterMs + DISCOVERY_MARGIN_MS : 0,
      serverId: this.#serverId,
    };
    return new VirtualTransport(room, { ...options, name, clock });
  }

  /** Stops traffic in one direction until the returned function is called. On a relay, one end must be `all`. */
  cut(from: CutEnd, to: CutEnd, options: CutOptions = {}): Unsubscribe {
    return this.#addCuts([{ ...options, from: listOf(from), to: listOf(to) }]);
  }

  /** Cuts a group off from everyone else, both ways. On a relay its members lose each other too. */
  partition(group: Exclude<CutEnd, 'all'>, options: CutOptions = {}): Unsubscribe {
    const side = listOf(group);
    return this.#addCuts([
      { ...options, from: side, to: undefined },
      { ...options, from: undefined, to: side },
    ]);
  }

  /** Ends every cut and partition. */
  heal(): void {
    this.#medium.cuts.clear();
    this.#topology.reconcile();
  }

  /** Shows each message as it is sent, once for each target. */
  tap(listener: Tap): Unsubscribe {
    this.#medium.taps.add(listener);
    return () => void this.#medium.taps.delete(listener);
  }

  #addCuts(cuts: readonly Cut[]): Unsubscribe {
    for (const { from, to } of cuts) {
      if (from ? to && this.#topology instanceof Relay : !to) {
        throw new BatonError('invalid-cut', "A cut needs peers at one end, and on a relay 'all' at the other.");
      }
    }
    for (const cut of cuts) this.#medium.cuts.add(cut);
    this.#topology.reconcile();
    return () => {
      for (const cut of cuts) this.#medium.cuts.delete(cut);
      this.#topology.reconcile();
    };
  }
}
