import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { ListenOptions, LocalServer } from '../local-server.ts';
import type { RelayPolicy } from './relay-policy.ts';
import type { SignallingKind } from './servers.ts';

export type { SignallingKind };

/**
 * Starts a real signalling server: PeerServer, or a Nostr relay, MQTT broker or BitTorrent tracker for Trystero.
 * Its `url` is PeerJS's `url` option, or one of Trystero's `relayUrls`. Only a Nostr relay takes a `policy`.
 */
export async function startSignalling(
  kind: SignallingKind,
  { port = 0, host = '127.0.0.1', policy = {} }: ListenOptions & { policy?: RelayPolicy } = {},
): Promise<LocalServer> {
  // In a thread of its own, because PeerServer starts timers that nothing can stop.
  const worker = new Worker(new URL('./worker.ts', import.meta.url), {
    workerData: { kind, port, host, policy },
    execArgv: [],
  });
  const [boundPort] = (await once(worker, 'message')) as [number];
  return {
    url: `${kind === 'peerjs' ? 'http' : 'ws'}://${host}:${boundPort}`,
    port: boundPort,
    async close() {
      await worker.terminate();
    },
  };
}
