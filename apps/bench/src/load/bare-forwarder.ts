/**
 * The least that can carry a match over `ws`, as the floor for what a relay costs. A socket's path is its room and
 * slot. A message starts with a bit mask of target slots and the sender's own slot, and is passed on as it is.
 */
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import type { PeerId } from '@batonkit/core';
import { BaseTransport } from '@batonkit/core/adapter';
import { WebSocket, WebSocketServer } from 'ws';
import { ROOM_SIZE } from './arena-game.ts';

/** Starts the forwarder, and gives its URL. */
export async function startBareForwarder(): Promise<string> {
  const rooms = new Map<string, (WebSocket | undefined)[]>();
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  server.on('connection', (socket, { url = '' }) => {
    const [, roomId, slot] = url.split('/');
    const room = rooms.get(roomId) ?? [];
    rooms.set(roomId, room);
    room[Number(slot)] = socket;
    socket.on('message', (message: Buffer) => {
      for (let target = 0; target < room.length; target++) if (message[0] & (1 << target)) room[target]?.send(message);
    });
    socket.on('close', () => rooms.delete(roomId));
  });
  await once(server, 'listening');
  return `ws://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Opens a whole room's sockets, since the forwarder announces no one and holds nothing for a latecomer. */
export async function openBareRoom(url: string, roomId: string): Promise<BareTransport[]> {
  const sockets = Array.from({ length: ROOM_SIZE }, (_, slot) => new WebSocket(`${url}/${roomId}/${slot}`));
  await Promise.all(sockets.map((socket) => once(socket, 'open')));
  return sockets.map((socket, slot) => new BareTransport(socket, slot));
}

class BareTransport extends BaseTransport {
  readonly maxMessageBytes = 65_536;
  readonly discoveryMs = 0;
  readonly #socket: WebSocket;
  readonly #slot: number;

  constructor(socket: WebSocket, slot: number) {
    super();
    this.#socket = socket;
    this.#slot = slot;
  }

  async connect(): Promise<void> {
    this.#socket.on('message', ({ buffer, byteOffset, length }: Buffer) => {
      const message = new Uint8Array(buffer, byteOffset, length);
      this.deliver(message.subarray(2), String(message[1]));
    });
    for (let slot = 0; slot < ROOM_SIZE; slot++) if (slot !== this.#slot) this.addPeer(String(slot));
    this.setStatus('connected');
  }

  async disconnect(): Promise<void> {
    this.#socket.close();
    this.setStatus('closed');
  }

  getPeerId(): PeerId {
    return String(this.#slot);
  }

  send(data: Uint8Array, target?: PeerId | readonly PeerId[]): void {
    const mask = this.resolveTargets(target).reduce((bits, peerId) => bits | (1 << Number(peerId)), 0);
    this.#socket.send(Buffer.concat([Uint8Array.of(mask, this.#slot), data]));
  }
}
