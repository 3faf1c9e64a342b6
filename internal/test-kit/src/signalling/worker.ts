import type { AddressInfo } from 'node:net';
import { parentPort, workerData } from 'node:worker_threads';
import { type SignallingKind, servers } from './servers.ts';

const { kind, port, host } = workerData as { kind: SignallingKind; port: number; host: string };
const server = await servers[kind](port, host);
parentPort?.postMessage((server.address() as AddressInfo).port);
