import { LoopbackTransport } from './index.ts';

const transport = new LoopbackTransport({ roomId: 'tabs', crossTab: true });
const received: number[] = [];
transport.onMessage((data) => received.push(...data));
transport.onPeerJoin((peerId) => transport.send(Uint8Array.of(7), peerId));
transport.connect();
Object.assign(globalThis, { transport, received });
