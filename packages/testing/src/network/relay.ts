import type { PeerId } from '@batonkit/core';
import { type Cut, cutsBetween, type Medium, whenNoticed } from './medium.ts';
import { Pipe } from './pipe.ts';
import type { Endpoint, Topology } from './virtual-transport.ts';

/** One peer's connection to the relay. */
interface Socket {
  readonly id: PeerId;
  readonly endpoint: Endpoint;
  readonly up: Pipe;
  readonly down: Pipe;
  state: 'open' | 'stalled' | 'broken';
  cancelNotice?: () => void;
}

interface Client {
  socket: Socket | undefined;
  socketsOpened: number;
  isGone: boolean;
}

/** Every peer has one connection, to a server that stamps senders and fans messages out. */
export class Relay implements Topology {
  readonly #medium: Medium;
  readonly #clients = new Map<Endpoint, Client>();
  /** Who the relay believes to be in the room. */
  readonly #members = new Map<PeerId, Socket>();

  constructor(medium: Medium) {
    this.#medium = medium;
  }

  enter(endpoint: Endpoint): void {
    this.#clients.set(endpoint, { socket: undefined, socketsOpened: 0, isGone: false });
    this.reconcile();
  }

  exit(endpoint: Endpoint, how: 'disconnect' | 'crash' | 'silent-crash'): void {
    const client = this.#clients.get(endpoint);
    if (!client) return;
    client.isGone = true;
    const { socket } = client;
    socket?.down.close();
    if (how !== 'disconnect') socket?.up.dropUntransmitted();
    if (how !== 'silent-crash') socket?.up.send(0, () => this.#expel(socket));
  }

  send(endpoint: Endpoint, data: Uint8Array, targets: readonly PeerId[]): void {
    const socket = this.#clients.get(endpoint)?.socket;
    if (!socket) return;
    for (const tap of this.#medium.taps) {
      for (const target of targets) {
        const member = this.#members.get(target);
        if (member) tap(data, endpoint.transport, member.endpoint.transport, true);
      }
    }
    socket.up.send(data.length, () => {
      for (const target of targets) {
        const member = this.#members.get(target);
        member?.down.send(data.length, () => member.endpoint.received(data, socket.id));
      }
    });
  }

  bufferedBytes(endpoint: Endpoint): number {
    return this.#clients.get(endpoint)?.socket?.up.bufferedBytes ?? 0;
  }

  ping(endpoint: Endpoint, onReply: () => void): void {
    const socket = this.#clients.get(endpoint)?.socket;
    socket?.up.send(1, () => socket.down.send(1, () => endpoint.transport.clock.dispatch(onReply)));
  }

  reconcile(): void {
    for (const [endpoint, client] of this.#clients) {
      const upward = cutsBetween(this.#medium, endpoint.transport, undefined);
      const downward = cutsBetween(this.#medium, undefined, endpoint.transport);
      const cuts = [...upward, ...downward];
      const { socket } = client;
      if (socket && socket.state !== 'broken') {
        socket.up.setBlocked(upward.length > 0);
        socket.down.setBlocked(downward.length > 0);
        this.#applyCut(socket, cuts.find((cut) => cut.breaks) ?? cuts[0]);
      } else if (cuts.length === 0 && !client.isGone) this.#open(endpoint, client);
    }
  }

  #applyCut(socket: Socket, cut: Cut | undefined): void {
    const state = cut ? (cut.breaks ? 'broken' : 'stalled') : 'open';
    if (state === socket.state) return;
    socket.state = state;
    socket.cancelNotice?.();
    if (!cut) return void socket.endpoint.resumed();
    socket.cancelNotice = whenNoticed(this.#medium, cut, () => socket.endpoint.reconnecting(state === 'broken'));
    if (state !== 'broken') return;
    socket.up.close();
    socket.down.close();
    // The relay finds out in its own time, which may be after the peer is back under a new id.
    whenNoticed(this.#medium, cut, () => this.#expel(socket));
  }

  #open(endpoint: Endpoint, client: Client): void {
    const { name, line } = endpoint.transport;
    if (client.socket) {
      client.socket.cancelNotice?.();
      endpoint.reconnecting(true);
    }
    const id = client.socketsOpened++ === 0 ? name : `${name}.${client.socketsOpened}`;
    const up = new Pipe(this.#medium, line, undefined);
    const socket: Socket = { id, endpoint, up, down: new Pipe(this.#medium, undefined, line), state: 'open' };
    client.socket = socket;
    up.send(0, () => {
      const peerIds = [...this.#members.keys()];
      for (const member of this.#members.values()) member.down.send(0, () => member.endpoint.joined(id));
      this.#members.set(id, socket);
      socket.down.send(0, () => endpoint.connected(id, peerIds));
    });
  }

  #expel({ id }: Socket): void {
    if (!this.#members.delete(id)) return;
    for (const member of this.#members.values()) member.down.send(0, () => member.endpoint.left(id));
  }
}
