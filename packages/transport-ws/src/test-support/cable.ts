import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';

/** A TCP proxy in front of a server, for breaking one client's connection. */
export async function cable(serverUrl) {
  const sockets = new Set();
  const counts = { bytes: 0, dials: 0 };
  const proxy = createServer((near) => {
    counts.dials++;
    const far = connect(new URL(serverUrl).port, '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from.setNoDelay());
      from.on('error', () => {}).on('data', (chunk) => (counts.bytes += chunk.length));
      from.pipe(to);
    }
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const cut = () => {
    for (const socket of sockets) socket.destroy();
  };
  onTestFinished(() => {
    cut();
    proxy.close();
  });
  return {
    url: `ws://127.0.0.1:${proxy.address().port}`,
    counts,
    /** Closes the connections that are open now. */
    cut,
    /** The connections that are open now carry nothing more, not even a close. New ones work. */
    silence() {
      for (const socket of sockets) socket.unpipe().resume();
    },
  };
}
