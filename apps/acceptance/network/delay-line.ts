import { createSocket, type Socket } from 'node:dgram';
import { once } from 'node:events';

/** Passes UDP to and from a port of `host`, `delayMs` late each way. It stands in for netem, which not every kernel has. */
export async function startDelayLine(host: string, targetPort: number, delayMs: number) {
  const front = createSocket('udp4').bind(0, host);
  await once(front, 'listening');
  const backs = new Map<string, Socket>();
  let isOpen = true;
  const later = (send: () => void) => setTimeout(() => isOpen && send(), delayMs);
  front.on('message', (packet, { address, port }) => {
    const back =
      backs.get(`${address}:${port}`) ??
      createSocket('udp4', (reply) => later(() => front.send(reply, port, address))).bind(0, host);
    backs.set(`${address}:${port}`, back);
    later(() => back.send(packet, targetPort, host));
  });
  return {
    port: front.address().port,
    async close(): Promise<void> {
      isOpen = false;
      for (const socket of [front, ...backs.values()]) socket.close();
    },
  };
}
