// Hosted rooms and real runtimes, joined in memory, for tests on fake timers.
import { GameRuntime } from '@batonkit/core';
import { BaseTransport } from '@batonkit/core/adapter';
import { onTestFinished, vi } from 'vitest';
import { createRoomHandles } from '../hosting/handles.ts';
import { HostedRoom } from '../hosting/hosted-room.ts';
import { Hosting } from '../hosting/hosting.ts';
import { Waker } from '../hosting/waker.ts';
import { checkServerOptions } from '../server-options.ts';

/** A store of three methods. Copy its `records` to see what a crash at that moment would leave. */
export function memoryStore(records = new Map()) {
  return {
    records,
    load: async (roomId) => records.get(roomId),
    save: async (roomId, record) => void records.set(roomId, record),
    delete: async (roomId) => void records.delete(roomId),
  };
}

/** Lets a moment pass, and gives what the promise has by then. */
export async function settled(promise, ms = 100) {
  promise.catch(() => {});
  await vi.advanceTimersByTimeAsync(ms);
  return promise;
}

/** The client's end of a connection to a room. */
class Socket extends BaseTransport {
  maxMessageBytes = 4096;
  discoveryMs = 0;
  peerId = `client-${Math.random()}`;

  constructor(open, identity, sockets) {
    super();
    Object.assign(this, { open, identity });
    sockets.set(this.peerId, this);
  }

  getPeerId = () => this.peerId;
  getServerId = () => this.room?.serverId;
  send = (data) => queueMicrotask(() => this.room.receive(this.peerId, data));
  disconnect = async () => queueMicrotask(() => this.room?.leave(this.peerId));

  async connect() {
    this.room = await this.open();
    this.addPeer(this.room.serverId);
    this.setStatus('connected');
    this.room.join(this.peerId, this.identity);
  }
}

/** A dedicated server with no sockets. */
export function startServer(options) {
  const logs = [];
  const log = (fields, message) => logs.push({ ...fields, message });
  const logger = { info: log, warn: log, error: log };
  const hosting = new Hosting(checkServerOptions({ logger, ...options }));
  const open = new Map();
  const sockets = new Map();

  async function openRoom(roomId, opening = {}, settings = {}) {
    if (open.get(roomId)?.isClosing) await open.get(roomId).drain();
    if (!open.has(roomId)) {
      const send = (data, peerIds) => {
        for (const peerId of peerIds) queueMicrotask(() => sockets.get(peerId).deliver(data, room.serverId));
      };
      const shell = { maxMessageBytes: 4096, send, onClosed: () => open.delete(roomId) };
      const room = new HostedRoom(roomId, settings, hosting, shell, opening);
      open.set(roomId, room);
    } else if (opening.isWake) open.get(roomId).onWake();
    const room = open.get(roomId);
    await room.ready;
    return room;
  }

  const waker = new Waker(hosting, (roomId) => openRoom(roomId, { must: 'exist', isWake: true }));
  return {
    hosting,
    logs,
    open,
    rooms: createRoomHandles(
      { find: (roomId) => (open.get(roomId)?.isClosing ? undefined : open.get(roomId)), open: openRoom },
      logger,
    ),
    async enter({ roomId = 'room', identity, opening, settings, ...runtimeOptions } = {}) {
      const socket = new Socket(() => openRoom(roomId, opening, settings), identity, sockets);
      const runtime = Object.assign(new GameRuntime(options.game, socket, runtimeOptions), { errors: [], socket });
      runtime.onError((error) => runtime.errors.push(error.code));
      onTestFinished(() => runtime.destroy());
      await settled(runtime.ready);
      return runtime;
    },
    async close() {
      waker.stop();
      await Promise.all([...open.values()].map((room) => room.drain()));
    },
  };
}
