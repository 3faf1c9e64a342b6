import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** Below the ports that a system hands out itself, which any socket could take before the server listens. */
const FIRST_PORT = 20_000;
const PORTS_PER_WORKER = 500;
const WORKERS = 24;

const firstOwnPort = FIRST_PORT + (Number(process.env.VITEST_POOL_ID ?? 0) % WORKERS) * PORTS_PER_WORKER;
let cursor = randomInt(PORTS_PER_WORKER);

/** A TCP port that is free on loopback, from a block that no other worker of this test run uses. */
export async function freePort(): Promise<number> {
  for (let tried = 0; tried < PORTS_PER_WORKER; tried++) {
    const port = firstOwnPort + (cursor++ % PORTS_PER_WORKER);
    if (await canListen(port)) return port;
  }
  throw new Error(`The ${PORTS_PER_WORKER} ports from ${firstOwnPort} are all in use.`);
}

async function canListen(port: number): Promise<boolean> {
  const server = createServer().listen(port, '127.0.0.1');
  try {
    await once(server, 'listening');
  } catch {
    return false;
  }
  await once(server.close(), 'close');
  return true;
}

/** Whether something accepts TCP connections there. */
export async function isListening(host: string, port: number): Promise<boolean> {
  const socket = connect(port, host);
  try {
    await once(socket, 'connect');
    return true;
  } catch {
    return false;
  } finally {
    socket.destroy();
  }
}
