/// <reference path="./bittorrent-tracker.d.ts" />
import { once } from 'node:events';
import type { Server } from 'node:http';
import { createWebSocketStream, type WebSocket, WebSocketServer } from 'ws';
import { enforce, type RelayPolicy } from './relay-policy.ts';

type Start = (port: number, host: string, policy: RelayPolicy) => Promise<Pick<Server, 'address'>>;

/** The signalling protocols that have a local server. */
export type SignallingKind = 'peerjs' | 'nostr' | 'mqtt' | 'torrent';

/** How to start each server. Each loads only its own library. */
export const servers: Record<SignallingKind, Start> = {
  async peerjs(port, host) {
    const { PeerServer } = await import('peer');
    return new Promise((resolve, reject) => {
      // The listener stays: without one, a single client's socket error would end the server.
      PeerServer({ port, host }, resolve).on('error', reject);
    });
  },

  async nostr(port, host, policy) {
    const { NostrRelay } = await import('@nostr-relay/core');
    const { EventRepository } = await import('@nostr-relay/common');
    /** Trystero's events are ephemeral, so there is nothing to store. */
    class NoStorage extends EventRepository {
      isSearchSupported = () => false;
      upsert = () => ({ isDuplicate: false });
      find = () => [];
      destroy = async () => {};
    }
    const relay = new NostrRelay(new NoStorage()).register(enforce(policy));
    return listen(port, host, (socket) => {
      relay.handleConnection(socket);
      socket.on('close', () => relay.handleDisconnect(socket));
      socket.on('message', async (data) => {
        try {
          await relay.handleMessage(socket, JSON.parse(String(data)));
        } catch {
          socket.close();
        }
      });
    });
  },

  async mqtt(port, host) {
    const { Aedes } = await import('aedes');
    const broker = await Aedes.createBroker();
    return listen(port, host, (socket) => broker.handle(createWebSocketStream(socket)));
  },

  async torrent(port, host) {
    const { default: Tracker } = await import('bittorrent-tracker/server');
    const tracker = new Tracker({ udp: false, http: false, ws: true, stats: false });
    await once(tracker.http.listen(port, host), 'listening');
    return tracker.http;
  },
};

async function listen(port: number, host: string, accept: (socket: WebSocket) => void) {
  const server = new WebSocketServer({ port, host });
  server.on('connection', (socket) => accept(socket.on('error', () => socket.terminate())));
  await once(server, 'listening');
  return server;
}
