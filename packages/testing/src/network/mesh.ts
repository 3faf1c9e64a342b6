import type { PeerId } from '@batonkit/core';
import { cutsBetween, type Medium, whenNoticed } from './medium.ts';
import { Pipe } from './pipe.ts';
import type { Endpoint, Topology } from './virtual-transport.ts';

/** One-way trips that it takes to open a connection, before the one that announces it. */
export const DIAL_TRIPS = 3;

/** One peer's half of a connection. */
interface Half {
  readonly receiver: Endpoint;
  readonly pipe: Pipe;
  /** Set once the connection has broken: tells the receiver so at once, if it has not been told. */
  reportBreak?: () => void;
}

interface Node {
  readonly halves: Map<PeerId, Half>;
  state: 'dialling' | 'ready' | 'gone';
}

/** A connection for each pair of peers, as with WebRTC. */
export class Mesh implements Topology {
  readonly #medium: Medium;
  readonly #nodes = new Map<Endpoint, Node>();

  constructor(medium: Medium) {
    this.#medium = medium;
  }

  enter(endpoint: Endpoint): void {
    const node: Node = { halves: new Map(), state: 'dialling' };
    this.#nodes.set(endpoint, node);
    const { clock, conditions } = this.#medium;
    clock.setTimer(() => {
      if (node.state === 'gone') return;
      node.state = 'ready';
      endpoint.connected(endpoint.transport.name, []);
      this.reconcile();
    }, DIAL_TRIPS * conditions.latencyMs);
  }

  exit(endpoint: Endpoint, how: 'disconnect' | 'crash' | 'silent-crash'): void {
    const node = this.#nodes.get(endpoint);
    if (!node) return;
    node.state = 'gone';
    const { name } = endpoint.transport;
    for (const { receiver, pipe } of node.halves.values()) {
      if (how !== 'disconnect') pipe.dropUntransmitted();
      if (how !== 'silent-crash') pipe.send(0, () => receiver.left(name));
    }
  }

  send(endpoint: Endpoint, data: Uint8Array, targets: readonly PeerId[], reliable: boolean): void {
    const { transport } = endpoint;
    const halves = this.#nodes.get(endpoint)?.halves;
    for (const target of targets) {
      const half = halves?.get(target);
      if (!half) continue;
      for (const tap of this.#medium.taps) tap(data, transport, half.receiver.transport, reliable);
      const onArrival = (): void => half.receiver.received(data, transport.name);
      if (reliable) half.pipe.send(data.length, onArrival);
      else half.pipe.sendUnreliably(data.length, onArrival);
    }
  }

  bufferedBytes(endpoint: Endpoint, peerId: PeerId): number {
    return this.#nodes.get(endpoint)?.halves.get(peerId)?.pipe.bufferedBytes ?? 0;
  }

  reconcile(): void {
    for (const [sender, node] of this.#nodes) {
      for (const [receiver, other] of this.#nodes) {
        if (sender === receiver) continue;
        const canDial = node.state === 'ready' && other.state === 'ready';
        this.#reconcileHalf(sender, receiver, node.halves, canDial);
      }
    }
  }

  #reconcileHalf(sender: Endpoint, receiver: Endpoint, halves: Map<PeerId, Half>, canDial: boolean): void {
    const [from, to] = [sender.transport, receiver.transport];
    const outward = cutsBetween(this.#medium, from, to);
    const cuts = [...outward, ...cutsBetween(this.#medium, to, from)];
    const half = halves.get(to.name);
    if (half && !half.reportBreak) {
      const breaking = cuts.find((cut) => cut.breaks);
      if (!breaking) return void half.pipe.setBlocked(outward.length > 0);
      half.pipe.close();
      const cancel = whenNoticed(this.#medium, breaking, () => half.reportBreak?.());
      half.reportBreak = () => {
        cancel();
        receiver.left(from.name);
      };
    } else if (canDial && cuts.length === 0 && (from.isServer || to.isServer || from.getServerId() === undefined)) {
      half?.reportBreak?.();
      const pipe = new Pipe(this.#medium, from.line, to.line);
      halves.set(to.name, { receiver, pipe });
      pipe.send(0, () => receiver.joined(from.name));
    }
  }
}
