import { createTransport, type Transport } from '@batonkit/core';
import { ws } from '@batonkit/transport-ws';

/** How players reach each other. Nothing else in the project knows, so this is the one place to change it. */
export function openTransport(roomId: string): Transport {
  // `/baton` is on the page's own server. A page on a static host is built with VITE_BATON_URL=wss://your.relay
  return createTransport({ type: 'ws', url: import.meta.env.VITE_BATON_URL || '/baton', roomId }, [ws]);
}
