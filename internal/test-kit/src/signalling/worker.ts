import type { AddressInfo } from 'node:net';
import { parentPort, workerData } from 'node:worker_threads';
import { type SignallingKind, servers } from './servers.ts';

const { kind, port, host, policy } = workerData as { kind: SignallingKind; port: number; host: string; policy: object };
const server = await servers[kind](port, host, policy);
parentPort?.postMessage((server.address() as AddressInfo).port);
